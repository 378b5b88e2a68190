import type { Catalogue } from '../translator.js';

/** The summaries of the techniques. One that is also a rule's summary is with that rule. */
export const techniques: Catalogue = {
  'The areas of image maps have a text alternative': 'イメージマップの領域に代替テキストがある',
  'The page has a title element': 'ページに title 要素がある',
  'Links have text that gives their purpose': 'リンクに目的を示すテキストがある',
  'Image buttons have an alt attribute': '画像ボタンに alt 属性がある',
  'Images have an alt attribute': '画像に alt 属性がある',
  'Description lists pair terms with descriptions': '説明リストで用語と説明が対になっている',
  'Cells are tied to their headers by id': 'セルが id で見出しセルに関連付けられている',
  'Labels are tied to their fields': 'ラベルが入力欄に関連付けられている',
  'Lists use list elements': 'リストにリスト要素を使っている',
  'Tabular data uses table markup': '表形式のデータに表のマークアップを使っている',
  'Objects have a text alternative': 'オブジェクトに代替テキストがある',
  'The html element declares the language': 'html 要素で言語を宣言している',
  'Changes of language are marked': '言語の切り替わりが示されている',
  'Header cells have a scope': '見出しセルに scope がある',
  'Fields with no label element are named in another way': 'label 要素のない入力欄に別の方法で名前が付いている',
  'Decorative images have an empty alt and no title': '装飾画像の alt が空で、title がない',
  'Groups of fields have a fieldset and a legend': '入力欄のグループに fieldset と legend がある',
  'Start tags and end tags match': '開始タグと終了タグが対応している',
  'The markup is well-formed': 'マークアップが整形式である',
  'A redirect by meta refresh is instant': 'meta refresh によるリダイレクトが即時に行われる',
  'HTML is used as it is specified': 'HTML を仕様どおりに使っている',
  'No element has an attribute twice': '同じ属性を重複して持つ要素がない',
  'Autocomplete attributes give the purpose of fields': 'autocomplete 属性で入力欄の目的を示している',
};
