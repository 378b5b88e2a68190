import type { Catalogue } from '../translator.js';

export const aria: Catalogue = {
  'ARIA attributes suit the role of their element': 'ARIA 属性が要素のロールに合っている',
  'A state that the role does not support is not passed on, so a screen reader never says "selected" or "expanded".':
    'ロールが対応しない状態は伝わらず、スクリーンリーダーは「選択済み」や「展開」を読み上げません。',
  'Not every screen reader says "expanded" of a radio button.':
    'ラジオボタンの「展開」を読み上げないスクリーンリーダーもあります。',
  'Does what this one reveals come right after it, and make sense without that word?':
    'これで表示される内容は直後にあり、その読み上げがなくても理解できますか？',
  '{0} does not work on {1}.': '{0} は {1:phrase} では機能しません。',
  'Remove it, or move it to an element with a role such as {0}.':
    '削除するか、{0:any} などのロールを持つ要素に移してください。',
  'Use {0}, which is the state of a {1}.': '{1} の状態を表す {0} を使います。',
  'A script that sets {0} must follow.': '{0} を設定するスクリプトも合わせて変更してください。',
  'Remove {0}, as {1} says the same.': '{1:phrase} が同じことを伝えているため、{0} を削除します。',
  'the control that opens this': 'これを開くコントロール',
  'the HTML attribute': 'HTML 属性',
  'ARIA attributes exist': 'ARIA 属性が実在する',
  'Browsers ignore a misspelt attribute, so the name or state that it should give is never announced.':
    'ブラウザーはつづりを誤った属性を無視するため、名前や状態が読み上げられません。',
  'There is no attribute {0}.': '{0} という属性はありません。',
  'Use a WAI-ARIA attribute, or data-* for your own.':
    'WAI-ARIA の属性を使ってください。独自の属性には data-* を使います。',
  'Rename {0} to {1}.': '{0} を {1} に変更します。',
  'No ARIA attribute waits on a role that can’t use it': 'ロールが使えない ARIA 属性が残っていない',
  'Nothing is lost yet.': '現時点で失われる情報はありません。',
  'But the attribute shows that a state was meant, and on this role it will never be announced.':
    'ただし、この属性は状態を伝える意図を示しており、このロールでは読み上げられません。',
  '{0} works only on a separator that takes focus.': '{0} はフォーカスできる separator でのみ機能します。',
  'Add tabindex="0", or remove it.': 'tabindex="0" を追加するか、この属性を削除してください。',
  '{0} is empty, and no value would work on {1}.': '{0} は空で、{1:phrase} ではどの値も機能しません。',
  'Remove the empty {0}.': '空の {0} を削除します。',
  'Elements that can’t be named have no ARIA label': '名前を付けられない要素に ARIA ラベルがない',
  'Most screen readers ignore a label on a plain <div>, <span> or <p>, so what it says is lost.':
    '多くのスクリーンリーダーは通常の <div>、<span>、<p> のラベルを無視するため、内容が伝わりません。',
  'Most screen readers ignore aria-labelledby on {0}.':
    '多くのスクリーンリーダーは {0} の aria-labelledby を無視します。',
  'Does its content make sense without that label?': 'そのラベルがなくても内容を理解できますか？',
  'If not, add role="group".': 'できなければ、role="group" を追加してください。',
  '{0} is not allowed on {1}, and most screen readers ignore it there.':
    '{0} は {1} には指定できず、多くのスクリーンリーダーに無視されます。',
  'Add a role that fits, such as "group" or "img", or put the words in the text.':
    '"group" や "img" などの適切なロールを追加するか、文言を本文に含めてください。',
  '{0} has {1}={2}, which is lost in a browser that keeps that role.':
    '{0} に {1}={2} がありますが、このロールを維持するブラウザーでは伝わりません。',
  'Do braille readers need it?': '点字の利用者に必要な情報ですか？',
  'If so, remove the role, and otherwise the attribute.': '必要ならロールを、不要なら属性を削除してください。',
  'Roles have the states that they require': 'ロールに必須の状態が指定されている',
  'A checkbox with no aria-checked, or a slider with no value, leaves a screen reader unable to say how it is set.':
    'aria-checked のないチェックボックスや値のないスライダーでは、スクリーンリーダーが現在の状態を伝えられません。',
  'This {0} has no aria-controls.': 'この {0} には aria-controls がありません。',
  'Can a screen reader find the {0}?': 'スクリーンリーダーで {0:phrase} を見つけられますか？',
  'If not, add aria-controls with its id.': '見つけられなければ、その id を aria-controls に指定してください。',
  'open list': '開いているリスト',
  'box that it scrolls': 'スクロール対象のボックス',
  'The role "{0}" needs {1}.': 'ロール "{0}" には {1} が必要です。',
  'Does <{0}> set it through ElementInternals?': '<{0}> は ElementInternals で設定していますか？',
  'Add it.': '追加してください。',
  'Add it, and keep it up to date.': '追加し、常に最新の状態に保ってください。',
  'the role "{0}"': 'ロール "{0}"',
  '{0}, which has no role': 'ロールのない {0}',
  'a whole number': '整数',
  'a number': '数値',
  'a single id': '単一の id',
  'ARIA attributes have valid values': 'ARIA 属性の値が有効である',
  'A browser falls back to a default for a value that it does not know, and announces the wrong state.':
    'ブラウザーは不明な値を既定値として扱い、誤った状態を伝えます。',
  '{0}={1} is not valid.': '{0}={1} は無効です。',
  'Content hidden from screen readers takes no focus': 'スクリーンリーダーから隠した内容がフォーカスを受け取らない',
  'The Tab key still stops there, and the screen reader falls silent on a control that it was told is not there.':
    'Tab キーはそこで止まりますが、存在しないことになっているため、スクリーンリーダーは何も読み上げません。',
  'the {0} inside it': '内側の {0}',
  'This element is hidden from screen readers, but it is in the tab order.':
    'この要素はスクリーンリーダーから隠されていますが、タブ順序に含まれています。',
  'This element is hidden from screen readers, but it still takes focus.':
    'この要素はスクリーンリーダーから隠されていますが、フォーカスを受け取ります。',
  'This element is hidden from screen readers, but {0} is in the tab order.':
    'この要素はスクリーンリーダーから隠されていますが、{0:phrase} がタブ順序に含まれています。',
  'Does a script keep focus from resting there?': 'フォーカスがそこに留まらないよう、スクリプトで制御していますか？',
  'This element is hidden from screen readers, but {0} still takes focus.':
    'この要素はスクリーンリーダーから隠されていますが、{0:phrase} がフォーカスを受け取ります。',
  'Use the inert attribute, add tabindex="-1", or remove aria-hidden.':
    'inert 属性を使うか、tabindex="-1" を追加するか、aria-hidden を削除してください。',
  'Add tabindex="-1", as another link leads to the same place.':
    '同じ場所へのリンクが他にあるため、tabindex="-1" を追加します。',
  'Remove aria-hidden, as this is shown and can be used.': '表示されていて操作もできるため、aria-hidden を削除します。',
  'Remove aria-label, which repeats the text.': 'テキストと重複する aria-label を削除します。',
  'Add role="{0}", so that the label is read.': 'ラベルが読み上げられるよう、role="{0}" を追加します。',
  'It is empty, so remove it.': '空なので削除してください。',
  'Add role="textbox", as it can be edited.': '編集できる要素なので、role="textbox" を追加してください。',
  'Move it to the control or heading around it, or add role="img".':
    '外側のコントロールや見出しに移すか、role="img" を追加してください。',
  'ARIA labels sit on the element that they name': 'ARIA ラベルが名前を付ける対象の要素にある',
  'A label on a plain <span> works only as a part of the name of a link or a button around it, and not in every browser.':
    '通常の <span> のラベルは、外側のリンクやボタンの名前の一部としてしか機能せず、それもブラウザーによります。',
  '{0} is not allowed on {1}.': '{0} は {1} には指定できません。',
  'The role "{0}" is deprecated.': 'ロール "{0}" は非推奨です。',
  'Use a plain HTML list, or the role "{0}".': '通常の HTML のリストか、ロール "{0}" を使ってください。',
  '{0} is deprecated.': '{0} は非推奨です。',
  'Remove it, and say what is being moved in a live region.':
    '削除し、何を移動中かはライブリージョンで伝えてください。',
  '{0} is deprecated on {1}.': '{0} は {1:phrase} では非推奨です。',
  'Move it to the {0}, or remove it.': '{0:phrase} に移すか、削除してください。',
  'control that it is about': '対象のコントロール',
  'ARIA roles and attributes are not deprecated': '非推奨の ARIA ロールや属性を使っていない',
  'Screen readers support them badly or not at all, and browsers may drop them.':
    'スクリーンリーダーの対応が不十分か皆無で、ブラウザーも対応をやめる可能性があります。',
  'Remove the role, which leaves the element’s own, "{0}".': 'ロールを削除し、要素本来のロール "{0}" にします。',
  'Change the role to "{0}".': 'ロールを "{0}" に変更します。',
  'Presentational roles are not cancelled by focus or ARIA attributes':
    'プレゼンテーションロールがフォーカスや ARIA 属性で無効になっていない',
  'Browsers ignore role="none" on an element that takes focus or has ARIA attributes, so it is announced after all.':
    'フォーカスできる要素や ARIA 属性のある要素では role="none" が無視され、結局読み上げられます。',
  'Browsers ignore the role on {0}, because it has {1}.': '{0} には {1} があるため、ブラウザーはロールを無視します。',
  'Browsers ignore the role on {0}, because it can take focus.':
    '{0} はフォーカスできるため、ブラウザーはロールを無視します。',
  'Remove the role or {0}.': 'ロールか {0} を削除してください。',
  'Remove the role, which browsers ignore here.': 'ここではブラウザーに無視されるロールを削除します。',
  'the active item is not announced': 'アクティブな項目が読み上げられません',
  'a screen reader can’t find what it controls': 'スクリーンリーダーが制御対象を見つけられません',
  'the error is not announced': 'エラーが読み上げられません',
  'the element has no name': '要素に名前がありません',
  'ARIA references that an element depends on lead somewhere': '要素に必要な ARIA の参照先が存在する',
  'An id that matches nothing breaks the tie without a sign, and the label, list or error is never announced.':
    'id の一致する要素がないと関連付けが気付かないうちに切れ、ラベル、リスト、エラーが読み上げられません。',
  '{0} points at {1}, but no element has that id, so {2}.':
    '{0} は {1} を参照していますが、その id の要素がないため、{2:phrase}。',
  'Correct the id.': 'id を修正してください。',
  'Point {0} at {1}.': '{0} の参照先を {1} にします。',
  'Roles that hold a set hold only its members': '項目をまとめるロールがその項目だけを含む',
  'In a menu, a tab list or a grid, a screen reader moves from member to member, and skips or miscounts the rest.':
    'メニュー、タブリスト、グリッドでは、スクリーンリーダーは項目間を移動し、それ以外は飛ばすか数え間違えます。',
  'The role "{0}" may hold only {1}, but this one holds {2}.':
    'ロール "{0}" に含められるのは {1:phrase} だけですが、{2:phrase} が含まれています。',
  'Give that the right role, or remove role="{0}".': 'それに正しいロールを指定するか、role="{0}" を削除してください。',
  'Roles that are part of a whole sit inside it': '親を必要とするロールがその親の中にある',
  'A tab outside a tab list, or an option outside a list box, is announced without its place in the set, or not at all.':
    'タブリストの外のタブやリストボックスの外の選択肢は、何番目かが伝わらないか、まったく読み上げられません。',
  '{0} stands between this "{1}" and its "{2}".': 'この "{1}" と親の "{2}" の間に {0} があります。',
  'Remove it, or give it role="none".': '削除するか、role="none" を指定してください。',
  'The role "{0}" needs a parent with the role {1}.': 'ロール "{0}" には、ロールが {1:phrase} の親が必要です。',
  'Add one around it, or remove the role.': 'その親で囲むか、ロールを削除してください。',
  '{0} with an href': 'href のある {0}',
  '{0} in a <dl>': '<dl> 内の {0}',
  '{0} with a caption': 'キャプションのある {0}',
  '{0} in a list': 'リスト内の {0}',
  'Roles suit the element that they are on': 'ロールが要素に合っている',
  'A role replaces what the element is announced as, but not how it behaves.':
    'ロールは要素の読み上げ方を変えますが、動作は変えません。',
  'People lose the one and are misled about the other.': '本来の意味が失われ、動作についても誤解を招きます。',
  'HTML does not allow role={0} on {1}.': 'HTML では {1:phrase} に role={0} を指定できません。',
  'Remove it, or put it on an element that takes any role, such as a <span>.':
    '削除するか、<span> など任意のロールを指定できる要素に移してください。',
  'Remove it, use {0}, or put it on an element that takes any role, such as a <span>.':
    '削除するか、{0:phrase} を使うか、<span> など任意のロールを指定できる要素に移してください。',
  'Role attributes name a real role': 'role 属性が実在するロールを指定している',
  'Browsers ignore a role that they do not know, so the element is announced as something else, or as nothing.':
    'ブラウザーは不明なロールを無視するため、要素は別のものとして読み上げられるか、何も伝わりません。',
  'The role {0} is abstract: it only groups other roles.': '{0} は他のロールを分類するための抽象ロールです。',
  'Use a specific one, or remove it.': '具体的なロールを使うか、削除してください。',
  'There is no role {0}.': '{0} というロールはありません。',
  'Use a WAI-ARIA role, or remove the attribute.': 'WAI-ARIA のロールを使うか、属性を削除してください。',
  'Use role="group" for role="{0}", as none of its content has the role of an item.':
    '項目のロールを持つ内容がないため、role="{0}" を role="group" にします。',
  'Remove role="{0}", as none of its content has the role of an item.':
    '項目のロールを持つ内容がないため、role="{0}" を削除します。',
  'Give role="none" to each list item between the {0} and its items.':
    '{0} とその項目の間にある各リスト項目に role="none" を指定します。',
  'Sets hold nothing that a browser must make up for': '項目の集合がブラウザーの補正に頼る内容を含まない',
  'Some browsers look past a container or a native option in a menu or a list.':
    'メニューやリスト内のコンテナーやネイティブの option を補正するブラウザーもあります。',
  'In others the items are miscounted.': 'それ以外のブラウザーでは項目数が誤って伝わります。',
  'The options of a <select> are no items of a "{0}".': '<select> の選択肢は "{0}" の項目にはなりません。',
  'Remove the role.': 'ロールを削除してください。',
  'This {0} holds no radio button.': 'この {0} にはラジオボタンがありません。',
  'Add some, or use role="group".': '追加するか、role="group" を使ってください。',
  'The role "{0}" should hold only {1}, but this one holds {2}.':
    'ロール "{0}" には {1:phrase} だけを含めるべきですが、{2:phrase} が含まれています。',
  'Give that such a role, or move it out.': 'それに該当するロールを指定するか、外に移してください。',
};
