import type { Catalogue } from '../translator.js';

export const keyboard: Catalogue = {
  'Single-character shortcuts can be turned off': '1 文字のショートカットを無効にできる',
  'Dictation and unsteady hands type stray letters, and each one then sets something off.':
    '音声入力や手の震えで意図しない文字が入力されると、そのたびに何かが実行されてしまいます。',
  '{0} and more': '{0:phrase} など',
  'The keys {0} are shortcuts anywhere on this page':
    '{0:phrase} のキーが、このページ全体でショートカットになっています',
  'The key {0} is a shortcut anywhere on this page': '{0} キーが、このページ全体でショートカットになっています',
  'Does {0} let people turn that off, or add a key such as Ctrl?':
    '{0} で無効にしたり、Ctrl などのキーを加えたりできますか？',
  '{0}, which is in a frame.': '{0:phrase}（ページはフレーム内にあります）。',
  'Is the frame a single control, such as a player?': 'そのフレームは、プレーヤーのような単一のコントロールですか？',
  'Add a modifier such as Alt, offer a way to turn it off, or limit it to one control’s focus.':
    'Alt などの修飾キーを加えるか、無効にする手段を用意するか、特定のコントロールのフォーカス中に限定してください。',
  'Controls are in the tab order': 'コントロールがタブ順序に含まれている',
  'Tab passes over a control with a negative tabindex, so people who use a keyboard may have no way to reach it.':
    'tabindex が負のコントロールは Tab で飛ばされるため、キーボードの利用者が到達できないおそれがあります。',
  'tabindex="{0}" takes this {1} out of the tab order.':
    'tabindex="{0}" により、この {1:phrase} がタブ順序から外れています。',
  '{0}, unless the keyboard can do the same another way.': 'キーボードで同じ操作をする方法が他になければ、{0:phrase}。',
  'Put it back in the tab order.': 'タブ順序に戻します。',
  'Custom buttons respond to both Enter and Space': 'カスタムボタンが Enter と Space の両方に反応する',
  'A screen reader calls it a button, so people press Space, and the page scrolls instead.':
    'ボタンと読み上げられるので利用者は Space を押しますが、ページがスクロールしてしまいます。',
  '{0} works this {1}, but {2} does not.': 'この {1} は {0} では作動しますが、{2} では作動しません。',
  'Handle both, or use a native control.': '両方を処理するか、ネイティブのコントロールを使ってください。',
  'Getting focus does not leave the page or move focus away': 'フォーカスを受け取ってもページやフォーカスが移動しない',
  'Someone who tabs past a control has not chosen it, and loses their place when it acts all the same.':
    'Tab で通過しただけのコントロールが作動すると、利用者は現在位置を見失います。',
  'As soon as this gets focus, a script {0}.': 'これがフォーカスを受け取ると、すぐにスクリプトが {0:phrase}。',
  'Do that on click instead.': 'その処理はクリック時に行ってください。',
  'Let focus stay.': 'フォーカスを動かさないでください。',
  'takes it away': 'フォーカスを外します',
  'sends it elsewhere': 'フォーカスを別の場所に移します',
  'What has focus is not wholly covered': 'フォーカスされた要素が完全には隠れない',
  'When focus slides under a sticky bar, someone who uses a keyboard no longer sees where they are.':
    'フォーカスが固定バーの下に入ると、キーボードの利用者は現在位置が見えなくなります。',
  'When {0} brings focus here, the {1} {2} hides all of it.':
    '{0} でここにフォーカスが移ると、position: {1} の {2} に完全に隠れます。',
  'Leave room for that box: set scroll-padding on <html> to its height, and pad the page as much.':
    'そのボックスの高さを <html> の scroll-padding に指定し、ページにも同じだけ余白を設けてください。',
  'Keep {0} clear at the top when focus scrolls the page.':
    'フォーカスでスクロールするとき、上端に {0} の余白を確保します。',
  'Keep {0} clear at the bottom when focus scrolls the page.':
    'フォーカスでスクロールするとき、下端に {0} の余白を確保します。',
  'Keyboard focus can be seen': 'キーボードフォーカスが見える',
  'Without an indicator, someone who uses a keyboard can’t tell what Enter will do.':
    'インジケーターがないと、キーボードの利用者は Enter で何が起きるか分かりません。',
  'This field is drawn by its label, and nothing there changes when it gets focus.':
    'この入力欄はラベルで描画されていますが、フォーカスされてもラベルに変化がありません。',
  'Style the label, as in input:focus-visible + label.':
    'input:focus-visible + label のように、ラベルにスタイルを付けてください。',
  'Nothing on screen changes when this gets focus.': 'これがフォーカスされても、画面に変化がありません。',
  'Keep its outline, or give :focus-visible a style of its own.':
    'アウトラインを残すか、:focus-visible に専用のスタイルを指定してください。',
  'This hidden field takes the keys for an editor.': 'この見えない入力欄は、エディターのキー入力を受け取ります。',
  'Does the editor show a caret when it has focus?': 'フォーカスがあるとき、エディターにキャレットが表示されますか？',
  'This takes focus while it is out of sight.': 'これは見えない状態でフォーカスを受け取ります。',
  'Show it on focus, or hide it from the keyboard too, as visibility: hidden does.':
    'フォーカス時に表示するか、visibility: hidden などでキーボードからも隠してください。',
  'Frames with controls are in the tab order': 'コントロールを含むフレームがタブ順序に含まれている',
  'A negative tabindex on a frame takes every link and field inside it away from the keyboard.':
    'フレームの tabindex が負だと、中のリンクや入力欄をキーボードで一切使えません。',
  'This frame holds controls, but its negative tabindex keeps the keyboard out.':
    'このフレームにはコントロールがありますが、tabindex が負のためキーボードで入れません。',
  'Remove the tabindex.': 'tabindex を削除してください。',
  'Menus and tooltips that open on hover open for the keyboard too':
    'ホバーで開くメニューやツールチップがキーボードでも開く',
  'Someone with no mouse never sees them, and can’t reach the links inside.':
    'マウスを使わない人には表示されず、中のリンクにも到達できません。',
  '{0} appears when the pointer is over this, and not on focus':
    '{0:phrase} は、これにポインターを重ねると表示されますが、フォーカスでは表示されません。',
  'A control': 'コントロール',
  'Show it on :focus-within too, or add a button that opens it.':
    ':focus-within でも表示するか、開くためのボタンを追加してください。',
  'Make this a button, and show it on focus too.': 'これをボタンにし、フォーカス時にも表示してください。',
  'Is the control clear without it?': 'それがなくてもコントロールの意味は明確ですか？',
  'A click works this control, but {0} does nothing.':
    'このコントロールはクリックでは作動しますが、{0:phrase} では作動しません。',
  'A click works this control, but {0} do nothing.':
    'このコントロールはクリックでは作動しますが、{0:phrase} では作動しません。',
  'Use a <button>, or handle the keys.': '<button> を使うか、キー操作を処理してください。',
  'This button listens only for a mouse button going down or up, which no key causes.':
    'このボタンはマウスボタンの押下や解放だけを監視しており、キー操作では作動しません。',
  'Listen for click.': 'click イベントを処理してください。',
  'Use a native control, or handle the arrow keys.': 'ネイティブのコントロールを使うか、矢印キーを処理してください。',
  'Use a <button>, or handle Enter and Space.': '<button> を使うか、Enter と Space を処理してください。',
  'This takes focus and responds to the mouse, but nothing listens for keys.':
    'これはフォーカスでき、マウスにも反応しますが、キー操作を処理していません。',
  'What responds to the mouse can be used with the keyboard': 'マウスに反応するものはキーボードでも操作できる',
  'People who can’t hold a mouse, or can’t see its pointer, have no way to use it.':
    'マウスを持てない人やポインターが見えない人には、操作する手段がありません。',
  'radio button': 'ラジオボタン',
  'file field': 'ファイル選択欄',
  'A field that its label works is not hidden from the keyboard':
    'ラベルで操作する入力欄がキーボードから隠されていない',
  'A mouse can click the label of a hidden checkbox.':
    'マウスなら、非表示のチェックボックスのラベルをクリックできます。',
  'The keyboard and a screen reader have nothing to land on.':
    'キーボードやスクリーンリーダーには、操作する対象がありません。',
  'A click on this label works a {0} that is hidden, and so takes no focus':
    'このラベルをクリックすると {0:phrase} が作動しますが、非表示のためフォーカスできません。',
  'Can the keyboard do the same another way?': 'キーボードで同じ操作をする方法は他にありますか？',
  'Hide the field with opacity: 0, and show its focus on the label.':
    '入力欄は opacity: 0 で隠し、フォーカスはラベルに表示してください。',
  'Hide the field from sight only, and show its focus on the label.':
    '入力欄を視覚的にのみ隠し、フォーカスをラベルに表示します。',
  'Make it a <button> without the browser’s own look.': 'ブラウザー既定の見た目を除いた <button> にします。',
  'Change any style or script that selects it as a {0}.':
    '{0} として参照しているスタイルやスクリプトは変更してください。',
  'Escape closes modal dialogs': 'モーダルダイアログを Escape で閉じられる',
  'It is the way out that everyone on a keyboard tries first.': 'キーボードの利用者が最初に試す閉じ方です。',
  'Escape does not close the modal dialog that this opens.': 'これが開くモーダルダイアログは、Escape で閉じません。',
  'Close it on that key too.': 'このキーでも閉じるようにしてください。',
  'A <dialog> opened with showModal() does that by itself.': 'showModal() で開いた <dialog> なら自動的にそうなります。',
  'Modal dialogs take focus and keep it': 'モーダルダイアログがフォーカスを受け取り、保持する',
  'Otherwise the keyboard wanders through a page that is dimmed and out of use, and may never find the dialog.':
    'そうでないと、フォーカスが操作できない背後のページをさまよい、ダイアログに到達できないことがあります。',
  'This modal dialog': 'このモーダルダイアログ',
  'The modal dialog that this opens': 'これが開くモーダルダイアログ',
  '{0} does not take focus.': '{0:phrase} にフォーカスが移りません。',
  'Move focus into it.': 'フォーカスを中に移してください。',
  '{0} lets Tab out to {1}, behind it.': '{0:phrase} では、Tab で背後の {1} にフォーカスが出てしまいます。',
  'Make the rest of the page inert.': 'ページの他の部分を inert にしてください。',
  'Elements have no access key': '要素にアクセスキーがない',
  'Screen readers and browsers use the same keys, some keyboards type letters with them, and few people learn a page’s own.':
    'スクリーンリーダーやブラウザーも同じキーを使い、文字入力に使うキーボードもあります。ページ独自のキーを覚える人もほとんどいません。',
  'accesskey={0} may clash with a shortcut of the browser or of a screen reader.':
    'accesskey={0} は、ブラウザーやスクリーンリーダーのショートカットと競合することがあります。',
  'Remove the accesskey.': 'accesskey を削除します。',
  'this element': 'この要素',
  'the {0} stops that start here': 'ここから始まる {0} 個のタブストップ',
  'Tab can’t get past {0}, though Shift+Tab gets out.':
    'Shift+Tab では抜けられますが、Tab では {0:phrase} の先に進めません。',
  'Can the keyboard reach what follows?': '後続の内容にキーボードで到達できますか？',
  'Tab, Shift+Tab, Escape and the arrow keys all keep focus in {0}':
    'Tab、Shift+Tab、Escape、矢印キーのどれでも、フォーカスが {0:phrase} から抜けられません。',
  'Does {0} let it out?': '{0:cause} で抜けられますか？',
  'Let Tab move on, or let Escape release it.': 'Tab で先に進めるか、Escape で抜けられるようにしてください。',
  'The modal dialog that this opens keeps focus, ignores Escape, and has no button that the keyboard can reach.':
    'これが開くモーダルダイアログは、フォーカスを閉じ込め、Escape に反応せず、キーボードで到達できるボタンもありません。',
  'Give it one that closes it.': '閉じるボタンを用意してください。',
  'The keyboard can leave whatever it can enter': 'キーボードで入れる場所からはキーボードで出られる',
  'Someone who can’t use a mouse is stuck there, and must reload the page.':
    'マウスを使えない人は抜け出せず、ページを再読み込みするしかありません。',
  'Scrolling boxes can be reached by keyboard': 'スクロールするボックスにキーボードで到達できる',
  'Arrow keys scroll only what has focus.': '矢印キーでスクロールできるのは、フォーカスのあるものだけです。',
  'Safari gives none to a plain scrolling box, so its hidden part is out of reach.':
    'Safari では通常のスクロール領域にフォーカスできず、隠れた部分を表示できません。',
  'This box scrolls, but its tabindex keeps the keyboard out and nothing in it takes focus.':
    'このボックスはスクロールしますが、tabindex によりキーボードで到達できず、中にもフォーカスできるものがありません。',
  'This box scrolls, but nothing in it takes focus, so in Safari the keyboard can’t scroll it.':
    'このボックスはスクロールしますが、中にフォーカスできるものがないため、Safari ではキーボードでスクロールできません。',
  'Add tabindex="0".': 'tabindex="0" を追加してください。',
  'Tab moves through neighbouring controls in the order that they are seen':
    'Tab が隣り合うコントロールを見た目の順に移動する',
  'When focus jumps backwards, people who use a keyboard or a magnifier lose track of it.':
    'フォーカスが逆方向に飛ぶと、キーボードや拡大鏡の利用者は見失います。',
  'Remove the positive tabindex.': '正の tabindex を削除してください。',
  'Put the markup in the order that is shown.': 'マークアップを表示順に合わせてください。',
  'From here Tab goes back up, to {0}.': 'ここから Tab を押すと、上の {0} に戻ります。',
  'From here Tab goes back to the left, to {0}.': 'ここから Tab を押すと、左の {0} に戻ります。',
  'From here Tab goes back to the right, to {0}.': 'ここから Tab を押すと、右の {0} に戻ります。',
  'Tab stops only at what does something': 'Tab が操作できるものにだけ止まる',
  'Each stop costs a key press and suggests a control.': '止まるたびにキー操作が増え、コントロールだと誤解されます。',
  'Screen readers read plain content without one.':
    '通常の内容は、タブストップがなくてもスクリーンリーダーで読めます。',
  'Tab stops at this {0}, which is no control and does not scroll.':
    'この {0} はコントロールでもスクロール領域でもないのに、Tab で止まります。',
  'Remove tabindex, or use tabindex="-1" if a script moves focus to it.':
    'tabindex を削除するか、スクリプトでフォーカスを移す場合は tabindex="-1" を使ってください。',
  'No tabindex is above zero': 'tabindex に正の値がない',
  'Tab visits such elements before all others, wherever they are, so focus jumps about the page.':
    'そのような要素は位置に関係なく先にフォーカスされるため、フォーカスがページ内を飛び回ります。',
  'tabindex="{0}" puts this ahead of the rest in the tab order.':
    'tabindex="{0}" により、これがタブ順序で他より先になります。',
  'Use tabindex="0" or none, and put the markup in the order that Tab should follow.':
    'tabindex は "0" にするか削除し、マークアップを Tab で移動したい順に並べてください。',
  'Let Tab reach this in the order of the markup.': 'マークアップの順で Tab が到達するようにします。',
  'Drop each positive tabindex.': '正の tabindex をすべて削除します。',
  'The markup has the same order.': 'マークアップの順序も同じです。',
  'Use a <button>, or add role="button", tabindex="0" and a handler for Enter and Space.':
    '<button> を使うか、role="button"、tabindex="0"、Enter と Space のハンドラーを追加してください。',
  'Tab passes over this {0}, and nothing listens for the arrow keys that should reach it.':
    'この {0} は Tab で飛ばされ、到達するための矢印キーも処理されていません。',
  'Handle those on its {0}.': '親の {0} で矢印キーを処理してください。',
  'This responds to the mouse and takes no focus.': 'これはマウスに反応しますが、フォーカスできません。',
  'This responds to a click, but takes no focus, so the keyboard can’t use it.':
    'これはクリックに反応しますが、フォーカスできないため、キーボードで操作できません。',
  'Tab leads into tab lists, tool bars and other widgets with items':
    'タブリストやツールバーなど、項目を持つウィジェットに Tab で入れる',
  'Arrow keys move between the items only once focus is on one.':
    '矢印キーで項目間を移動できるのは、いずれかの項目にフォーカスがあるときだけです。',
  'With no tab stop, the keyboard never gets there.': 'タブストップがないと、キーボードでは到達できません。',
  'Nothing in this {0} is in the tab order.': 'この {0} には、タブ順序に含まれる要素がありません。',
  'Can the keyboard get into it, or do the same another way?':
    'キーボードで中に入るか、別の方法で同じ操作ができますか？',
  'Nothing in this {0} is in the tab order, so the keyboard can’t get into it.':
    'この {0} にはタブ順序に含まれる要素がないため、キーボードで中に入れません。',
  'Give it tabindex="0".': 'この要素に tabindex="0" を指定してください。',
  'Give the chosen item tabindex="0", or the first one while none is chosen.':
    '選択中の項目に、何も選択されていないときは最初の項目に、tabindex="0" を指定してください。',
  'This is out of the tab order while the page’s dialog is open.':
    'ページのダイアログが開いている間、この要素はタブ順序から外れています。',
  'Is it back in once that is closed?': 'ダイアログを閉じるとタブ順序に戻りますか？',
};
