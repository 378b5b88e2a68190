import type { Catalogue } from '../translator.js';

export const names: Catalogue = {
  'Buttons have a name': 'ボタンにアクセシブルな名前がある',
  'A screen reader says only "button", and someone using voice control has no word to call it by.':
    'スクリーンリーダーは「ボタン」としか読み上げず、音声操作の利用者も呼び出せません。',
  'This button has no name.': 'このボタンにはアクセシブルな名前がありません。',
  'Say what it does in its text or in an aria-label.': 'テキストか aria-label で機能を示してください。',
  'Say what it does in its {0} or in an aria-label.': '{0:phrase} か aria-label で機能を示してください。',
  'Dialogs have a name': 'ダイアログにアクセシブルな名前がある',
  'A screen reader announces a dialog by its name.': 'スクリーンリーダーはダイアログを名前で読み上げます。',
  'Without one, focus jumps somewhere with no explanation.': '名前がないと、説明なしにフォーカスが移動します。',
  'This dialog has no name.': 'このダイアログにはアクセシブルな名前がありません。',
  'Point aria-labelledby at its heading, or add an aria-label.':
    '見出しを aria-labelledby で参照するか、aria-label を追加してください。',
  'Frames have a title': 'フレームにタイトルがある',
  'Screen reader users decide by its title whether to enter a frame or pass it by.':
    'スクリーンリーダーの利用者は、タイトルでフレームに入るか飛ばすかを決めます。',
  'This frame has no name.': 'このフレームにはアクセシブルな名前がありません。',
  'Add a title attribute that says what it holds.': '内容を表す title 属性を追加してください。',
  'The title of a frame says what it holds': 'フレームのタイトルが内容を表している',
  'A screen reader already says "frame".': 'フレームであることはスクリーンリーダーが伝えます。',
  'People decide by the title whether to go in.': '利用者はタイトルで入るかどうかを決めます。',
  'The title {0} does not say what this frame holds.': 'タイトル {0} では、このフレームの内容が分かりません。',
  'Name its content.': '内容を表す名前にしてください。',
  'Is that text a symbol, which nobody would say?': 'そのテキストは、声に出して読まない記号ですか？',
  'They differ in their spaces.': '両者は空白が異なります。',
  'Are both said in the same way?': '読み方は同じですか？',
  'Do they differ only by an abbreviation or a spelling?': '違いは略語や表記だけですか？',
  'The name of a control contains its visible label': 'コントロールの名前に表示ラベルが含まれている',
  'People who use voice control say what they see.': '音声操作の利用者は、見えている言葉を発声します。',
  'If the name is something else, nothing happens.': '名前が異なると、何も起きません。',
  'The visible label {0} is not part of the name {1}.':
    '表示ラベル {0} が、アクセシブルな名前 {1} に含まれていません。',
  'Is that text the chosen value, and not a label?': 'そのテキストはラベルではなく、選択中の値ですか？',
  'If not, put the visible words in the name.': 'そうでなければ、表示されている言葉を名前に含めてください。',
  'Start the name with the visible words, or remove {0}.':
    '表示されている言葉で名前を始めるか、{0} を削除してください。',
  'Remove aria-labelledby, so that {0} is the name.': '{0} が名前になるよう、aria-labelledby を削除します。',
  'Remove aria-label, so that {0} is the name.': '{0} が名前になるよう、aria-label を削除します。',
  'Links in running text stand out by more than their hue': '文中のリンクを色相以外でも見分けられる',
  'People who are colour-blind can’t find a link that differs from the words around it by colour alone.':
    '色覚特性のある人は、周囲と色だけが異なるリンクを見つけられません。',
  'Only colour sets this link apart from the text around it ({0} in {1}, {2} where 3:1 is needed).':
    'このリンクは色だけで周囲のテキストと区別されています（リンク {0}、周囲 {1}、コントラスト比 {2}、必要な比は 3:1）。',
  'Underline it.': '下線を付けてください。',
  'Underline links in running text.': '文中のリンクに下線を付けます。',
  'Links have a name': 'リンクにアクセシブルな名前がある',
  'A screen reader says only "link", or spells out the address, so nobody can tell where it leads.':
    'スクリーンリーダーは「リンク」とだけ言うかアドレスを読み上げるため、リンク先が分かりません。',
  'This link has no name.': 'このリンクにはアクセシブルな名前がありません。',
  'Say where it leads in its text, in the alt of its image, or in an aria-label.':
    'テキスト、画像の alt、aria-label のいずれかでリンク先を示してください。',
  'Menu items have a name': 'メニュー項目にアクセシブルな名前がある',
  'A screen reader says only "menu item", so the choice is a blind one.':
    'スクリーンリーダーは「メニュー項目」としか読み上げず、内容が分からないまま選ぶことになります。',
  'This menu item has no name.': 'このメニュー項目にはアクセシブルな名前がありません。',
  'The names of links and buttons are more than punctuation': 'リンクやボタンの名前が記号だけではない',
  'A screen reader skips punctuation, or calls it by a name such as "right double angle bracket".':
    'スクリーンリーダーは記号を読み飛ばすか、「右二重山かっこ」のような名称で読み上げます。',
  'The whole name of this control is {0}.': 'このコントロールの名前は {0} だけです。',
  'Say what it is for in an aria-label.': 'aria-label で目的を示してください。',
  'Buttons and links are made with their own elements': 'ボタンやリンクに専用の要素を使っている',
  'A role changes only what is announced.': 'ロールで変わるのは読み上げだけです。',
  'The keys, the focus and the high-contrast colours come with the real element.':
    'キー操作、フォーカス、ハイコントラスト時の色は、ネイティブ要素でこそ得られます。',
  'This link leads to another page, but is announced as a button.':
    'このリンクは別のページに移動しますが、ボタンとして読み上げられます。',
  '{0} imitates a {1}.': '{0} が {1} の代わりに使われています。',
  'Controls do not hold other controls': 'コントロールの中に別のコントロールがない',
  'A screen reader presents a button, a tab or an image as one thing, so a control inside it takes focus in silence.':
    'スクリーンリーダーはボタン、タブ、画像をひとまとまりで扱うため、中のコントロールはフォーカスされても読み上げられません。',
  'This {0} holds a focusable {1}, which a screen reader may not announce.':
    'この {0} の中にフォーカスできる {1} があり、スクリーンリーダーで読み上げられないことがあります。',
  'The summary of a details element has a name': 'details 要素の summary にアクセシブルな名前がある',
  'The summary is the button that opens the section.': 'summary はセクションを開くボタンです。',
  'Without a name, nobody hears what it would reveal.': '名前がないと、何が開くのか伝わりません。',
  'This summary has no name.': 'この summary にはアクセシブルな名前がありません。',
  'Say in its text what the section holds.': 'テキストでセクションの内容を示してください。',
  'Targets are at least 24 by 24 pixels, or have room around them':
    'ターゲットが 24×24 ピクセル以上か、周囲に間隔がある',
  'People with a tremor, and anyone on a bus, hit the wrong one of two small targets that sit close together.':
    '手の震えがある人や揺れる車内にいる人は、近接した小さなターゲットを押し間違えます。',
  '{0} pixels high': '高さ {0} ピクセル',
  '{0} by {1} pixels': '{0}×{1} ピクセル',
  'This target is {0}, and close to another.': 'このターゲットは {0:phrase} で、別のターゲットに近接しています。',
  'Does a larger control do the same?': '同じ操作ができる、より大きなコントロールはありますか？',
  'This target is {0}, and too close to another.': 'このターゲットは {0:phrase} で、別のターゲットに近すぎます。',
  'Make it 24 by 24 pixels, or space them 24 pixels from centre to centre.':
    '24×24 ピクセルにするか、中心の間隔を 24 ピクセル空けてください。',
  'Make the targets 24 by 24 pixels.': 'ターゲットを 24×24 ピクセルにします。',
  'Give the targets lines of 24 pixels.': 'ターゲットの行の高さを 24 ピクセルにします。',
  'A title attribute does not repeat the name': 'title 属性が名前と重複していない',
  'Some screen readers read out both, and the tooltip covers the page for someone who magnifies it.':
    '両方を読み上げるスクリーンリーダーがあり、拡大表示ではツールチップがページを覆います。',
  'The title {0} only repeats the name.': 'title {0} は名前の繰り返しです。',
  'Remove the title.': 'title を削除します。',
  'A title attribute is not the only place for some information': 'title 属性だけで伝えている情報がない',
  'A tooltip shows only under the mouse.': 'ツールチップはマウスを重ねたときにしか表示されません。',
  '{0} is shown only under the mouse.': '{0} はマウスを重ねたときにしか表示されません。',
  'If people need it, put it in the page’s text.': '必要な情報なら、ページの本文に記載してください。',
  'progress bar': 'プログレスバー',
  'tree item': 'ツリー項目',
  meter: 'メーター',
  option: '選択肢',
  tab: 'タブ',
  'Tabs, options, tree items, progress bars and meters have a name':
    'タブ、選択肢、ツリー項目、プログレスバー、メーターにアクセシブルな名前がある',
  'A screen reader can say "progress bar, 40%", but not what it is that is 40% done.':
    'スクリーンリーダーは「プログレスバー、40%」とは読めても、何が 40% なのかを伝えられません。',
  'This {0} has no name.': 'この {0:phrase} にはアクセシブルな名前がありません。',
  'Say what it measures in an aria-label, or point aria-labelledby at the text that does.':
    '何を表す値かを aria-label で示すか、それを示すテキストを aria-labelledby で参照してください。',
  'Its aria-labelledby points at {0}, which {1}.': 'aria-labelledby は {0} を参照していますが、{1:phrase}。',
  'has no text': 'テキストがありません',
  'does not exist': '存在しません',
  'Its text is hidden, and so is not read out.': 'テキストが隠されているため、読み上げられません。',
  'It shows only an icon-font character, which a screen reader can’t say.':
    '表示されているのはアイコンフォントの文字だけで、スクリーンリーダーは読み上げられません。',
  'Does <{0}> supply a name through ElementInternals or a closed shadow root?':
    '<{0}> は、ElementInternals か閉じたシャドウルートで名前を提供していますか？',
  'Is the rest of that text a keyboard shortcut?': 'そのテキストの残りの部分はキーボードショートカットですか？',
};
