import type { Catalogue } from '../translator.js';

export const text: Catalogue = {
  'Inline styles for text are not !important': 'テキストのインラインスタイルに !important がない',
  'They overrule the extensions and style sheets with which people give a page the colours and type that they can read.':
    '利用者が読みやすい色や書体にするための拡張機能やスタイルシートより優先されてしまいます。',
  '!important in this style attribute locks {0} against readers’ own styles.':
    'この style 属性の !important により、利用者のスタイルで {0:phrase} を変更できません。',
  'Remove it, or move the style to a style sheet.': '削除するか、スタイルをスタイルシートに移してください。',
  'Lines of text are not very long': 'テキストの行が長すぎない',
  'At the end of a long line it is hard to find the start of the next, above all with dyslexia or a magnifier.':
    '行が長いと次の行頭を見つけにくく、ディスレクシアの人や拡大鏡の利用者には特に困難です。',
  'Lines here run to about {0} characters.': 'ここでは 1 行が約 {0} 文字あります。',
  'Give the text a max-width, such as 35em.': 'テキストに 35em などの max-width を指定してください。',
  'Long passages are not in capitals': '長い文章がすべて大文字になっていない',
  'Words in capitals all have one shape, which slows every reader, and people with dyslexia most.':
    '大文字だけの単語は形が似るため誰でも読むのが遅くなり、ディスレクシアの人には特に負担です。',
  '{0} words in a row are in capitals, from {1}.': '{1} から {0} 語続けて大文字になっています。',
  'Use ordinary case, with bold for what matters most.': '通常の表記にし、特に重要な箇所は太字にしてください。',
  'Long passages are not in italics': '長い文章が斜体になっていない',
  'Slanted letters crowd each other, and are hard to read at length with dyslexia or low vision.':
    '斜体は文字が詰まって見え、ディスレクシアやロービジョンの人には長文が読みにくくなります。',
  '{0} characters in a row are in italics, from {1}.': '{1} から {0} 文字続けて斜体になっています。',
  'Keep italics for a few words, and set a passage off by an indent or a border.':
    '斜体は数語にとどめ、文章は字下げや枠線で区別してください。',
  'Lines, words and letters are not squeezed together': '行、単語、文字の間隔が詰まりすぎていない',
  'People with low vision or dyslexia run tight letters together, and slip from one tight line to the next.':
    'ロービジョンやディスレクシアの人には詰まった文字がつながって見え、詰まった行は読み違えやすくなります。',
  'The {0} of this text is {1} times its font size.': 'このテキストの {0} はフォントサイズの {1} 倍です。',
  'Use about 1.5.': '1.5 程度にしてください。',
  'Use 0 or more.': '0 以上にしてください。',
  'Paragraphs are not justified': '段落が両端揃えになっていない',
  'Uneven gaps between words make people with dyslexia lose their place, and grow wide under a magnifier.':
    '単語間隔が不ぞろいだとディスレクシアの人は読む位置を見失い、拡大鏡では隙間がさらに広がります。',
  'This text is justified, which leaves uneven gaps between its words.':
    'このテキストは両端揃えのため、単語間隔が不ぞろいになります。',
  'Use text-align: start.': 'text-align: start を使ってください。',
  'Text is not very small': 'テキストが小さすぎない',
  'Many people can’t read it without zooming, and few will zoom for one line.':
    '拡大しないと読めない人が多く、1 行のために拡大する人はほとんどいません。',
  'This text is {0}px high.': 'このテキストの大きさは {0}px です。',
  'Make it at least 12px, and body text 16px.': '12px 以上にし、本文は 16px にしてください。',
  'Only links are underlined': '下線をリンクだけに使っている',
  'People try to click underlined text, and then trust real links less.':
    '下線付きのテキストをクリックしようとして失敗し、本物のリンクも信用されにくくなります。',
  '{0} is underlined like a link, but is not one.': '{0} にはリンクのような下線がありますが、リンクではありません。',
  'Remove the underline, and use <em> or <strong> for stress.':
    '下線を削除し、強調には <em> か <strong> を使ってください。',
  'Use <em> for stress.': '強調には <em> を使います。',
};
