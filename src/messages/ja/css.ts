import type { Catalogue } from '../translator.js';

/** The checks of the style sheet. */
export const css: Catalogue = {
  'Remove accesskey.': 'accesskey を削除してください。',
  'Remove autoplay.': 'autoplay を削除してください。',
  'Remove tabindex="-1".': 'tabindex="-1" を削除してください。',
  'Remove user-scalable and maximum-scale.': 'user-scalable と maximum-scale を削除してください。',
  'Use a <button>.': '<button> を使ってください。',
  'Use <button> or <a href>.': '<button> または <a href> を使ってください。',
  'Use <dt> or <dd>.': '<dt> または <dd> を使ってください。',
  'Use <em> or <strong>.': '<em> または <strong> を使ってください。',
  'Use https.': 'https を使ってください。',
  'A button holds a control.': 'ボタンの中にコントロールがあります。',
  'Put the two side by side.': '入れ子にせず、並べて配置してください。',
  'A screen reader presents a button as one thing, so a control inside it takes focus in silence.':
    'スクリーンリーダーはボタンをひとまとまりで扱うため、中のコントロールはフォーカスされても読み上げられません。',
  'A button has no name.': 'ボタンに名前がありません。',
  'Give it text or an aria-label.': 'テキストか aria-label を付けてください。',
  'A screen reader says only "button", and voice control has no word to call it by.':
    'スクリーンリーダーは「ボタン」としか読み上げず、音声操作でも呼び出せません。',
  'The dir attribute is not valid.': 'dir 属性が無効です。',
  'Use ltr, rtl or auto.': 'ltr、rtl、auto のいずれかを使ってください。',
  'Browsers ignore any other value, so the text may run the wrong way.':
    'ブラウザーは他の値を無視するため、書字方向が誤ることがあります。',
  'A heading is empty.': '見出しが空です。',
  'Give it text, or remove it.': 'テキストを入れるか、削除してください。',
  'People who skim by headings stop at one that tells them nothing.':
    '見出しで拾い読みする人が、何も伝えない見出しで止まってしまいます。',
  'A heading is hidden from screen readers.': '見出しがスクリーンリーダーから隠されています。',
  'Sighted readers get a heading that screen reader users can’t jump to.':
    '画面には見える見出しに、スクリーンリーダーの利用者は移動できません。',
  'A heading skips a level.': '見出しのレベルが飛んでいます。',
  'Go down one level at a time.': 'レベルは 1 つずつ下げてください。',
  'A gap in the levels makes screen reader users think that they have missed a section.':
    'レベルが飛ぶと、スクリーンリーダーの利用者はセクションを見落としたと思ってしまいます。',
  'The page has no language.': 'ページに言語の指定がありません。',
  'Add lang to <html>, such as lang="en".': '<html> に lang="ja" のような lang 属性を追加してください。',
  'A screen reader picks its voice by the language.': 'スクリーンリーダーは言語に応じて音声を選びます。',
  'An <iframe> has no name.': '<iframe> に名前がありません。',
  'Add a title that says what it holds.': '内容を表す title を追加してください。',
  'Screen reader users decide by its title whether to enter a frame.':
    'スクリーンリーダーの利用者は、タイトルでフレームに入るかどうかを決めます。',
  'An image has no text alternative.': '画像に代替テキストがありません。',
  'Add alt, or alt="" if it is decoration.': 'alt を追加してください。装飾なら alt="" にします。',
  'A screen reader has nothing to say for the image, or reads out its file name.':
    'スクリーンリーダーは画像について何も伝えないか、ファイル名を読み上げます。',
  'A link holds a control.': 'リンクの中にコントロールがあります。',
  'A click on the inner control also follows the link, and a screen reader may announce only one of them.':
    '中のコントロールをクリックするとリンクも作動し、スクリーンリーダーは片方しか読み上げないことがあります。',
  'A link has no name.': 'リンクに名前がありません。',
  'A screen reader says only "link", or spells out the address.':
    'スクリーンリーダーは「リンク」とだけ言うか、アドレスを読み上げます。',
  'A list holds something that is not an item.': 'リストに項目以外のものがあります。',
  'Put it inside an <li>.': '<li> の中に入れてください。',
  'A screen reader counts a list’s items and jumps between them, and misses the rest.':
    'スクリーンリーダーはリストの項目を数えて項目間を移動するため、それ以外は見落とされます。',
  'A description list holds something that is not a term or a description.':
    '説明リストに、用語でも説明でもないものがあります。',
  'A screen reader pairs each term with its description, and other content belongs to neither.':
    'スクリーンリーダーは用語と説明を対にしますが、他の内容はどちらにも属しません。',
  'Several navigation landmarks have no name.': '名前のないナビゲーションランドマークが複数あります。',
  'Give each an aria-label.': 'それぞれに aria-label を付けてください。',
  'A screen reader lists each as "navigation", with nothing to tell them apart.':
    'スクリーンリーダーではどれも「ナビゲーション」となり、区別できません。',
  'A control is out of the tab order.': 'コントロールがタブ順序から外れています。',
  'People who use a keyboard can’t reach it.': 'キーボードの利用者は到達できません。',
  'An image’s longdesc leads to another image.': '画像の longdesc が別の画像を指しています。',
  'Describe it in text.': 'テキストで説明してください。',
  'Someone who can’t see the first image can’t see the second.':
    '最初の画像が見えない人には、2 つ目の画像も見えません。',
  'An image’s longdesc is not an address.': '画像の longdesc がアドレスではありません。',
  'Put the description in the page.': '説明はページ内に記載してください。',
  'The attribute takes a URL, so words in it are never read out.':
    'この属性は URL を取るため、書かれた文章は読み上げられません。',
  'The page’s <title> is empty.': 'ページの <title> が空です。',
  'Say in it what the page is about.': 'ページの主題を記載してください。',
  'The title is the first thing that a screen reader says, and tells one tab from another.':
    'タイトルはスクリーンリーダーが最初に読み上げるもので、タブの区別にも使われます。',
  'The page has no <title>.': 'ページに <title> がありません。',
  'Add one that says what it is about.': '主題を表すものを追加してください。',
  'A field has no label.': '入力欄にラベルがありません。',
  'Wrap it in a <label>, or tie one to its id.': '<label> で囲むか、id で <label> と関連付けてください。',
  'Text beside a field is not read out with it.': '入力欄の隣にあるだけのテキストは、一緒に読み上げられません。',
  'An access key may clash with other shortcuts.': 'アクセスキーは他のショートカットと競合することがあります。',
  'Screen readers and browsers use the same keys, and few people ever learn a page’s own.':
    'スクリーンリーダーやブラウザーも同じキーを使い、ページ独自のキーを覚える人はほとんどいません。',
  'Sound or video starts by itself.': '音声や動画が自動再生されます。',
  'Sound drowns out a screen reader, and motion distracts people or makes them ill.':
    '音はスクリーンリーダーの音声をかき消し、動きは注意をそらしたり体調不良を招いたりします。',
  'An element answers to the mouse but takes no focus.': 'マウスには反応するのに、フォーカスできない要素があります。',
  'People who use a keyboard or a screen reader can’t operate it.':
    'キーボードやスクリーンリーダーの利用者は操作できません。',
  'An image’s alt is a file name, a placeholder or starts with "image of".':
    '画像の alt がファイル名や仮の文言であるか、"image of" で始まっています。',
  'Say what it shows.': '画像の内容を記述してください。',
  'A screen reader already says that it is an image, and a file name tells nothing.':
    '画像であることはスクリーンリーダーが伝えます。また、ファイル名では何も伝わりません。',
  'An inline style is !important.': 'インラインスタイルに !important があります。',
  'Move it to a style sheet.': 'スタイルシートに移してください。',
  'It overrules the styles with which people make a page readable for themselves.':
    '利用者が読みやすくするために設定したスタイルより優先されてしまいます。',
  'Inline elements break this phrase up.': 'インライン要素がこの語句を分断しています。',
  'Style it with fewer elements.': 'より少ない要素でスタイルを付けてください。',
  'VoiceOver on a phone reads each piece as a separate item, so a heading or a word falls apart.':
    'スマートフォンの VoiceOver は断片を別々に読むため、見出しや単語がばらばらになります。',
  'A link opens a new window.': 'リンクが新しいウィンドウを開きます。',
  'Say so in a <span> inside it.': 'リンク内の <span> でその旨を伝えてください。',
  'People who can’t see the new window find that the Back button has stopped working.':
    '新しいウィンドウが見えない人には、「戻る」ボタンが効かなくなったように思えます。',
  'Underlined text looks like a link.': '下線付きのテキストはリンクに見えます。',
  'People try to click it, and then trust real links less.':
    'クリックしようとして失敗し、本物のリンクも信用されにくくなります。',
  'A title attribute shows only under the mouse.': 'title 属性はマウスを重ねたときにしか表示されません。',
  'Put what it says in the page.': 'その内容をページに記載してください。',
  'People who use a keyboard or a touch screen never see it.': 'キーボードやタッチスクリーンの利用者には見えません。',
  'A control inside aria-hidden content takes focus.': 'aria-hidden の内側のコントロールがフォーカスを受け取ります。',
  'Use the inert attribute.': 'inert 属性を使ってください。',
  'The Tab key stops there, and the screen reader says nothing.':
    'Tab キーはそこで止まりますが、スクリーンリーダーは何も読み上げません。',
  'role="text" stops this heading from being one.': 'role="text" により、この見出しは見出しとして扱われません。',
  'Put the role on a span inside it.': 'ロールは内側の span に指定してください。',
  'Screen reader users can no longer jump to it.': 'スクリーンリーダーの利用者が移動できなくなります。',
  'A link acts as a button.': 'リンクがボタンとして使われています。',
  'People expect a link to lead somewhere, and a button to answer to the space bar.':
    'リンクは移動するもの、ボタンはスペースキーに反応するものと期待されています。',
  'A section or an article has no heading.': 'セクションまたは記事に見出しがありません。',
  'Add one, or use a <div>.': '見出しを追加するか、<div> を使ってください。',
  'People who skim by headings pass it by.': '見出しで拾い読みする人は通り過ぎてしまいます。',
  'A link leads to a file.': 'リンク先がファイルです。',
  'Give its type in a <span> inside it, and check that the file is accessible.':
    'リンク内の <span> で種類を示し、ファイルがアクセシブルかを確認してください。',
  'A document or an image opens in another program, where people may be unable to read it.':
    '文書や画像は別のプログラムで開かれ、読めない人がいるかもしれません。',
  'A link leads to audio or video.': 'リンク先が音声または動画です。',
  'Say so in a <span> inside it, and check for captions.':
    'リンク内の <span> でその旨を伝え、キャプションの有無を確認してください。',
  'Sound may start without warning, and deaf people need captions or a transcript.':
    '予告なく音が出ることがあります。また、耳の聞こえない人にはキャプションや書き起こしが必要です。',
  'An image uses longdesc.': '画像に longdesc が使われています。',
  'Link to the description instead.': '代わりに説明へのリンクを置いてください。',
  'The attribute is obsolete, and most browsers offer no way to follow it.':
    'この属性は廃止されており、ほとんどのブラウザーでは参照できません。',
  'The viewport turns zoom off.': 'ビューポートがズームを無効にしています。',
  'People with low vision pinch to enlarge a page.': 'ロービジョンの人はピンチ操作でページを拡大します。',
  'A control is hidden from screen readers but takes focus.':
    'スクリーンリーダーから隠されたコントロールがフォーカスを受け取ります。',
  'An element has the role of a button or a link.': '要素にボタンまたはリンクのロールが指定されています。',
  'The native element brings focus and keys with it, and the role brings neither.':
    'ネイティブ要素にはフォーカスとキー操作が備わりますが、ロールだけではどちらも得られません。',
  'A link uses plain HTTP.': 'リンクが暗号化されない HTTP を使っています。',
  'The browser may put a warning page in the way, and others on the network can change what is read.':
    'ブラウザーが警告ページを挟むことがあり、ネットワーク上の第三者に内容を改ざんされるおそれもあります。',
  'A placeholder is a field’s only label.': 'プレースホルダーが入力欄の唯一のラベルです。',
  'Add a <label>.': '<label> を追加してください。',
  'It vanishes as soon as someone types, and is usually faint.': '入力を始めると消え、色もたいてい薄くなっています。',
  'A label is empty, or labels nothing.': 'ラベルが空か、何にも関連付けられていません。',
  'Give it text, and a field inside it or a for attribute.':
    'テキストを入れ、入力欄を中に置くか for 属性を付けてください。',
  'The field that it was meant for is announced without it.': '対象の入力欄がラベルなしで読み上げられます。',
  'CSS reverses or reorders this content.': 'CSS がこの内容の順序を逆転または変更しています。',
  'Change the order in the markup.': 'マークアップで順序を変えてください。',
  'Screen readers and the Tab key follow the markup, not what is seen.':
    'スクリーンリーダーと Tab キーは、見た目ではなくマークアップの順序に従います。',
  'A table has no caption.': '表にキャプションがありません。',
  'Add a <caption> that says what it holds.': '内容を表す <caption> を追加してください。',
  'Screen reader users pick a table from a list by its caption.':
    'スクリーンリーダーの利用者は、キャプションで一覧から表を選びます。',
  'Does this button hold only an icon?': 'このボタンの中身はアイコンだけですか？',
  'If it has no text, give it an aria-label.': 'テキストがない場合は、aria-label を付けてください。',
  'A screen reader says only "button" for an icon, and voice control has no word to call it by.':
    'アイコンだけではスクリーンリーダーは「ボタン」としか読み上げず、音声操作で呼び出す言葉もありません。',
};
