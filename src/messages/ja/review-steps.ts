import type { Catalogue } from '../translator.js';

export const reviewSteps: Catalogue = {
  'Pick the two colours with the eyedropper of the browser’s developer tools, and enter them in a contrast calculator.':
    'ブラウザーの開発者ツールのスポイトで 2 つの色を取り、コントラスト計算ツールに入力します。',
  'Put the mouse away, move with Tab and the arrow keys, and act with Enter, Space and Escape.':
    'マウスを使わず、Tab と矢印キーで移動し、Enter、Space、Escape で操作します。',
  'On a test system, send each form empty, and then with wrong values, such as an email address with no @.':
    'テスト環境で、各フォームを空のまま送信し、次に @ のないメールアドレスなどの誤った値で送信します。',
  'Start a screen reader: Narrator with Ctrl, Windows and Enter, or VoiceOver with Command and F5, and the same keys stop it.':
    'スクリーンリーダーを起動します（ナレーターは Ctrl + Windows + Enter、VoiceOver は Command + F5 で、同じキーで終了します）。',
  'Right-click each picture, icon and chart, choose Inspect, and read its name in the Accessibility pane.':
    '画像、アイコン、図表をそれぞれ右クリックして「検証」を選び、アクセシビリティペインで名前を読みます。',
  'Imagine that the name stood in place of the picture, and check that nothing that matters would be lost.':
    '画像の代わりにその名前があると想像し、大事な情報が失われないことを確かめます。',
  'Pure decoration needs no name, and a chart needs its figures or its message in text nearby.':
    '単なる装飾に名前は不要ですが、図表には数値か要点を示すテキストが近くに必要です。',
  'Find each recording that has only sound, such as a podcast, and each video that has no sound.':
    'ポッドキャストのような音声だけのメディアと、音のない動画をすべて探します。',
  'Play it, and check that a text beside it or behind a link tells all that it does.':
    '再生して、そばにあるテキストかリンク先のテキストが同じ内容をすべて伝えていることを確かめます。',
  'Play each video that has sound, and turn its captions on.':
    '音声のある動画をそれぞれ再生し、キャプションをオンにします。',
  'Check that they keep time, and give the words, who says them, and the sounds that matter.':
    'タイミングが合っていて、発言、話者、意味のある音が示されることを確かめます。',
  'Play each video and listen without looking at it.': '各動画を再生し、画面を見ずに聞きます。',
  'Watch it again, and check that what you missed is told in a described version or in a text.':
    'もう一度見て、聞くだけでは分からなかった内容が音声解説版かテキストで伝えられていることを確かめます。',
  'Find out whether the site ever streams live video with sound.':
    'サイトで音声付きの動画をライブ配信することがあるかを調べます。',
  'If it does, watch a stream and check that captions come as people speak.':
    'ある場合は配信を見て、発言に合わせてキャプションが出ることを確かめます。',
  'Watch it again, and check that what you missed is spoken in a described version, as a text is not enough here.':
    'もう一度見て、聞くだけでは分からなかった内容が音声解説版で読み上げられることを確かめます（テキストだけでは足りません）。',
  'Play each video that has speech, and look for a sign language interpreter in it or in a linked version.':
    '発言のある動画をそれぞれ再生し、動画内かリンク先の版に手話通訳があるかを見ます。',
  'Where there is no pause to describe something that matters, look for a version that stops the picture to do so.':
    '大事な内容を解説する間がない箇所について、映像を止めて解説する版があるかを探します。',
  'Find the text that goes with each video, and check that it tells both the speech and the action, as a screenplay would.':
    '各動画に付随するテキストを探し、脚本のように発言と動きの両方を伝えていることを確かめます。',
  'Listen to each live audio stream, and check that a text follows it as it goes.':
    'ライブ音声配信をそれぞれ聞き、進行に合わせたテキストがあることを確かめます。',
  'Look for all that looks like a heading, a list, a table, a field’s label or a group of choices.':
    '見出し、リスト、表、入力欄のラベル、選択肢のグループに見えるものをすべて探します。',
  'Right-click each, choose Inspect, and check that it has the matching tag, such as h2, ul, th, label or fieldset.':
    'それぞれを右クリックして「検証」を選び、h2、ul、th、label、fieldset などの対応するタグであることを確かめます。',
  'A div that is only styled to look like one of these is a barrier.': '見た目だけを似せた div はバリアです。',
  'Turn the styles off, as with View, Page Style, No Style in Firefox.':
    'Firefox の「表示」「スタイルシート」「スタイルシートを使用しない」などでスタイルを無効にします。',
  'Read from top to bottom, and check that each heading, text and label still comes with what it belongs to.':
    '上から下へ読み、見出し、本文、ラベルが対応する内容と一緒に並んでいることを確かめます。',
  'Read the instructions, and look for words such as “the round button”, “on the right” or “at the beep”.':
    '説明文を読み、「丸いボタン」「右側の」「音が鳴ったら」のような表現を探します。',
  'Check that each such instruction also gives the name of what it means.':
    'そうした説明が、対象の名前も示していることを確かめます。',
  'Open the page on a phone or a tablet, and turn the device on its side and back.':
    'スマートフォンかタブレットでページを開き、端末を横向きにしてから戻します。',
  'Check that the page turns with it, and never asks you to hold it one way.':
    'ページも一緒に回転し、特定の向きを求められないことを確かめます。',
  'Find the fields that ask for the user’s own name, address, email, phone, birthday, password or card.':
    '利用者本人の氏名、住所、メール、電話番号、誕生日、パスワード、カードを尋ねる入力欄を探します。',
  'Right-click each, choose Inspect, and check that it has an autocomplete attribute that fits, such as email.':
    'それぞれを右クリックして「検証」を選び、email などの適切な autocomplete 属性があることを確かめます。',
  'Inspect the regions, icons and controls, and check that their tags, roles or attributes say what each is for.':
    '領域、アイコン、コントロールを検証し、タグ、ロール、属性がそれぞれの目的を示していることを確かめます。',
  'Look for colours that mean something, as in charts, status dots, errors, the current tab and links within text.':
    '図表、状態を示す点、エラー、現在のタブ、文中のリンクなど、意味を持つ色を探します。',
  'Imagine the page in grey, and check that a word, an icon, a pattern or an underline tells the same.':
    'ページが白黒だと想像し、文字、アイコン、模様、下線でも同じことが分かるかを確かめます。',
  'Turn the sound up, load the page, and wait without touching anything.':
    '音量を上げてページを読み込み、何も操作せずに待ちます。',
  'If something plays for over three seconds, check that a control on the page stops it or turns it down.':
    '3 秒を超えて音が鳴る場合は、ページ上のコントロールで停止か音量調整ができることを確かめます。',
  'Look for words inside pictures and charts, apart from logos, and for pale text in menus and dialogs.':
    '画像や図表の中の文字（ロゴを除く）と、メニューやダイアログの色の薄いテキストを探します。',
  'Text needs 4.5:1, or 3:1 from a size of 24 pixels, or 19 if it is bold.':
    'テキストには 4.5:1、24 ピクセル以上（太字は 19 ピクセル以上）なら 3:1 が必要です。',
  'Press Ctrl and + (Command and + on a Mac) until the browser shows 200%.':
    'ブラウザーの表示が 200% になるまで Ctrl と +（Mac では Command と +）を押します。',
  'Check that all text has grown, that none is cut off or covered, and that each control still works.':
    'すべての文字が拡大され、切れたり隠れたりせず、各コントロールが使えることを確かめます。',
  'Try to select the words in banners, headings and buttons with the mouse, as those that can’t be selected may be a picture.':
    'バナー、見出し、ボタンの文字をマウスで選択してみます（選択できないものは画像かもしれません）。',
  'Words in a picture are fine in a logo, a photo, a screenshot or a diagram, or if the page has them as text too.':
    'ロゴ、写真、スクリーンショット、図の中の文字や、ページにテキストとしてもある文字は問題ありません。',
  'Text needs 7:1, or 4.5:1 from a size of 24 pixels, or 19 if it is bold.':
    'テキストには 7:1、24 ピクセル以上（太字は 19 ピクセル以上）なら 4.5:1 が必要です。',
  'Play each recording of speech, and check that any music or noise behind it is about a quarter as loud, or can be turned off.':
    '話し声の録音をそれぞれ再生し、背景の音楽や雑音が 4 分の 1 程度の大きさか、オフにできることを確かめます。',
  'Check that long texts have lines of up to 80 characters, spaced at 1.5, and are not stretched to both margins.':
    '長い文章の 1 行が 80 字（全角は 40 字）以内で、行送りが 1.5 あり、両端揃えでないことを確かめます。',
  'Set your own colours in the browser and zoom to 200%, and check that the text follows with no sideways scrolling.':
    'ブラウザーで独自の色を設定して 200% に拡大し、文章がそれに従い、横スクロールが出ないことを確かめます。',
  'Look for words inside pictures, and check that each is decoration or has to look just so, as a logo does.':
    '画像の中の文字を探し、装飾であるか、ロゴのようにその見た目が不可欠であることを確かめます。',
  'Make the window 1280 pixels wide, and zoom to 400% with Ctrl and + (Command and + on a Mac).':
    'ウィンドウの幅を 1280 ピクセルにし、Ctrl と +（Mac では Command と +）で 400% に拡大します。',
  'Read the page and open its menus, and check that nothing is gone and that you never scroll sideways.':
    'ページを読んでメニューを開き、何も失われず、横スクロールが不要なことを確かめます。',
  'Tables, maps and diagrams may scroll sideways.': '表、地図、図は横にスクロールしてもかまいません。',
  'Look for pale icons, borders of fields, ticks, focus rings and parts of charts that are needed to use the page.':
    'ページの利用に必要な、色の薄いアイコン、入力欄の枠、チェックマーク、フォーカスリング、図表の要素を探します。',
  'Each needs 3:1 against what is next to it, unless it is disabled.':
    '無効な状態のものを除き、隣接する色に対して 3:1 が必要です。',
  'In the developer tools, add a style rule for * with line-height 1.5, letter-spacing 0.12em and word-spacing 0.16em, each marked as important.':
    '開発者ツールで * にスタイルルールを追加し、line-height 1.5、letter-spacing 0.12em、word-spacing 0.16em をそれぞれ important 付きで指定します。',
  'Give paragraphs a bottom margin of 2em, and check that no text is cut off or runs into other text.':
    '段落の下マージンを 2em にし、文字が切れたり他の文字と重なったりしないことを確かめます。',
  'Point at things and tab to them, to find tooltips and menus that appear without a click.':
    'ポインターを合わせたり Tab で移動したりして、クリックせずに現れるツールチップやメニューを探します。',
  'Check that each stays while you wait, and while you move the pointer onto it.':
    '待っている間も、その上にポインターを動かしても消えないことを確かめます。',
  'If it covers something, check that Escape closes it.': '他の内容を覆う場合は、Escape で閉じられることを確かめます。',
  'Try all that the mouse can do, such as menus, dialogs, forms, sliders and sorting.':
    'メニュー、ダイアログ、フォーム、スライダー、並べ替えなど、マウスでできることをすべて試します。',
  'Open each dialog, menu, editor and player, and move into it with Tab.':
    'ダイアログ、メニュー、エディター、プレーヤーをそれぞれ開き、Tab で中に移動します。',
  'Check that Tab, Escape or a key that the page tells you of gets you out again.':
    'Tab、Escape、またはページに案内されたキーで外に出られることを確かめます。',
  'Try all that the mouse can do, with no exception for drawing.':
    '描画も例外とせず、マウスでできることをすべて試します。',
  'Click an empty part of the page, and press each letter, digit and sign by itself.':
    'ページの何もない部分をクリックし、文字、数字、記号のキーを 1 つずつ押します。',
  'If one of them does something, look for a setting that turns it off or changes it.':
    '何かが起きる場合は、それを無効化または変更する設定を探します。',
  'Find out whether anything runs out, such as a session, a reservation or a message that goes away.':
    'セッション、予約、消えるメッセージなど、時間切れになるものがあるかを調べます。',
  'Check that you can turn the limit off, make it ten times as long, or extend it after a warning of 20 seconds.':
    '制限を解除できるか、10 倍に延ばせるか、20 秒前の警告の後に延長できることを確かめます。',
  'Limits of over 20 hours, and those of live events such as auctions, are fine.':
    '20 時間を超える制限と、オークションなどリアルタイムのイベントの制限は問題ありません。',
  'Load the page, and watch for anything that moves, blinks or updates by itself.':
    'ページを読み込み、自動的に動く、点滅する、更新されるものがないかを見ます。',
  'Check that movement ends within five seconds, or that a control pauses, stops or hides it.':
    '動きが 5 秒以内に終わるか、コントロールで一時停止、停止、非表示にできることを確かめます。',
  'Go through each task slowly, and check that nothing has to be done within a set time.':
    '各作業をゆっくり行い、時間内に終える必要のあるものがないことを確かめます。',
  'Leave the page open, and check that each pop-up or update that comes by itself can be put off or turned off.':
    'ページを開いたままにし、自動的に出るポップアップや更新を延期または停止できることを確かめます。',
  'Fill in half of a form, let the session end, sign in again, and check that your entries are still there.':
    'フォームを途中まで入力してセッションを終了させ、再びサインインして入力が残っていることを確かめます。',
  'If entries are lost after less than 20 idle hours, check that the page says so at the start, with the time.':
    '20 時間未満の無操作で入力が失われる場合は、その時間とともに最初に案内されることを確かめます。',
  'Watch each video and animation for flashing, or ask someone else to if flashes can make you ill.':
    '動画とアニメーションに閃光がないかを見ます（閃光で体調を崩すおそれがある場合は他の人に頼んでください）。',
  'It is a barrier if an area larger than about 170 by 130 pixels flashes more than three times in a second.':
    'およそ 170×130 ピクセルより大きい領域が 1 秒に 3 回を超えて光る場合はバリアです。',
  'It is a barrier if anything, however small, flashes more than three times in a second.':
    'どんなに小さくても、1 秒に 3 回を超えて光るものはバリアです。',
  'Turn on the setting for reduced motion in your system, then scroll and click, and check that nothing slides or zooms for effect.':
    'システムの動きを減らす設定をオンにしてスクロールやクリックを行い、演出のためのスライドやズームがないことを確かめます。',
  'Load the page and press Tab once, to see whether a link offers to skip to the content, and try it.':
    'ページを読み込んで Tab を 1 回押し、本文へ飛ぶリンクが出るかを見て、試します。',
  'If there is none, check that the content starts with a heading or lies in a main element.':
    'ない場合は、本文が見出しで始まるか main 要素の中にあることを確かめます。',
  'Point at the browser’s tab to read the whole title.':
    'ブラウザーのタブにポインターを合わせ、タイトル全体を読みます。',
  'Check that it would let you pick this page from a list of the site’s pages.':
    'サイトのページ一覧からこのページを選び出せるタイトルであることを確かめます。',
  'Press Tab through the whole page, and check that focus follows the order in which you would read and work.':
    'Tab でページ全体を移動し、読んだり操作したりする順にフォーカスが進むことを確かめます。',
  'Open each dialog with Enter, and check that focus goes into it, and comes back when you close it.':
    '各ダイアログを Enter で開き、フォーカスが中に移り、閉じると戻ることを確かめます。',
  'Read each link with the sentence, list item or table cell that it is in.':
    '各リンクを、それを含む文、リスト項目、表のセルと合わせて読みます。',
  'Check that you can tell where it leads before you follow it.': 'たどる前に行き先が分かることを確かめます。',
  'Start from the home page, and try to reach each page by a menu, a search, a site map or links in the text.':
    'ホームページから始め、メニュー、検索、サイトマップ、本文中のリンクで各ページにたどり着けるかを試します。',
  'Two of these ways must work, except for a step of a process such as a checkout.':
    '購入手続きなどの途中のページを除き、このうち 2 つの方法が使える必要があります。',
  'Read only the headings, and check that each tells you what comes under it.':
    '見出しだけを読み、その下の内容が分かることを確かめます。',
  'Read only the labels of fields and buttons, and check that each tells you what to enter or what will happen.':
    '入力欄とボタンのラベルだけを読み、何を入力するか、何が起きるかが分かることを確かめます。',
  'Press Tab through the page, and through each menu and dialog that you can open.':
    'ページと、開けるすべてのメニューやダイアログの中を Tab で移動します。',
  'Check that a ring or another clear change always shows where you are.':
    'リングなどのはっきりした変化で、現在位置が常に分かることを確かめます。',
  'Open the page directly, and check that a breadcrumb or a marked menu item shows where in the site you are.':
    'ページを直接開き、パンくずリストやメニューの印でサイト内の位置が分かることを確かめます。',
  'Read each link with nothing around it, and check that you can tell where it leads.':
    '各リンクを周囲の文なしで読み、行き先が分かることを確かめます。',
  'Read the page, and check that a heading comes wherever the text turns to a new topic.':
    'ページを読み、話題が変わる箇所ごとに見出しがあることを確かめます。',
  'Leave banners and chats open, press Tab through the page, and go back with Shift and Tab.':
    'バナーやチャットを開いたまま Tab でページを移動し、Shift と Tab で戻ります。',
  'Check that what has focus is never wholly hidden behind a sticky header, a footer or a banner.':
    'フォーカスのある要素が、固定ヘッダー、フッター、バナーの後ろに完全に隠れないことを確かめます。',
  'Check that nothing covers even a part of what has focus.':
    'フォーカスのある要素が一部でも覆われないことを確かめます。',
  'Press Tab through the page, and check that each mark of focus is as large as a line of 2 pixels around the control.':
    'Tab でページを移動し、フォーカスの印がコントロールを囲む 2 ピクセルの線と同等以上の大きさであることを確かめます。',
  'Pick its colour and the colour of the same spot without focus, and check that their contrast is 3:1.':
    'その色と、フォーカスがないときの同じ場所の色を取り、コントラストが 3:1 あることを確かめます。',
  'On a touch screen, find what you can swipe or pinch, such as a carousel or a map.':
    'タッチ画面で、カルーセルや地図など、スワイプやピンチで操作するものを探します。',
  'Check that buttons do the same with single taps.': 'ボタンのタップだけで同じ操作ができることを確かめます。',
  'Press the mouse button on a control, move away from it, and only then let go.':
    'コントロールの上でマウスボタンを押し、外へ動かしてから離します。',
  'Try each kind of control, and check that nothing happens, or that it is easy to undo.':
    '各種のコントロールで試し、何も起きないか、簡単に元に戻せることを確かめます。',
  'Find the buttons and links whose words are part of a picture, and those in menus and dialogs.':
    '文字が画像の一部になっているボタンやリンクと、メニューやダイアログ内のボタンやリンクを探します。',
  'Right-click each, choose Inspect, and check that its name in the Accessibility pane has the words that you see.':
    'それぞれを右クリックして「検証」を選び、アクセシビリティペインの名前に見えている文字が含まれることを確かめます。',
  'Open the page on a phone, and shake and tilt it.': 'スマートフォンでページを開き、振ったり傾けたりします。',
  'If that does something, check that a control does the same, and that a setting turns the motion off.':
    '何かが起きる場合は、コントロールでも同じことができ、設定で動きによる操作を無効にできることを確かめます。',
  'Inspect the smallest buttons and links, and check that the size shown for each is at least 44 by 44.':
    '特に小さいボタンとリンクを検証し、表示されるサイズが 44×44 以上であることを確かめます。',
  'On a device with a touch screen, change between touch, mouse and keyboard within one task, and check that each works.':
    'タッチ画面のある端末で、1 つの作業中にタッチ、マウス、キーボードを切り替え、どれも使えることを確かめます。',
  'Find what can be dragged, such as sliders, cards, maps and lists that can be sorted.':
    'スライダー、カード、地図、並べ替えできるリストなど、ドラッグできるものを探します。',
  'Check that clicks alone get the same result, as keys do not count here.':
    'クリックだけで同じ結果が得られることを確かめます（キー操作は数えません）。',
  'Open each menu and dialog, and inspect its smallest buttons and links to see their size.':
    '各メニューとダイアログを開き、特に小さいボタンとリンクを検証してサイズを見ます。',
  'One that is under 24 by 24 pixels is fine only within a sentence, or if a circle of 24 pixels on it touches no other.':
    '24×24 ピクセル未満のものは、文中にあるか、その上に置いた直径 24 ピクセルの円が他と接しない場合に限り問題ありません。',
  'Read the page, and note which language most of it is in.': 'ページを読み、大部分が何語かを確認します。',
  'View its source, and check that lang on the html tag names that language, such as en for English.':
    'ソースを表示し、html タグの lang がその言語（日本語なら ja）を示していることを確かめます。',
  'Look for sentences and phrases in another language, such as quotations or a language menu.':
    '引用や言語メニューなど、別の言語の文や語句を探します。',
  'Right-click each, choose Inspect, and check that it has a lang attribute for that language.':
    'それぞれを右クリックして「検証」を選び、その言語の lang 属性があることを確かめます。',
  'Look for jargon and figures of speech, and check that each is explained in the text or in a linked glossary.':
    '専門用語や慣用句を探し、本文かリンク先の用語集で説明されていることを確かめます。',
  'Look for abbreviations, and check that each is spelled out where it is first used or in a linked glossary.':
    '略語を探し、初出の箇所かリンク先の用語集に正式名称があることを確かめます。',
  'Judge whether a pupil of 14 could follow the text, and if not, look for a plain summary, pictures or a spoken version.':
    '14 歳の生徒が理解できる文章かを判断し、難しければ、やさしい要約、図、音声版があるかを探します。',
  'Look for words that can be read in two ways even in their sentence, and check that the page shows which is meant.':
    '文脈があっても 2 通りに読める語を探し、どちらの読みかが示されていることを確かめます。',
  'Press Tab through the whole page, and press no other key.': '他のキーは押さず、Tab でページ全体を移動します。',
  'Check that no window or dialog opens, no form is sent, and focus never jumps by itself.':
    'ウィンドウやダイアログが開いたり、フォームが送信されたり、フォーカスが勝手に飛んだりしないことを確かめます。',
  'Type in each field, tick each box and choose from each list, without pressing a button.':
    'ボタンは押さずに、各入力欄への入力、チェック、リストの選択を行います。',
  'Check that no new page or window opens and that focus stays, unless a text before the field has warned you.':
    '入力欄の前に案内がある場合を除き、新しいページやウィンドウが開かず、フォーカスが動かないことを確かめます。',
  'Open several pages, and compare their menus, headers and footers.':
    '複数のページを開き、メニュー、ヘッダー、フッターを比べます。',
  'Check that the items that they share come in the same order.': '共通する項目が同じ順に並んでいることを確かめます。',
  'Open several pages, and find the controls that do the same job, such as search or sign in.':
    '複数のページを開き、検索やサインインなど同じ働きのコントロールを探します。',
  'Check that they have the same words and icons everywhere.': 'どこでも同じ文言とアイコンであることを確かめます。',
  'Leave the page open and then use it, and check that it reloads, moves on or opens a window only when you ask it to.':
    'ページをしばらく開いてから操作し、自分が求めたときだけ再読み込み、移動、ウィンドウの表示が起きることを確かめます。',
  'Look for help that several pages offer, such as a contact link, a phone number, a chat or common questions.':
    '問い合わせリンク、電話番号、チャット、よくある質問など、複数のページにあるヘルプを探します。',
  'Check that it comes at the same place in the order of each page.':
    '各ページで同じ順序の位置にあることを確かめます。',
  'Check that a text names each wrong field and says what is wrong, as a red border is not enough.':
    '誤りのある欄とその内容がテキストで示されることを確かめます（赤い枠だけでは足りません）。',
  'Type something in each field, and check that you can still see what the field is for.':
    '各入力欄に何か入力し、その後も何の欄かが見て分かることを確かめます。',
  'Check that required fields and special formats, such as that of a date, are told beforehand.':
    '必須項目や日付などの特別な形式が、前もって示されていることを確かめます。',
  'Check that each message helps you to put it right, as by an example or the values that are allowed.':
    '各メッセージが、例や使える値などで直し方を示していることを確かめます。',
  'Find each place where users pay, sign a contract, hand in a test, or change or delete stored data.':
    '支払い、契約、試験の提出、保存データの変更や削除を行う箇所をすべて探します。',
  'On a test system, check that they can undo it, correct the mistakes that it finds, or look it over before it counts.':
    'テスト環境で、取り消し、検出された誤りの修正、確定前の見直しのいずれかができることを確かめます。',
  'Look for fields that a newcomer might not understand, and check that each has a hint or a link to help.':
    '初めての人に分かりにくい入力欄を探し、ヒントかヘルプへのリンクがあることを確かめます。',
  'On a test system, send each form, and check that you can undo it, correct its mistakes, or look it over first.':
    'テスト環境で各フォームを送信し、取り消し、誤りの修正、事前の見直しのいずれかができることを確かめます。',
  'Go through each process that has several steps, such as a sign-up or a checkout.':
    '登録や購入など、複数の手順がある手続きをそれぞれ行います。',
  'Check that you never have to type the same thing twice, apart from a password.':
    'パスワードを除き、同じ内容を 2 度入力する必要がないことを確かめます。',
  'Sign in, and paste the name, the password and any code in place of typing them.':
    '名前、パスワード、コードを、入力せずに貼り付けてサインインします。',
  'Check that this works, and that you need not solve a sum or copy distorted letters.':
    'それができ、計算を解いたりゆがんだ文字を書き写したりする必要がないことを確かめます。',
  'Check that this works, and that there is no puzzle at all, not even picking out pictures.':
    'それができ、画像選択を含めてパズルが一切ないことを確かめます。',
  'Run the page through an HTML validator, and look for tags that are unclosed or wrongly nested, and for repeated ids and attributes.':
    'ページを HTML バリデーターにかけ、閉じ忘れや入れ子の誤ったタグ、重複した id や属性を探します。',
  'Find the controls that are not plain HTML, such as tabs, switches, accordions and custom lists.':
    'タブ、スイッチ、アコーディオン、独自のリストなど、標準の HTML でないコントロールを探します。',
  'Right-click each, choose Inspect, and check in the Accessibility pane that its name and role say what it is.':
    'それぞれを右クリックして「検証」を選び、アクセシビリティペインの名前とロールがそれを正しく表していることを確かめます。',
  'Use it, and check that a state such as expanded, checked or selected changes there too.':
    '操作して、展開、チェック、選択などの状態もそこで変わることを確かめます。',
  'Do what brings up a message without a new page, such as saving, searching or adding to a basket.':
    '保存、検索、カートへの追加など、ページを移動せずにメッセージが出る操作を行います。',
  'Check that the message is spoken without your moving to it.':
    'そこへ移動しなくてもメッセージが読み上げられることを確かめます。',
  'Look at the marked picture, and read the text that the question quotes, which a blind person hears in its place.':
    '印の付いた画像を見て、質問に引用されたテキスト（目の見えない人が画像の代わりに聞くもの）を読みます。',
  'It is fine if that text tells what the picture tells, or for a link or a button, what it does.':
    'そのテキストが画像と同じ内容（リンクやボタンならその働き）を伝えていれば問題ありません。',
  'Look at the marked picture, which a blind person is not told of, and imagine the page without it.':
    '印の付いた画像（目の見えない人には伝えられません）を見て、それがないページを想像します。',
  'It is fine if nothing would be lost, as the picture is decoration or the text says the same.':
    '画像が装飾であるかテキストが同じ内容を伝えていて、何も失われなければ問題ありません。',
  'Look for words inside the marked picture.': '印の付いた画像の中に文字があるかを見ます。',
  'Read the marked heading, and then what comes under it.': '印の付いた見出しを読み、次にその下の内容を読みます。',
  'It is fine if someone who heard only the heading would know what to expect there.':
    '見出しだけを聞いた人がその内容を予想できれば問題ありません。',
  'Read the label of the marked field, and the text around it.':
    '印の付いた入力欄のラベルと、その周りのテキストを読みます。',
  'It is fine if a first-time visitor would know what to enter.':
    '初めて訪れた人にも何を入力するかが分かれば問題ありません。',
  'Read the marked link with the sentence, list item or table cell that it is in.':
    '印の付いたリンクを、それを含む文、リスト項目、表のセルと合わせて読みます。',
  'It is fine if you can tell from those words where it leads or what it does.':
    'その文言から行き先や働きが分かれば問題ありません。',
  'Open the page, and look at what each of the links or frames with this name leads to.':
    'ページを開き、この名前のリンクやフレームそれぞれの行き先を見ます。',
  'It is fine if they all give the same thing, so that it does not matter which one a person picks.':
    'どれも同じ内容で、どれを選んでも変わらなければ問題ありません。',
  'Open the page, and find the spot where the marked text is hardest to read.':
    'ページを開き、印の付いたテキストが最も読みにくい箇所を探します。',
  'It is fine if it reaches the ratio in the question, or if it is a logo, decoration or a disabled control.':
    '質問にある比を満たすか、ロゴ、装飾、無効なコントロールであれば問題ありません。',
  'Read the marked words, and note which language they are in.': '印の付いた語句を読み、何語かを確認します。',
  'It is fine if they are in the page’s language, or are a name, a technical term or a borrowed word.':
    'ページと同じ言語であるか、固有名詞、専門用語、外来語であれば問題ありません。',
  'Look at the first row and the first column of the marked table.': '印の付いた表の最初の行と最初の列を見ます。',
  'If they name what the other cells hold, it is a barrier, as they are not marked up as headers.':
    '他のセルの内容を示している場合は、見出しとしてマークアップされていないためバリアです。',
  'Read the title that the question quotes, which is what the browser’s tab and a search engine show.':
    '質問に引用されたタイトル（ブラウザーのタブや検索結果に表示されるもの）を読みます。',
  'It is fine if it would let you pick this page from a list of the site’s pages.':
    'サイトのページ一覧からこのページを選び出せるタイトルであれば問題ありません。',
  'Read the text that the question quotes, and open the page if that is too little to tell its language.':
    '質問に引用されたテキストを読み、それだけでは言語が分からなければページを開きます。',
  'It is fine if it is in the language that the question names.': '質問にある言語で書かれていれば問題ありません。',
  'It is fine if a text names each wrong field and says what is wrong, or if the form takes anything, as a search does.':
    '誤りのある欄とその内容がテキストで示されるか、検索のようにどんな入力も受け付けるフォームであれば問題ありません。',
  'Read what the marked part holds, and leave aside the label that the question speaks of, as it may never be read out.':
    '質問にあるラベルは読み上げられないことがあるため、それを除いて、印の付いた部分の内容を読みます。',
  'It is fine if you can still tell what that part is about.':
    'それでもその部分が何についてかが分かれば問題ありません。',
};
