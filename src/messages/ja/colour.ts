import type { Catalogue } from '../translator.js';

export const colour: Catalogue = {
  'The contrast of this text can’t be worked out, because of {0}.':
    '{0:phrase} があるため、このテキストのコントラスト比を計算できません。',
  'Is it at least {0}:1 throughout?': '全体で {0}:1 以上ありますか？',
  'colours that a script keeps changing': 'スクリプトで変化し続ける色',
  'Text contrast': 'テキストのコントラスト比',
  'The placeholder’s contrast': 'プレースホルダーのコントラスト比',
  'This text fades out at the edge of a box that holds more.':
    'このテキストは、続きのあるボックスの端でフェードアウトしています。',
  'Can all of it be brought into clear view?': '全体をはっきり表示できますか？',
  'paint that styles do not describe': 'スタイルからは分からない描画',
  'a box that lies partly behind it': '背後に一部重なるボックス',
  'the page around its frame': 'フレームの外側のページ',
  'a thick border': '太いボーダー',
  'a gradient': 'グラデーション',
  'a background image': '背景画像',
  'an inset shadow': '内側の影',
  'a graphic': 'グラフィック',
  'an overlapping <{0}>': '重なっている <{0}>',
  'an overlapping box': '重なっているボックス',
  'many layers': '多数のレイヤー',
  'a box that lies over it': '手前に重なるボックス',
  'a background that fills the letters': '文字を塗りつぶす背景',
  'a fill that is not a plain colour': '単色でない塗り',
  'a filter or a blend mode': 'フィルターまたはブレンドモード',
  'a backdrop filter': '背景フィルター',
  'a colour in an unknown syntax': '不明な構文の色',
  'a border image': 'ボーダー画像',
  'Is it meant to be seen, or does it lie on an image that did not load?':
    '見せる意図のあるテキストですか、それとも読み込まれなかった画像の上にありますか？',
  'Is it pure decoration?': '純粋な装飾ですか？',
  'Is it a logo?': 'ロゴですか？',
  'Those are exempt.': 'その場合は対象外です。',
  'Is it part of a disabled control?': '無効なコントロールの一部ですか？',
  'If so, add aria-disabled="true".': 'その場合は、aria-disabled="true" を追加してください。',
  'It describes a disabled control.': 'これは無効なコントロールの説明です。',
  'Is it of no use while that is disabled?': '無効な間は不要な情報ですか？',
  'Raise the opacity to 1.': '不透明度を 1 にします。',
  '{0} ({1} on {2})': '{0}（文字 {1}、背景 {2}）',
  '{0} is {1} and needs {2}:1.': '{0:phrase} は {1:phrase} ですが、{2}:1 が必要です。',
  '{0} is {1}, under {2}:1.': '{0:phrase} は {1:phrase} で、{2}:1 を下回っています。',
  'at best {0}': '最大でも {0:phrase}',
  '{0} where it is faintest': '最も薄い箇所で {0:phrase}',
  '{0} on screen': '画面上で {0:phrase}',
  'Raise the opacity, or use stronger colours.': '不透明度を上げるか、よりはっきりした色を使ってください。',
  'Change the filter or the blend mode, or use stronger colours.':
    'フィルターやブレンドモードを変えるか、よりはっきりした色を使ってください。',
  'Use stronger colours in the background that fills the letters.':
    '文字を塗りつぶす背景に、よりはっきりした色を使ってください。',
  'Change the text colour or the background.': '文字色か背景を変更してください。',
  'Use {0} for the background.': '背景に {0} を使ってください。',
  'Change the background.': '背景を変更してください。',
  '{0} ranges from {1} to {2} around some letters, and needs {3}:1.':
    '{0:phrase} は {1} から、一部の文字の周囲では {2:phrase} まで変化しますが、{3}:1 が必要です。',
  'Can every letter be read?': 'すべての文字を読めますか？',
  'Let the box grow: use min-height for height, let the text wrap, or remove overflow: hidden.':
    'ボックスが広がるよう、height を min-height にするか、テキストを折り返すか、overflow: hidden を削除してください。',
  'Let the box grow with its text.': 'テキストに合わせてボックスが広がるようにします。',
  'Let the text wrap.': 'テキストを折り返すようにします。',
  'The edges of form fields have a contrast of 3:1': '入力欄の境界に 3:1 のコントラスト比がある',
  'With a faint border, someone with low vision sees a label and no place to type.':
    '境界線が薄いと、ロービジョンの人にはラベルしか見えず、入力する場所が分かりません。',
  'This field’s edge has a contrast of {0} and needs 3:1.':
    'この入力欄の境界のコントラスト比は {0:phrase} ですが、3:1 が必要です。',
  'Give it a stronger border.': '境界線をよりはっきりさせてください。',
  'Nothing shows where this field is.': 'この入力欄の位置を示すものがありません。',
  'Give it a border with a contrast of 3:1.': 'コントラスト比 3:1 の境界線を付けてください。',
  'Give the field a border.': '入力欄に境界線を付けます。',
  'Outline the label while its field has focus.': '入力欄にフォーカスがある間、ラベルにアウトラインを表示します。',
  'Let the browser draw its focus ring.': 'ブラウザーのフォーカスリングを表示させます。',
  'Draw an outline on focus.': 'フォーカス時にアウトラインを表示します。',
  'Focus indicators have a contrast of 3:1': 'フォーカスインジケーターに 3:1 のコントラスト比がある',
  'A pale ring is as good as none for someone with low vision, who then can’t tell where the keyboard is.':
    '薄いリングはロービジョンの人にはないのと同じで、キーボードの現在位置が分かりません。',
  'The focus indicator has a contrast of at best {0} and needs 3:1.':
    'フォーカスインジケーターのコントラスト比は最大でも {0:phrase} ですが、3:1 が必要です。',
  'Give :focus-visible a solid outline in a strong colour.':
    ':focus-visible に、はっきりした色の実線のアウトラインを指定してください。',
  'Text keeps its contrast when it is focused': 'フォーカス時もテキストのコントラストが保たれる',
  'Someone who uses a keyboard must be able to read the very control that they are about to use.':
    'キーボードの利用者は、これから使うコントロールを読める必要があります。',
  'When focused, text contrast': 'フォーカス時のテキストのコントラスト比',
  'Words that CSS adds have the contrast that other text needs':
    'CSS で追加した文字にも他のテキストと同じコントラストがある',
  'A label such as "Sold out" is as hard to read when it is faint, whether it comes from markup or from a style sheet.':
    '「売り切れ」などのラベルは、マークアップでもスタイルシートでも、薄ければ同じく読みにくくなります。',
  'The contrast of the words that CSS adds here': 'CSS でここに追加された文字のコントラスト比',
  'Text keeps its contrast when it is hovered': 'ホバー時もテキストのコントラストが保たれる',
  'The pointer rests on what someone is about to choose, and with a magnifier on all that they read.':
    'ポインターは選ぼうとするものの上に、拡大鏡の利用時には読むものすべての上に置かれます。',
  'When hovered, text contrast': 'ホバー時のテキストのコントラスト比',
  'Letter spacing is not locked by !important': '文字間隔が !important で固定されていない',
  'People with dyslexia or low vision space letters out with their own styles, which an inline !important overrules.':
    'ディスレクシアやロービジョンの人は独自のスタイルで文字間隔を広げますが、インラインの !important はそれを打ち消します。',
  'a text shadow': 'テキストの影',
  'an outline on the letters': '文字の縁取り',
  'a drop shadow': 'ドロップシャドウ',
  'a first line with its own colours': '色の異なる 1 行目',
  'Line height is not locked by !important': '行の高さが !important で固定されていない',
  'People who lose their place between lines spread them with their own styles, which an inline !important overrules.':
    '行を見失いやすい人は独自のスタイルで行間を広げますが、インラインの !important はそれを打ち消します。',
  '!important locks {0} at {1} times the font size, and readers must be able to raise it to {2}.':
    '!important が {0} をフォントサイズの {1} 倍に固定していますが、利用者が {2} 倍まで広げられる必要があります。',
  'Remove !important from {0}.': '{0} から !important を削除します。',
  'Placeholders have the contrast that other text needs': 'プレースホルダーにも他のテキストと同じコントラストがある',
  'A placeholder often says what to type, and people with low vision can’t read a faint one.':
    'プレースホルダーは入力内容の案内であることが多く、薄いとロービジョンの人には読めません。',
  'Content fits a window 320 pixels wide': 'コンテンツが幅 320 ピクセルのウィンドウに収まる',
  'At 400% zoom a desktop window is that narrow.': 'デスクトップのウィンドウは、400% ズームでこの幅になります。',
  'Scrolling sideways for each line makes reading all but impossible.':
    '1 行ごとに横スクロールが必要では、ほとんど読めません。',
  'In a window 320 pixels wide, this box cuts off {0}.':
    '幅 320 ピクセルのウィンドウでは、このボックスで {0} が見切れます。',
  'In a window 320 pixels wide, this reaches to {0} pixels':
    '幅 320 ピクセルのウィンドウで、これは {0} ピクセルの位置まで達します',
  '{0}, and the page scrolls sideways.': '{0:phrase}。ページが横にスクロールします。',
  'Is anything in it out of view?': '見えなくなる内容はありますか？',
  '{0}, and the page cuts it off.': '{0:phrase}。そのため見切れています。',
  '{0}, and reading it takes sideways scrolling.': '{0:phrase}。読むには横スクロールが必要です。',
  'Use max-width for width, or let it wrap with flex-wrap or overflow-wrap.':
    'width を max-width にするか、flex-wrap や overflow-wrap で折り返してください。',
  'Let the items wrap.': '項目を折り返すようにします。',
  'Let the boxes wrap.': 'ボックスを折り返すようにします。',
  'Let long words break.': '長い単語を途中で改行できるようにします。',
  'Keep the box within the window.': 'ボックスをウィンドウ内に収めます。',
  'Text has a contrast of 7:1, or 4.5:1 if it is large': 'テキストに 7:1（大きな文字は 4.5:1）のコントラスト比がある',
  'This level lets people with moderately low vision read without a magnifier or their own colours.':
    'この水準なら、中程度のロービジョンの人が拡大鏡や独自の配色なしで読めます。',
  'Text has a contrast of 4.5:1, or 3:1 if it is large': 'テキストに 4.5:1（大きな文字は 3:1）のコントラスト比がある',
  'Faint text can’t be read with low vision, with ageing eyes, or on a phone in the sun.':
    '薄いテキストは、ロービジョンの人や高齢の人には読めず、日なたのスマートフォンでも読めません。',
  'Text can be zoomed to 200% and still be read': 'テキストを 200% に拡大しても読める',
  'People with low vision zoom in to read, and lose whatever then no longer fits its box.':
    'ロービジョンの人は拡大して読むため、ボックスに収まらなくなった部分を読めません。',
  'This box cuts off {0}, at 200% zoom and without it.': '200% ズームでも等倍でも、このボックスで {0} が見切れます。',
  'Is there a way to read the rest?': '続きを読む方法はありますか？',
  'At 200% zoom, this box cuts off {0}.': '200% ズームでは、このボックスで {0} が見切れます。',
  'This text is sized by the window, so 400% zoom takes it to only {0}% of its size, and it must reach 200%.':
    'このテキストはウィンドウ基準のサイズのため、400% ズームでも {0}% にしかなりませんが、200% に達する必要があります。',
  'Add a part in rem, as in calc(1rem + 1vw).': 'calc(1rem + 1vw) のように、rem の成分を加えてください。',
  'Text is not cut off when readers space it out': 'テキストの間隔を広げても見切れない',
  'People with dyslexia or low vision widen lines, words and letters, and lose what then no longer fits its box.':
    'ディスレクシアやロービジョンの人は行、単語、文字の間隔を広げるため、ボックスに収まらなくなった部分を読めません。',
  'With the wider text spacing that readers may set, this box cuts off {0}':
    '利用者がテキストの間隔を広げると、このボックスで {0} が見切れます。',
  '{0} with an ellipsis.': '{0:phrase}（省略記号が表示されます）。',
  'Is there another way to read all of it?': '全文を読む方法は他にありますか？',
  'Word spacing is not locked by !important': '単語間隔が !important で固定されていない',
  'People with dyslexia or low vision space words out with their own styles, which an inline !important overrules.':
    'ディスレクシアやロービジョンの人は独自のスタイルで単語間隔を広げますが、インラインの !important はそれを打ち消します。',
  'Another box, or its shadow, lies over this text.': 'このテキストの上に、別のボックスかその影が重なっています。',
  'Is that only for a while, and is the contrast at least {0}:1 without it?':
    '重なるのは一時的で、重なっていないときのコントラスト比は {0}:1 以上ですか？',
  'The icon of a control that has no text has a contrast of 3:1':
    'テキストのないコントロールのアイコンに 3:1 のコントラスト比がある',
  'The icon is all that shows what the control is, and someone with low vision can’t make out a faint one.':
    'コントロールが何であるかを示すのはアイコンだけで、ロービジョンの人は薄いアイコンを見分けられません。',
  'This control has only an icon, whose contrast is {0} and needs 3:1.':
    'このコントロールにはアイコンしかなく、そのコントラスト比は {0:phrase} ですが、3:1 が必要です。',
  'This control has only an icon, whose contrast is {0}, under 3:1.':
    'このコントロールにはアイコンしかなく、そのコントラスト比は {0:phrase} で、3:1 を下回っています。',
  'Give the icon a stronger colour.': 'アイコンの色をよりはっきりさせてください。',
  'Is that the colour that it lies on?': '実際の背景はその色ですか？',
  'The highlight of the item with focus has a contrast of at best {0}.':
    'フォーカスのある項目のハイライトは、コントラストが最大でも {0} です。',
  'Can someone with low vision tell which item that is?': 'ロービジョンの人にも、どの項目かわかりますか？',
};
