import type { Catalogue } from '../translator.js';

export const language: Catalogue = {
  'Text runs in the direction of its script': 'テキストの方向が文字体系に合っている',
  'In the wrong direction, punctuation lands at the wrong end, and numbers and foreign words change places.':
    '方向が誤っていると、句読点が反対側に付き、数字や外国語の語順が入れ替わります。',
  'left to right': '左から右',
  'right to left': '右から左',
  '{0} is in a script that runs {1}, but is set {2}.':
    '{0} は {1:phrase} に書く文字ですが、{2:phrase} に設定されています。',
  'Add dir="{0}" to its element, or to <html> if the whole page is in that script.':
    'その要素に、ページ全体がその文字なら <html> に、dir="{0}" を追加してください。',
  'The dir attribute is ltr, rtl or auto': 'dir 属性が ltr、rtl、auto のいずれかである',
  'Browsers ignore dir={0}.': 'ブラウザーは dir={0} を無視します。',
  'Use "ltr" for text that runs left to right, "rtl" for right to left, or "auto".':
    '左から右のテキストには "ltr"、右から左には "rtl"、または "auto" を使ってください。',
  'Write it with a hyphen: {0}.': '{0} のようにハイフンで書いてください。',
  'Use a language code such as "en", "de" or "pt-BR".': '"en"、"de"、"pt-BR" などの言語コードを使ってください。',
  'lang={0} is not a known language.': 'lang={0} は既知の言語ではありません。',
  'Set lang={0}, {1}.': 'lang={0} を設定します（{1:phrase}）。',
  'which the markup already names': 'マークアップにすでに指定がある言語',
  'as the text reads as {0}': 'テキストが {0:language} と判定されたため',
  'as most of the text reads as {0}': 'テキストの大部分が {0:language} と判定されたため',
  'as the passage reads as {0}': 'この箇所が {0:language} と判定されたため',
  'lang={0} says that this {1} is in {2}': 'lang={0} は、この {1:phrase} が {2:language} であることを示しています',
  '{0}, but most of it reads as {1}, such as {2}.':
    '{0:phrase} が、大部分は {2} のように {1:language} と判定されました。',
  'Is most of it in {0}, such as {1}?': '大部分は {1} のように {0:language} ですか？',
  'Change it to lang={0}.': 'lang={0} に変更してください。',
  'Change it to lang={0}, or put that on each passage in that language.':
    'lang={0} に変更するか、その言語の各箇所に指定してください。',
  'If so, change it to lang={0}.': 'その場合は、lang={0} に変更してください。',
  'If so, change it to lang={0}, or put that on each passage in that language.':
    'その場合は、lang={0} に変更するか、その言語の各箇所に指定してください。',
  'most of this page, with {0},': 'このページの大部分（{0} など）',
  'Is {0} in {1}, as lang={2} says?': '{0:phrase} は、lang={2} のとおり {1:language} ですか？',
  'If not, change lang to the language that it is in.': 'そうでなければ、lang を実際の言語に変更してください。',
  'A page’s language that can’t be detected is the declared one': '自動判定できないページの言語が宣言どおりである',
  'Detection needs whole sentences in a language that it knows.': '判定には、対応する言語の完全な文が必要です。',
  'Elsewhere, a wrong language goes unnoticed.': 'それ以外では、言語の誤りが見逃されます。',
  'The page is written in the language that it declares': 'ページが宣言どおりの言語で書かれている',
  'A screen reader pronounces the text by the rules of the declared language, which makes any other hard to follow.':
    'スクリーンリーダーは宣言された言語の規則で発音するため、他の言語は聞き取りにくくなります。',
  'The page’s language is a known one': 'ページの言語が既知の言語である',
  'A screen reader ignores a language that it does not know, and reads the page in the wrong voice.':
    'スクリーンリーダーは不明な言語を無視し、誤った音声でページを読み上げます。',
  'Pages declare their language': 'ページが言語を宣言している',
  'With the wrong one, the words are hard to make out.': '音声が合っていないと、言葉を聞き取りにくくなります。',
  'Browsers ignore xml:lang in HTML.': 'HTML ではブラウザーは xml:lang を無視します。',
  'This page does not say what language it is in.': 'このページには言語の指定がありません。',
  'Add a lang attribute to <html>, such as lang="en" for English.':
    '<html> に、日本語なら lang="ja" のように lang 属性を追加してください。',
  'A passage’s language that can’t be detected is the declared one': '自動判定できない箇所の言語が宣言どおりである',
  'A word or two is too little to detect a language by, yet the wrong voice garbles it all the same.':
    '1、2 語では言語を判定できませんが、音声が合っていなければやはり聞き取れません。',
  'Passages in another language say so': '別の言語の箇所に言語の指定がある',
  'A screen reader keeps to the page’s voice unless a passage declares its own language, and garbles the words.':
    'その箇所に言語の指定がないと、スクリーンリーダーはページの音声のまま読み、聞き取れなくなります。',
  'lang={0} says that {1} is in {2}': 'lang={0} は、{1} が {2:language} であることを示しています',
  '{0}, but it reads as {1}.': '{0:phrase} が、{1:language} と判定されました。',
  'Add lang={0} to its element, and to each other passage in that language.':
    'その要素と、同じ言語の他の各箇所に lang={0} を追加してください。',
  'If so, add lang={0} to its element, and to each other passage in that language.':
    'その場合は、その要素と、同じ言語の他の各箇所に lang={0} を追加してください。',
  'Is it in {0}, and more than a name or a technical term?':
    'これは {0:language} で、固有名詞や専門用語以外のものですか？',
  'Each passage is written in the language that it declares': '各箇所が宣言どおりの言語で書かれている',
  'A screen reader changes voice for a passage with a language of its own.':
    'スクリーンリーダーは、言語の指定がある箇所で音声を切り替えます。',
  'The wrong voice garbles it.': '音声が合っていないと聞き取れません。',
  'The language of each passage is a known one': '各箇所の言語が既知の言語である',
  'A screen reader changes voice for a passage only if it knows the language that is given.':
    'スクリーンリーダーが音声を切り替えるのは、指定された言語を認識できる場合だけです。',
};
