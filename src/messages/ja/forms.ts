import type { Catalogue } from '../translator.js';

export const forms: Catalogue = {
  'Autocomplete attributes have a value that browsers know': 'autocomplete 属性の値をブラウザーが認識できる',
  'Browsers and assistive tools fill in a field by this value, which spares people who find typing or recall hard.':
    'ブラウザーや支援技術はこの値をもとに自動入力し、入力や記憶が苦手な人の負担を減らします。',
  'Browsers do not know autocomplete={0}.': 'ブラウザーは autocomplete={0} を認識しません。',
  'Use one field name from the HTML standard, such as "email" or "shipping postal-code", or "off".':
    '"email" や "shipping postal-code" など HTML 標準のフィールド名を 1 つ、または "off" を使ってください。',
  'Radio buttons and related checkboxes are in a named group':
    'ラジオボタンや関連するチェックボックスが名前のあるグループに入っている',
  'A screen reader says "Yes, radio button", and only the name of a group tells what the question was.':
    'スクリーンリーダーは「はい、ラジオボタン」と読むだけで、何の質問かはグループの名前でしか分かりません。',
  'The {0} radio buttons named {1}': '{1} という名前の {0} 個のラジオボタン',
  'The {0} radio buttons here': 'ここにある {0} 個のラジオボタン',
  'The {0} checkboxes named {1}': '{1} という名前の {0} 個のチェックボックス',
  'The {0} checkboxes here': 'ここにある {0} 個のチェックボックス',
  '{0} are not in a group.': '{0:phrase} がグループ化されていません。',
  'Put them in a <fieldset>, with their question in its <legend>.':
    '<fieldset> に入れ、<legend> に質問を記載してください。',
  '{0} are in a group with no name.': '{0:phrase} のグループに名前がありません。',
  'Give it {0} with their question.': '質問を記載した {0:phrase} を付けてください。',
  'an aria-label': 'aria-label',
  'Error messages name the field and say what is wrong': 'エラーメッセージが対象の入力欄と誤りの内容を示す',
  '"Something is not right" leaves people to search the form, which is slow with a screen reader or a magnifier.':
    '「問題があります」だけではフォーム内を探すことになり、スクリーンリーダーや拡大鏡では時間がかかります。',
  'Make mistakes in the form that starts with {0}.': '{0:phrase} で始まるフォームに、誤った値を入力してみてください。',
  'Does each error message show which field it means, and say what is wrong in text that is both seen and read out?':
    '各エラーメッセージは対象の入力欄を示し、表示も読み上げもされるテキストで誤りの内容を伝えていますか？',
  'Does each error message (such as {0}) show which field it means, and say what is wrong in text that is both seen and read out?':
    '各エラーメッセージ（{0:phrase} など）は対象の入力欄を示し、表示も読み上げもされるテキストで誤りの内容を伝えていますか？',
  'If not, put such a text beside the field, and point aria-describedby at it.':
    'そうでなければ、そのようなテキストを入力欄の隣に置き、aria-describedby で参照してください。',
  'this field': 'この入力欄',
  'Error messages can be both seen and heard': 'エラーメッセージが表示も読み上げもされる',
  'Someone who is not told what is wrong with a field can’t put it right, and so can’t send the form.':
    '何が誤りかを知らされなければ修正できず、フォームを送信できません。',
  'The error message {0} is hidden from screen readers.':
    'エラーメッセージ {0} がスクリーンリーダーから隠されています。',
  'Remove its aria-hidden, and point the field’s aria-describedby at it.':
    'aria-hidden を削除し、入力欄の aria-describedby で参照してください。',
  'This field is marked as invalid, but its message {0} can’t be seen.':
    'この入力欄はエラー状態ですが、メッセージ {0} が表示されていません。',
  'Show it beside the field.': '入力欄の隣に表示してください。',
  'Form fields have a label': '入力欄にラベルがある',
  'A screen reader says "edit text" and leaves the rest to guesswork.':
    'スクリーンリーダーは「エディット」と読むだけで、あとは推測するしかありません。',
  'This field has no label.': 'この入力欄にはラベルがありません。',
  'Wrap it in a <label> with text, tie one to its id with the for attribute, or add an aria-label.':
    'テキストのある <label> で囲むか、for 属性で id と関連付けるか、aria-label を追加してください。',
  'Point aria-labelledby at the text that names it, or add an aria-label.':
    '名前となるテキストを aria-labelledby で参照するか、aria-label を追加してください。',
  'A <label> names native fields only.': '<label> で名前を付けられるのはネイティブの入力欄だけです。',
  'The fields of a group have different labels': 'グループ内の入力欄のラベルが互いに異なる',
  'Fields with one name sound alike to a screen reader, and voice control can’t tell which is meant.':
    '同じ名前の入力欄はスクリーンリーダーで区別できず、音声操作でも特定できません。',
  '{0} fields here are all called {1}.': 'ここにある {0} 個の入力欄の名前がすべて {1} です。',
  'Give each its own label, or put each in a <fieldset> with its own <legend>.':
    'それぞれに固有のラベルを付けるか、固有の <legend> を持つ <fieldset> に分けてください。',
  'A field has only one label': '入力欄のラベルが 1 つだけである',
  'Some screen readers read out only the first label of a field, and others only the last.':
    '最初のラベルだけを読むスクリーンリーダーも、最後のラベルだけを読むものもあります。',
  'This field has {0} labels, among them {1}.': 'この入力欄には、{1:phrase} など {0} 個のラベルがあります。',
  'Keep one, and tie the rest to it with aria-describedby.':
    '1 つだけ残し、他は aria-describedby で関連付けてください。',
  'List its labels in aria-labelledby, so that all are read out.':
    'すべて読み上げられるよう、ラベルを aria-labelledby に列挙します。',
  'Fieldsets have a legend': 'fieldset に legend がある',
  'A screen reader reads out the legend on entering the group.':
    'スクリーンリーダーはグループに入るときに legend を読み上げます。',
  'Without one, nothing says what its fields are about.': 'これがないと、何についての入力欄かが分かりません。',
  'This fieldset’s legend has no text to read out.': 'この fieldset の legend には、読み上げるテキストがありません。',
  'Say in it what the fields are about.': '何についての入力欄かを記載してください。',
  'A legend names its fieldset only as a direct child.':
    'legend が fieldset の名前になるのは、直接の子である場合だけです。',
  'Move it to the start of the <fieldset>.': '<fieldset> の先頭に移してください。',
  'This fieldset has no legend.': 'この fieldset には legend がありません。',
  'Start it with a <legend> that says what the fields are about.':
    '何についての入力欄かを示す <legend> を先頭に置いてください。',
  'Forms have a submit button': 'フォームに送信ボタンがある',
  'Without one, people can’t tell how the form is sent, and it may be sent before they are ready.':
    '送信ボタンがないと送信方法が分からず、準備ができる前に送信されることもあります。',
  'This form has no submit button.': 'このフォームには送信ボタンがありません。',
  'Add a <button type="submit">.': '<button type="submit"> を追加してください。',
  'Add a "{0}" button.': '"{0:any}" ボタンを追加します。',
  'Give the box around them role="{0}".': 'それらを囲むボックスに role="{0}" を指定します。',
  'Hints and error messages are tied to their fields': 'ヒントやエラーメッセージが入力欄に関連付けられている',
  'In a form a screen reader jumps from field to field, and passes over any text that is not tied to one.':
    'フォームではスクリーンリーダーは入力欄の間を移動し、関連付けのないテキストを飛ばします。',
  '{0} stands beside this field but is not read out with it.':
    '{0} はこの入力欄の隣にありますが、一緒に読み上げられません。',
  'Give it an id, and add that to the field’s aria-describedby.':
    'id を付け、入力欄の aria-describedby に追加してください。',
  'Tie {0} to the field with aria-describedby.': '{0} を aria-describedby で入力欄に関連付けます。',
  'Changing a field does not leave the page or submit the form': '入力欄の変更でページの移動やフォームの送信が起きない',
  'Arrow keys change a list’s value at each step, so someone on a keyboard is sent away before they have chosen.':
    '矢印キーを押すたびにリストの値が変わるため、キーボードの利用者は選び終える前に移動させられます。',
  'When this field changes, a script {0}': 'この入力欄を変更すると、スクリプトが {0:phrase}。',
  'loads another page': '別のページを読み込みます',
  'submits the form': 'フォームを送信します',
  'opens a window': 'ウィンドウを開きます',
  'opens an alert': 'アラートを表示します',
  'Does the text before the field say so?': '入力欄の前のテキストでその旨を伝えていますか？',
  'Leave that to a button, or say so in the field’s label.':
    'その処理はボタンで行うか、入力欄のラベルでその旨を伝えてください。',
  'An invalid field is marked by more than a colour': 'エラーのある入力欄を色以外でも示している',
  'To someone who is colour-blind a red border looks like any other, so the form fails for no reason that they can see.':
    '色覚特性のある人には赤い枠が他と同じに見え、送信できない理由が分かりません。',
  'Only a colour ({0}) shows that this field is invalid.': 'この入力欄のエラーが色（{0}）だけで示されています。',
  'Say what is wrong in text beside it.': '誤りの内容を隣にテキストで示してください。',
  'Labels say what their fields are for': 'ラベルが入力欄の目的を表している',
  'A label that is vague or wrong makes people guess what to enter.':
    'ラベルがあいまいだったり誤っていたりすると、入力内容を推測するしかありません。',
  'Does the label {0}, with what can be seen around it, say what {1} is for?':
    'ラベル {0:phrase} と周囲の表示から、{1:phrase} の目的が分かりますか？',
  '{0} in the group {1}': '{0}（グループ {1} 内）',
  'this field (name={0})': 'この入力欄（name={0}）',
  'If not, reword it.': 'そうでなければ、文言を見直してください。',
  'Write {0} in its label, from {1}.': '{1:phrase} をもとに、ラベルに {0} と記載します。',
  'Add the label {0}, from {1}.': '{1:phrase} をもとに、ラベル {0} を追加します。',
  'Each label is tied to a field': '各ラベルが入力欄に関連付けられている',
  'A label that is tied to nothing is not read out with its field, and a click on it does nothing.':
    '関連付けのないラベルは入力欄と一緒に読み上げられず、クリックしても何も起きません。',
  'This label is tied to no field.': 'このラベルはどの入力欄にも関連付けられていません。',
  'Put its field inside it, give it a for attribute, or use a <span>.':
    '入力欄を中に入れるか、for 属性を付けるか、<span> を使ってください。',
  'This label has for={0}, but no element has that id.':
    'このラベルには for={0} がありますが、その id の要素がありません。',
  'Give its field the id.': '対象の入力欄にその id を付けてください。',
  'This label points at {0}, which a label can’t name.':
    'このラベルは、ラベルで名前を付けられない {0} を参照しています。',
  'Point it at a field, or use aria-labelledby.': '入力欄を参照するか、aria-labelledby を使ってください。',
  'Labels have text': 'ラベルにテキストがある',
  'An empty label names nothing, and makes the field look labelled to whoever reads the markup.':
    '空のラベルは名前にならないのに、マークアップ上はラベルがあるように見えます。',
  'This label has no text.': 'このラベルにはテキストがありません。',
  'Say in it what the field is for, or remove it.': '入力欄の目的を記載するか、削除してください。',
  'Remove the empty label.': '空のラベルを削除します。',
  'Labels are near their fields': 'ラベルが入力欄の近くにある',
  'Someone who magnifies the screen sees the field or its label, but never both.':
    '画面を拡大している人は、入力欄とラベルを同時に見られません。',
  'The label {0} is {1} pixels from its field.': 'ラベル {0} が入力欄から {1} ピクセル離れています。',
  'Put it just above the field or right beside it.': '入力欄のすぐ上か、すぐ横に置いてください。',
  'Fields for different things do not look the same': '目的の異なる入力欄を見た目で区別できる',
  'When two fields have one label and nothing in view tells them apart, people have to guess what goes where.':
    '2 つの入力欄のラベルが同じで見分ける手掛かりもないと、どちらに何を入力するか推測するしかありません。',
  'An earlier field for something else is also labelled {0}, and nothing in view tells them apart.':
    '前にある別の目的の入力欄もラベルが {0} で、見分ける手掛かりがありません。',
  'Say what each is for in its label, or in a visible legend or heading.':
    'ラベルか、表示される legend や見出しで、それぞれの目的を示してください。',
  'Tie the label {0} to the field beside it.': 'ラベル {0} を隣の入力欄に関連付けます。',
  'A placeholder is not a field’s only label': 'プレースホルダーが入力欄の唯一のラベルではない',
  'It vanishes at the first keystroke, so people can’t check what they were asked, and some screen readers skip it.':
    '入力を始めると消えるため質問を確認できず、読み上げないスクリーンリーダーもあります。',
  'The placeholder {0} is this field’s only label.': 'プレースホルダー {0} がこの入力欄の唯一のラベルです。',
  'Add a <label> that stays in view.': '常に表示される <label> を追加してください。',
  'Does this field ask about the user?': 'この入力欄は利用者自身の情報を尋ねるものですか？',
  'If so, use a field name from the HTML standard.': 'その場合は、HTML 標準のフィールド名を使ってください。',
};
