import type { Catalogue } from '../translator.js';

export const tables: Catalogue = {
  'In tables with several levels of headers, each cell has a header': '見出しが複数階層の表で、各セルに見出しがある',
  'Such a table can’t be held in the head.': 'このような表の構造は覚えていられません。',
  'A value that is read out with no header at all is meaningless.':
    '見出しなしで読み上げられる値には意味がありません。',
  'This cell has no header.': 'このセルには見出しがありません。',
  'Add a <th> to its row or column, or name one in a headers attribute.':
    '行か列に <th> を追加するか、headers 属性で指定してください。',
  'is the cell itself': 'そのセル自身です',
  'is not a cell of this table': 'この表のセルではありません',
  'Headers attributes refer to cells of the same table': 'headers 属性が同じ表のセルを参照している',
  'The attribute replaces the headers that a screen reader would find by itself.':
    'この属性は、スクリーンリーダーが自動で見つける見出しを置き換えます。',
  'A wrong id leaves the cell with none.': 'id が誤っていると、セルの見出しがなくなります。',
  'The headers attribute names {0}, which {1}.': 'headers 属性は {0} を参照していますが、これは {1:phrase}。',
  'Use the id of the cell’s header.': 'このセルの見出しの id を指定してください。',
  'Remove headers, which names only the cell itself.': 'セル自身だけを参照している headers を削除します。',
  'Each table header belongs to some cells': '表の各見出しに対応するセルがある',
  'A header with no cells is a sign that the data is tied to the wrong headers, and is read out under them.':
    '対応するセルのない見出しは、データが別の見出しに関連付けられて読み上げられている兆候です。',
  'Add its id to the headers attribute of its cells, or make it a <td>.':
    'その id を対応するセルの headers 属性に追加するか、<td> にしてください。',
  'Add the missing cells to its {0}, or make it a <td>.':
    'その {0:phrase} に不足しているセルを追加するか、<td> にしてください。',
  'No cell belongs to the header {0}.': '見出し {0} に対応するセルがありません。',
  'In tables with row and column headers, each header has a scope': '行と列の見出しがある表で、各見出しに scope がある',
  'Without one, each browser guesses which way a header points, and some read it out for the wrong cells.':
    'scope がないと見出しの向きをブラウザーが推測し、別のセルの見出しとして読み上げることがあります。',
  'This table has headers for both rows and columns, but {0} has no scope.':
    'この表には行と列の両方の見出しがありますが、{0} に scope がありません。',
  'This table has headers for both rows and columns, but {0} and {1} more have no scope.':
    'この表には行と列の両方の見出しがありますが、{0} ほか {1} 個に scope がありません。',
  'Add scope="col" or scope="row" to each <th>.': '各 <th> に scope="col" か scope="row" を追加してください。',
  'Add scope="col" or scope="row" to each header.': '各見出しに scope="col" か scope="row" を追加します。',
  'Table headers are not empty': '表の見出しが空ではない',
  'A screen reader names the row or the column of each cell by its header, and has nothing to say for an empty one.':
    'スクリーンリーダーは各セルの行や列を見出しで伝えるため、空では何も伝えられません。',
  'Say what the rows are, or make this corner a {0}.':
    '行が何を表すかを記載するか、この角のセルを {0:phrase} にしてください。',
  'plain cell': '通常のセル',
  'Say what its {0} holds, in text that is hidden from sight if need be.':
    'その {0:phrase} の内容を記載してください。必要なら視覚的に隠したテキストでもかまいません。',
  'This header has no text.': 'この見出しにはテキストがありません。',
  'Make the empty corner a <td>.': '空の角のセルを <td> にします。',
  'Browsers do not know scope={0}.': 'ブラウザーは scope={0} を認識しません。',
  'Use "col" for a column’s header or "row" for a row’s.':
    '列の見出しには "col"、行の見出しには "row" を使ってください。',
  'This header is at the top of a column, but scope="row" ties it to its row.':
    'この見出しは列の先頭にありますが、scope="row" により行に関連付けられています。',
  'This header starts a row of data, but scope="col" ties it to its column.':
    'この見出しはデータ行の先頭にありますが、scope="col" により列に関連付けられています。',
  'The scope of a header cell is valid, and points the right way': '見出しセルの scope が有効で、向きも正しい',
  'The scope tells a screen reader which cells a header belongs to.':
    'scope は、見出しがどのセルに対応するかをスクリーンリーダーに伝えます。',
  'A wrong one attaches it to the wrong cells.': '誤っていると、別のセルに関連付けられます。',
  'only one row': '行が 1 つだけです',
  'only one column': '列が 1 つだけです',
  'holds <{0}>': '<{0}> を含んでいます',
  'Add role="presentation" to the table that is for layout.': 'レイアウト用の表に role="presentation" を追加します。',
  'a summary attribute': 'summary 属性',
  'cells with headers or scope attributes': 'headers 属性や scope 属性のあるセル',
  'Layout tables use no header markup': 'レイアウトテーブルが見出しのマークアップを使っていない',
  'Either the table holds data and its role hides the headers from screen readers, or the headers mean nothing.':
    'データの表ならロールが見出しをスクリーンリーダーから隠してしまい、そうでなければ見出しに意味がありません。',
  'This table is marked as layout, but has {0}.': 'この表はレイアウト用とされていますが、{0:phrase} があります。',
  'Remove the role if it holds data, or else that markup.':
    'データの表ならロールを、そうでなければそのマークアップを削除してください。',
  'Remove the role, as a table with headers holds data.': '見出しのある表はデータの表なので、ロールを削除します。',
  'Remove the summary.': 'summary を削除します。',
  'Data tables have a caption': 'データテーブルにキャプションがある',
  'Screen reader users jump from table to table, past the text around them, and tell them apart by their captions.':
    'スクリーンリーダーの利用者は周囲のテキストを飛ばして表の間を移動し、キャプションで区別します。',
  'Add a <caption> that says what it holds, or point aria-labelledby at its heading.':
    '内容を表す <caption> を追加するか、見出しを aria-labelledby で参照してください。',
  'Add an aria-label, or point aria-labelledby at its heading.':
    'aria-label を追加するか、見出しを aria-labelledby で参照してください。',
  'This table has no caption.': 'この表にはキャプションがありません。',
  'Data tables have header cells': 'データテーブルに見出しセルがある',
  'A screen reader names the column as it moves from cell to cell.':
    'スクリーンリーダーは、セルを移動するたびに列の見出しを読み上げます。',
  'Without header cells it reads bare values.': '見出しセルがないと、値だけが読み上げられます。',
  'Make its cells <th> (or role="columnheader").': 'そのセルを <th>（または role="columnheader"）にしてください。',
  'The <thead> of this table has no header cells.': 'この表の <thead> に見出しセルがありません。',
  'The first row of this table looks like column headers, but is not marked as such.':
    'この表の 1 行目は列見出しに見えますが、そのようにマークアップされていません。',
  'The first row of this table names the figures below it, but is not marked as headers.':
    'この表の 1 行目は下の数値の項目名ですが、見出しとしてマークアップされていません。',
  'This table has no header cells.': 'この表には見出しセルがありません。',
  'Does its first row or column name the others?': '最初の行か列は、他のセルの項目名ですか？',
  'If so, use <th> there.': 'その場合は、そこに <th> を使ってください。',
  'Make the cells of the first row column headers.': '1 行目のセルを列見出しにします。',
  'Tables hold data, and do not lay out the page': '表をレイアウトではなくデータに使っている',
  'A screen reader may announce rows and columns that mean nothing, and the cells do not stack on a narrow screen.':
    '意味のない行や列が読み上げられることがあり、狭い画面でもセルが縦に並びません。',
  'This table seems to be for layout: it has no headers and {0}.':
    'この表はレイアウト用のようです。見出しがなく、{0:phrase}。',
  'Use CSS grid or flexbox, or add role="presentation".':
    'CSS の grid や flexbox を使うか、role="presentation" を追加してください。',
  'Tables are not inside other tables': '表が入れ子になっていない',
  'A screen reader’s table keys work on one table at a time, so people lose their place and the outer headers.':
    'スクリーンリーダーの表の操作は 1 つの表ごとに働くため、現在位置や外側の見出しを見失います。',
  'This table is inside another.': 'この表は別の表の中にあります。',
  'Merge the two or move it out, or give role="presentation" to one that is only for layout.':
    '2 つを統合するか、外に移すか、レイアウト用の表に role="presentation" を指定してください。',
  'The rows of a table are of one length': '表の各行の長さがそろっている',
  'A screen reader that moves down a column stops at the gap, and a missing cell puts the rest under the wrong headers.':
    '列を下に移動するスクリーンリーダーは欠けた箇所で止まり、セルが欠けると残りが別の見出しの下にずれます。',
  'Row {0} of this table fills {1} column, and row {2} fills {3}.':
    'この表の {0} 行目は {1} 列分ですが、{2} 行目は {3} 列分あります。',
  'Row {0} of this table fills {1} columns, and row {2} fills {3}.':
    'この表の {0} 行目は {1} 列分ですが、{2} 行目は {3} 列分あります。',
  'Add the missing cells, or correct {0}.': '不足しているセルを追加するか、{0} を修正してください。',
};
