import type { Catalogue } from '../translator.js';

export const structure: Catalogue = {
  'Abbreviations are spelled out': '略語の正式名称が示されている',
  'A reader who does not know an abbreviation, or can’t keep it in mind, loses the sense of the sentence.':
    '略語を知らない人や覚えていられない人は、文の意味が分からなくなります。',
  'Is {0} an abbreviation?': '{0} は略語ですか？',
  'This page does not seem to spell it out.': 'このページには正式名称がないようです。',
  'If it is one, and not a name or an everyday word, give its full form where it is first used, or link to a glossary.':
    '固有名詞や日常語ではない略語なら、初出時に正式名称を示すか、用語集にリンクしてください。',
  'CSS does not reverse or reorder text': 'CSS でテキストの順序を逆転、変更していない',
  'Screen readers and the Tab key follow the markup, so their users get the content in another order than is shown.':
    'スクリーンリーダーと Tab キーはマークアップに従うため、表示とは異なる順序で内容が伝わります。',
  'The CSS {0} shows {1} before {2}, but it is read after.':
    'CSS の {0:any} により {1} が {2} より前に表示されますが、読み上げは後になります。',
  'Terms and descriptions are inside a description list': '用語と説明が説明リストの中にある',
  'Outside a <dl>, a screen reader does not tie a term to its description.':
    '<dl> の外では、スクリーンリーダーは用語と説明を関連付けません。',
  'This <{0}> is inside {1}, not a description list.': 'この <{0}> は、説明リストではなく {1} の中にあります。',
  'Put it in a <dl>.': '<dl> に入れてください。',
  'Make the <div> around the terms a <dl>.': '用語を囲む <div> を <dl> にします。',
  'Description lists hold only terms and their descriptions': '説明リストが用語と説明だけを含む',
  'A screen reader pairs each term with its description.': 'スクリーンリーダーは用語と説明を対にします。',
  'Other content in the list belongs to neither.': 'リスト内のそれ以外の内容は、どちらにも属しません。',
  'This description list holds {0} directly.': 'この説明リストの直下に {0:phrase} があります。',
  'Put it inside a <dt> or a <dd>, or move it out.': '<dt> か <dd> の中に入れるか、外に移してください。',
  'This description list has descriptions but no term.': 'この説明リストには説明がありますが、用語がありません。',
  'Add a <dt>, or use CSS if the list only indents.': '<dt> を追加するか、字下げだけが目的なら CSS を使ってください。',
  'Does {0} point at something only by its look or place ({1})?':
    '{0} は、見た目や位置（{1}）だけで対象を指していますか？',
  'If so, give that thing’s label or heading too.': 'その場合は、対象のラベルや見出しも示してください。',
  'Instructions do not rely on shape, colour or position': '説明が形、色、位置に依存していない',
  'Someone who can’t see the page, or sees it in one column, can’t tell which button is green or on the right.':
    'ページが見えない人や 1 列で表示している人には、どれが緑のボタンか、右のボタンかが分かりません。',
  'Lists hold only list items': 'リストがリスト項目だけを含む',
  'A screen reader counts a list’s items and jumps between them.':
    'スクリーンリーダーはリストの項目を数え、項目間を移動します。',
  'Anything else in it is miscounted or missed.': 'それ以外のものは、数え間違いや見落としの原因になります。',
  'The role on {0} takes that item out of this list.': '{0} のロールにより、その項目がこのリストから外れます。',
  'Remove it, or put it on an element inside the item.': 'ロールを削除するか、項目の内側の要素に指定してください。',
  'This list holds {0} directly.': 'このリストの直下に {0:phrase} があります。',
  'Put it inside an <li>, or move it out of the list.': '<li> の中に入れるか、リストの外に移してください。',
  'Put each child that is no item in an <li>.': '項目でない子をそれぞれ <li> に入れます。',
  'List items are inside a list': 'リスト項目がリストの中にある',
  'An item outside a list looks like one of a set, but a screen reader can’t tell of which, or of how many.':
    'リストの外の項目は一連のものに見えますが、スクリーンリーダーは所属も項目数も伝えられません。',
  'This <li> is inside {0}, not a list.': 'この <li> は、リストではなく {0} の中にあります。',
  'Put it in a <ul> or an <ol>.': '<ul> か <ol> に入れてください。',
  'Give role="list" to the box around the items.': '項目を囲むボックスに role="list" を指定します。',
  'Lists are marked up, and not typed': 'リストが記号の入力ではなくマークアップで作られている',
  'A screen reader says how many items a real list has, and lets people skip it.':
    'マークアップされたリストなら、スクリーンリーダーは項目数を伝え、スキップもできます。',
  'Typed bullets give neither.': '入力した行頭記号では、どちらもできません。',
  'The lines from {0} on are typed to look like a list.': '{0} 以降の行は、文字でリストのように見せています。',
  'Use <{0}>, with an <li> for each.': '<{0}> を使い、各行を <li> にしてください。',
  'Pages do not reload or redirect after any delay, however long':
    '待ち時間の長さにかかわらず、ページが自動で再読み込みやリダイレクトをしない',
  'A change that nobody asked for interrupts the reader.': '求めていない変化は閲覧を妨げます。',
  'Level AAA allows no exception for long delays.': 'レベル AAA では、待ち時間が長くても例外になりません。',
  'Pages do not reload or redirect on a timer': 'ページがタイマーで再読み込みやリダイレクトをしない',
  'People who read slowly, or by screen reader, lose their place or the whole page before they have finished.':
    'ゆっくり読む人やスクリーンリーダーの利用者は、読み終える前に位置やページそのものを見失います。',
  'turns this content a quarter turn': 'この内容を 90 度回転させる',
  'hides this content': 'この内容を隠す',
  'puts this over the whole page': 'これでページ全体を覆う',
  portrait: '縦向き',
  landscape: '横向き',
  'Pages work both upright and on their side': 'ページを縦向きでも横向きでも使える',
  'A phone or a tablet that is mounted on a wheelchair can’t be turned.':
    '車いすに固定したスマートフォンやタブレットは回転できません。',
  'In {0}, a media query {1}, so the device must be turned.':
    '{0:phrase} ではメディアクエリーが {1:phrase} ため、端末を回転させる必要があります。',
  'Let the layout adapt to both.': 'どちらの向きにも対応するレイアウトにしてください。',
  'Page titles say what the page is about': 'ページタイトルが主題を表している',
  'People pick a page from their tabs, history and search results by its title alone.':
    '利用者はタブ、履歴、検索結果から、タイトルだけでページを選びます。',
  'Does the title {0} say what this page is about, and tell it from the site’s other pages?':
    'タイトル {0} はこのページの主題を表し、サイトの他のページと区別できますか？',
  'If not, start the title with the page’s topic.': 'そうでなければ、タイトルをページの主題で始めてください。',
  'Its first heading is {0}.': '最初の見出しは {0} です。',
  'Page titles have something in common with the page': 'ページタイトルが内容と関連している',
  'A title that was copied from another page, or not updated as an app changed its view, sends people to the wrong tab.':
    '他のページからコピーしたタイトルや、アプリの画面が変わっても更新されないタイトルでは、タブを取り違えます。',
  'No keyword of the title {0} occurs on this page.': 'タイトル {0} のキーワードが、このページに 1 つもありません。',
  'Say in the title what the page is about, and set document.title whenever a script changes the view.':
    'タイトルでページの主題を示し、スクリプトで画面を切り替えるたびに document.title を設定してください。',
  'Page titles are not placeholders': 'ページタイトルが仮の文言ではない',
  'A title that a template left behind says nothing of the page, so its tab and its bookmark can’t be recognised.':
    'テンプレートのまま残ったタイトルは内容を表さず、タブやブックマークを見分けられません。',
  'The title {0} looks like a placeholder.': 'タイトル {0} は仮の文言のようです。',
  'Is it really what the page is about?': '本当にページの主題ですか？',
  'The title {0} is a placeholder.': 'タイトル {0} は仮の文言です。',
  'Pages have a title': 'ページにタイトルがある',
  'The title is the first thing a screen reader says, and tells one tab from another.':
    'タイトルはスクリーンリーダーが最初に読み上げるもので、タブの区別にも使われます。',
  'This page has no title.': 'このページにはタイトルがありません。',
  'Add a <title> to the <head> that says what the page is about.':
    'ページの主題を表す <title> を <head> に追加してください。',
  'Empty paragraphs are not used for spacing': '空の段落を余白に使っていない',
  'A screen reader says "blank" at each, which sounds like the end of the content.':
    'スクリーンリーダーはそのたびに「空行」と読み、内容が終わったように聞こえます。',
  'This paragraph only makes space.': 'この段落は余白を作っているだけです。',
  'Remove it, and use a CSS margin.': '削除し、CSS の margin を使ってください。',
  'Remove the empty paragraph.': '空の段落を削除します。',
  'A margin can bring back the space.': '余白は margin で戻せます。',
  'Inline elements do not break up words and headings': 'インライン要素が単語や見出しを分断していない',
  '<span> elements break {0} into pieces that may be read one by one.':
    '<span> 要素が {0} を分断しており、断片ごとに読み上げられることがあります。',
  'Style it with fewer, or hide the pieces with aria-hidden and add the whole text for screen readers.':
    '要素を減らすか、断片を aria-hidden で隠してスクリーンリーダー用に全文を追加してください。',
  'Ids that labels and ARIA attributes refer to are unique': 'ラベルや ARIA 属性が参照する id が一意である',
  'A reference always finds the first element with the id, so a field gets the wrong label or none.':
    '参照先は常にその id を持つ最初の要素になるため、入力欄のラベルが誤ったり失われたりします。',
  'An earlier element also has the id {0}, so the {1} attribute that refers to it never reaches this one.':
    '前にある要素も id が {0} のため、それを参照する {1} 属性はこの要素に届きません。',
  'moves on to another': '別のページに移動します',
  'reloads itself': '再読み込みされます',
  'This page {0} after {1} second, whether or not the reader is done.':
    'このページは、読み終えたかどうかにかかわらず {1} 秒後に {0:phrase}。',
  'This page {0} after {1} seconds, whether or not the reader is done.':
    'このページは、読み終えたかどうかにかかわらず {1} 秒後に {0:phrase}。',
  'Redirect at once on the server, or offer a link.':
    'サーバー側ですぐにリダイレクトするか、リンクを用意してください。',
  'Redirect at once.': 'すぐにリダイレクトするようにします。',
  'Stop the page from reloading itself.': 'ページの自動再読み込みをやめます。',
  'Use the first heading, {0}, as the title.': '最初の見出し {0} をタイトルにします。',
  'The viewport allows zooming': 'ビューポートがズームを許可している',
  'Many phone browsers obey a page that forbids it.':
    'スマートフォンの多くのブラウザーは、ページによるズームの禁止に従います。',
  'This viewport keeps people from zooming to 200%.': 'このビューポートでは 200% まで拡大できません。',
  'Remove {0} from the viewport.': 'ビューポートから {0:phrase} を削除します。',
};
