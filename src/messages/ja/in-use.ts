import type { Catalogue } from '../translator.js';

export const inUse: Catalogue = {
  // Elements. Some roles have their entries in other catalogues.
  'the {0} {1}': '{0:phrase} {1}',
  'the {0}': '{0:phrase}',
  element: '要素',
  item: '項目',
  button: 'ボタン',
  link: 'リンク',
  field: '入力欄',
  'search field': '検索欄',
  combobox: 'コンボボックス',
  listbox: 'リストボックス',
  'radio group': 'ラジオグループ',
  switch: 'スイッチ',
  slider: 'スライダー',
  'spin button': 'スピンボタン',
  'tab list': 'タブリスト',
  menu: 'メニュー',
  'menu bar': 'メニューバー',
  'menu item': 'メニュー項目',
  toolbar: 'ツールバー',
  tree: 'ツリー',
  grid: 'グリッド',
  treegrid: 'ツリーグリッド',
  cell: 'セル',
  'column header': '列見出し',
  'row header': '行見出し',
  dialog: 'ダイアログ',
  tooltip: 'ツールチップ',

  // Keys, before キー. The others keep the names on their caps.
  'Right Arrow': '右矢印',
  'Left Arrow': '左矢印',
  'Up Arrow': '上矢印',
  'Down Arrow': '下矢印',

  // What a key should do, before べきです
  'move to the next item': '次の項目に移動する',
  'move to the item before': '前の項目に移動する',
  'move to the first item': '最初の項目に移動する',
  'move to the last item': '最後の項目に移動する',
  'move to the cell below': '下のセルに移動する',
  'choose it': 'その項目を選択する',
  'do what a click does': 'クリックと同じ動作をする',
  'open it': 'その内容を開く',
  'move into what has opened': '開いた内容の中に移動する',
  'raise its value': '値を増やす',
  'lower its value': '値を減らす',
  'set its lowest value': '値を最小にする',
  'set its highest value': '値を最大にする',

  'Tabs, menus, lists, sliders and other widgets can be used with keys':
    'タブ、メニュー、リスト、スライダーなどのウィジェットをキーで操作できる',
  'A role promises certain keys, and only a script can keep that promise.':
    'ロールは特定のキーで操作できることを約束しますが、その約束を果たせるのはスクリプトだけです。',
  'Without it, part of the widget is for the mouse alone.':
    'スクリプトがなければ、ウィジェットの一部はマウスでしか使えません。',
  '{0} on {1} did nothing, and no other key does what a click does.':
    '{1} で {0:phrase} キーを押しても何も起こらず、クリックと同じ動作をするキーは他にもありません。',
  '{0} on {1} did nothing, and no other key reaches {2}.':
    '{1} で {0:phrase} キーを押しても何も起こらず、他のキーでも {2} に到達できません。',
  '{0} passes over {1}, and no other key reaches it.':
    '{0:phrase} キーでは {1} が飛ばされ、他のキーでも到達できません。',
  'Let the arrow keys stop at each item.': '矢印キーがすべての項目で止まるようにしてください。',
  'It should {0}.': 'このキーでは{0:phrase}べきです。',
  'Handle it in a keydown listener.': 'keydown リスナーで処理してください。',
  'This {0} takes no focus, so no key can change its value.':
    'この {0:phrase} はフォーカスを受け取らないため、キーで値を変更できません。',

  'Widgets have the keys that people expect of their role': 'ウィジェットが、ロールから期待されるキーに対応している',
  'A screen reader tells people which keys a role has.': 'スクリーンリーダーは、ロールごとに使えるキーを案内します。',
  'When one does nothing, they must guess at another way.':
    'そのキーが効かないと、利用者は別の方法を手探りで探すことになります。',
  '{0} on {1} did nothing, and should {2}.':
    '{1} で {0:phrase} キーを押すと{2:phrase}べきですが、何も起こりませんでした。',
  'The widget can be used in another way.': 'このウィジェットは別の方法で操作できます。',

  'A control’s state changes for screen readers when it changes on the screen':
    '画面上でコントロールの状態が変わると、スクリーンリーダーにも伝わる',
  'Someone who can’t see the page is told that a menu is closed while it is open, or never learns which choice is on.':
    '画面が見えない人には、開いているメニューが閉じていると伝えられたり、どれが選ばれているのか伝わらなかったりします。',
  '{0} on {1} {2}.': '{1} で {0:phrase} キーを押すと、{2:phrase}。',
  'A click on {0} {1}.': '{0} をクリックすると、{1:phrase}。',
  'showed or hid content': '内容の表示と非表示が切り替わりました',
  'changed which item is shown as selected': '選択中と表示される項目が変わりました',
  'changed whether it is shown as on': 'オンとオフの表示が切り替わりました',
  'changed what is shown as checked': 'チェックの表示が変わりました',
  'changed the value on the screen': '画面上の値が変わりました',
  'changed how the table is shown to be sorted': '表の並べ替えの表示が変わりました',
  'Enter on this replaces it with other content, and focus is lost. Does someone with a screen reader learn of the new content?':
    'ここで Enter キーを押すと別の内容に置き換わり、フォーカスが失われます。スクリーンリーダーの利用者は新しい内容に気づけますか？',
  'Give it role="slider", a name and aria-valuenow.': 'role="slider"、名前、aria-valuenow を付けてください。',
  'moved the highlight to another item': 'ハイライトが別の項目に移りました',
  'A screen reader is told nothing.': 'スクリーンリーダーには何も伝わりません。',
  'Move focus to that item, or point at it with aria-activedescendant.':
    'その項目にフォーカスを移すか、aria-activedescendant で指し示してください。',
  'A screen reader is still told {0}={1}.': 'スクリーンリーダーには {0}={1} のまま伝わっています。',
  'Update it whenever the screen changes.': '画面が変わるたびに更新してください。',
  'Set {0}, and update it whenever the screen changes.': '{0} を設定し、画面が変わるたびに更新してください。',

  'Focus has somewhere to go when a dialog closes or an item is deleted':
    'ダイアログを閉じたときや項目を削除したときに、フォーカスの移動先がある',
  'Otherwise someone on a keyboard or with a screen reader loses their place, and must find it again from the top.':
    '移動先がないと、キーボードやスクリーンリーダーの利用者は現在位置を見失い、先頭から探し直すことになります。',
  'When the dialog that this opens is closed, focus is lost, and a screen reader starts again from the top.':
    'この要素で開くダイアログを閉じるとフォーカスが失われ、スクリーンリーダーは先頭から読み直します。',
  'When Escape closes what this opens, focus is lost, and a screen reader starts again from the top.':
    'この要素で開く内容を Escape キーで閉じるとフォーカスが失われ、スクリーンリーダーは先頭から読み直します。',
  'Move focus back to this control.': 'このコントロールにフォーカスを戻してください。',
  'Enter on this removes it along with its item, and focus is lost.':
    'この要素で Enter キーを押すと項目ごと削除され、フォーカスが失われます。',
  'Move focus to the next item, or to the list’s heading.': '次の項目か、リストの見出しにフォーカスを移してください。',

  'Escape closes menus, lists and other pop-ups': 'メニューやリストなどのポップアップを Escape キーで閉じられる',
  'Without it, someone on a keyboard has to choose something, or leave it open over the page.':
    '閉じられないと、キーボードの利用者は何かを選ぶか、ページの上に開いたままにするしかありません。',
  'Escape does not close the {0} that this opens.': 'この要素で開く {0:phrase} は、Escape キーで閉じません。',

  'What shows on hover or focus can be dismissed, and can be pointed at':
    'ホバーやフォーカスで表示される内容を消すことができ、ポインターを重ねることもできる',
  'Someone who magnifies the screen must move the pointer onto a tooltip to read it, and must get rid of it to read what it covers.':
    '画面を拡大している人は、ツールチップを読むにはポインターをその上に移す必要があり、隠れた内容を読むにはそれを消す必要があります。',
  '{0} shows while the pointer is on this.': 'この要素にポインターを合わせている間、{0} が表示されます。',
  '{0} shows while this has focus.': 'この要素にフォーカスがある間、{0} が表示されます。',
  'It covers other content, and Escape does not put it away.': '他の内容を覆いますが、Escape キーで消えません。',
  'Hide it on that key.': 'このキーで非表示にしてください。',
  'It goes away when the pointer moves onto it.': 'ポインターをその上に移すと消えてしまいます。',
  'Keep it open while the pointer is on either.': 'ポインターがどちらかの上にある間は、表示したままにしてください。',

  'Messages about how an action went are announced': '操作の結果を知らせるメッセージが読み上げられる',
  'A screen reader says nothing of text that appears away from focus, so its user never learns that something worked or failed.':
    'フォーカスから離れた場所に現れたテキストは読み上げられないため、スクリーンリーダーの利用者には操作の成否がわかりません。',
  'The message {0} appears, and a screen reader is told nothing.':
    'メッセージ {0} が表示されますが、スクリーンリーダーには何も伝わりません。',
  'Write it into an element with role="status" that is in the page already.':
    'あらかじめページに置いた role="status" の要素に書き込んでください。',

  'A form’s errors are told in text, and tied to their fields':
    'フォームのエラーがテキストで示され、入力欄に関連付けられている',
  'Someone who can’t see the form sends it, hears nothing, and finds no sign of the mistake in any field.':
    'フォームが見えない人は、送信しても何も聞こえず、どの入力欄にも誤りの手がかりを見つけられません。',
  'The error {0} appears beside this field, but is neither tied to it nor announced.':
    'エラー {0} がこの入力欄のそばに表示されますが、入力欄に関連付けられておらず、読み上げられもしません。',
  'Name its element in the field’s aria-describedby.': 'その要素を入力欄の aria-describedby で参照してください。',
  'This field is marked as wrong, and no text says why.':
    'この入力欄は誤りとして示されていますが、理由を伝えるテキストがありません。',
  'Show a message, and name its element in the field’s aria-describedby.':
    'メッセージを表示し、その要素を入力欄の aria-describedby で参照してください。',

  'Each view that a router draws has its own title': 'ルーターが描画する画面ごとに固有のタイトルがある',
  'The title is how someone with a screen reader knows where they are, and how anyone finds a tab or an entry in the history.':
    'タイトルは、スクリーンリーダーの利用者が現在地を知る手がかりであり、誰にとってもタブや履歴を探す手がかりです。',
  'This leads to the view {0} at {1}, but the title stays {2}.':
    'この要素で画面 {0}（{1:any}）に移動しますが、タイトルは {2} のままです。',
  'Set document.title for each route.': 'ルートごとに document.title を設定してください。',

  'A change of route is announced': 'ルートの切り替えが読み上げられる',
  'No page loads, so a screen reader says nothing, and its user thinks that the link is broken.':
    'ページの読み込みが起こらないためスクリーンリーダーは何も読み上げず、利用者はリンクが壊れていると思ってしまいます。',
  'This leads to the view {0}, and a screen reader is told nothing.':
    'この要素で画面 {0} に移動しますが、スクリーンリーダーには何も伝わりません。',
  'Move focus to its heading, or name it in a live region.':
    'その見出しにフォーカスを移すか、ライブリージョンで画面名を伝えてください。',

  'Passwords and codes can be pasted': 'パスワードやコードを貼り付けられる',
  'Someone who can’t remember or copy out a password relies on pasting it from a password manager.':
    'パスワードを覚えたり書き写したりできない人は、パスワードマネージャーからの貼り付けに頼っています。',
  'This field for a new password refuses pasted text.': 'この新しいパスワードの入力欄は、貼り付けを受け付けません。',
  'Does anyone have to fill it in to sign in?': 'ログインのために、この欄への入力が必要になることはありますか？',
  'This field refuses pasted text, so its value must be remembered or copied out by hand.':
    'この入力欄は貼り付けを受け付けないため、値を覚えるか、手で書き写す必要があります。',
  'Remove the script that blocks pasting.': '貼り付けを妨げているスクリプトを削除してください。',

  'What can be dragged can also be moved with clicks': 'ドラッグできるものは、クリックでも移動できる',
  'Someone with a tremor, or who points with their head or eyes, can click but can’t hold a button down while moving.':
    '手の震えがある人や、頭や視線でポインターを操作する人は、クリックはできても、ボタンを押したまま動かすことができません。',
  'Dragging moves this item.': 'この項目はドラッグで移動できます。',
  'Can single clicks move it to the same places?': 'クリックだけでも同じ位置に移動できますか？',
  'Dragging moves this item, and no click does.': 'この項目はドラッグでは移動できますが、クリックでは移動できません。',
  'Give it buttons or a menu that move it.': '移動用のボタンかメニューを用意してください。',
};
