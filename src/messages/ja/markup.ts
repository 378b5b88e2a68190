import type { Catalogue } from '../translator.js';

export const markup: Catalogue = {
  'No tag has an attribute twice': 'タグに属性の重複がない',
  'A browser keeps the first value and drops the other, which may be the label or the state that was meant.':
    'ブラウザーは最初の値だけを使うため、意図したラベルや状態が捨てられることがあります。',
  'the CSS font properties': 'CSS のフォント関連プロパティ',
  'the CSS font-size property, or a heading': 'CSS の font-size プロパティか見出し',
  '<strong>, if the text is important': '重要なテキストなら <strong>',
  'the CSS text-align or margin property': 'CSS の text-align か margin プロパティ',
  'the CSS font and color properties': 'CSS の font と color プロパティ',
  'the CSS columns property': 'CSS の columns プロパティ',
  'the CSS white-space property': 'CSS の white-space プロパティ',
  'the CSS margin property': 'CSS の margin プロパティ',
  'Obsolete presentational elements are not used': '廃止された装飾用の要素を使っていない',
  'They give text a look but no meaning, so a screen reader passes on nothing of what the look says.':
    '見た目を変えるだけで意味を持たないため、見た目が表す情報はスクリーンリーダーに伝わりません。',
  '<{0}> is no longer part of HTML.': '<{0}> は HTML から廃止されています。',
  'Use <{0}>, which browsers draw in the same way.': 'ブラウザーでの表示が同じ <{0}> を使います。',
  'Ids are unique': 'id が一意である',
  'A link, a script or a label that is added later finds only the first element with the id.':
    '後から追加したリンク、スクリプト、ラベルは、その id を持つ最初の要素しか見つけられません。',
  'An earlier {0} also has the id {1}.': '前にある {0} も id が {1} です。',
  'Give each its own id.': 'それぞれに固有の id を付けてください。',
  'Change the id to {0}.': 'id を {0} に変更します。',
  'Check any style or script that uses the old one.': '元の id を使うスタイルやスクリプトを確認してください。',
  'Pages start with a doctype': 'ページが DOCTYPE で始まる',
  'Without one, a browser lays the page out by the quirks of old browsers, and text in tables ignores the page’s font size.':
    'DOCTYPE がないと古いブラウザーとの互換モードで表示され、表内のテキストにページのフォントサイズが適用されません。',
  'This page has no doctype.': 'このページには DOCTYPE がありません。',
  'Put <!doctype html> before all else.': '先頭に <!doctype html> を記述してください。',
  'Add a doctype.': 'DOCTYPE を追加します。',
  'The page then leaves quirks mode, so check its layout.':
    '互換モードではなくなるため、レイアウトを確認してください。',
  'At line {0}, column {1}, {2}': '{0} 行 {1} 列: {2:phrase}',
  'Tags, comments and character references are well formed': 'タグ、コメント、文字参照の構文が正しい',
  'A stray quotation mark or bracket can cut a label short, or swallow the content after it.':
    '余分な引用符や山かっこがあると、ラベルが途切れたり、後続の内容が失われたりします。',
  'Start and end tags match, and nest properly': '開始タグと終了タグが対応し、正しく入れ子になっている',
  'A browser guesses where such an element ends, so content may land in the wrong link, list or landmark.':
    'ブラウザーが要素の終わりを推測するため、内容が意図しないリンク、リスト、ランドマークに入ることがあります。',
  'this tag has the attribute {0} again, and browsers use only the first.':
    'このタグでは属性 {0} が重複しており、ブラウザーは最初のものだけを使います。',
  'Merge them, or remove one.': '統合するか、一方を削除してください。',
  'a character reference has no semicolon.': '文字参照にセミコロンがありません。',
  'Add one, or write a plain & as &amp;.': '追加するか、単なる & なら &amp; と書いてください。',
  'this character reference does not exist.': 'この文字参照は存在しません。',
  'Correct it, or write & as &amp;.': '修正するか、& を &amp; と書いてください。',
  'this character reference stands for a character that HTML does not allow.':
    'この文字参照は、HTML で使えない文字を表しています。',
  'Correct it.': '修正してください。',
  'there is a control character or the like.': '制御文字などが含まれています。',
  'Remove it, or correct the encoding.': '削除するか、文字コードを修正してください。',
  'the doctype is malformed or misplaced.': 'DOCTYPE の形式か位置が正しくありません。',
  'Start the page with <!doctype html>, and have no other.':
    '<!doctype html> をページの先頭に 1 つだけ記述してください。',
  'the page ends inside a comment.': 'コメントの途中でページが終わっています。',
  'End it with -->.': '--> で閉じてください。',
  'the page ends inside a tag.': 'タグの途中でページが終わっています。',
  'Look for a missing quotation mark or >.': '引用符や > の抜けがないか確認してください。',
  'this comment is malformed.': 'このコメントの形式が正しくありません。',
  'Write it as <!-- text -->, with no other comment inside.':
    '<!-- text --> の形で書き、中に別のコメントを入れないでください。',
  'HTML has no CDATA sections, so browsers hide this one.':
    'HTML に CDATA セクションはないため、ブラウザーはこれを表示しません。',
  'Write its text plainly.': '通常のテキストとして書いてください。',
  '<? starts an XML declaration or server code, which is no part of HTML.':
    '<? は XML 宣言やサーバー側コードの始まりで、HTML の構文ではありません。',
  'Keep it out of the page.': 'ページに含めないでください。',
  'this < starts no tag.': 'この < はタグの始まりになっていません。',
  'Correct the tag, or write a plain < as &lt;.': 'タグを修正するか、単なる < なら &lt; と書いてください。',
  'an end tag has more than its name in it.': '終了タグに名前以外のものが含まれています。',
  'Remove the rest.': '名前以外を削除してください。',
  'there is a stray / in a tag.': 'タグ内に余分な / があります。',
  'Remove it, or put the value that it is part of in quotation marks.':
    '削除するか、それを含む値を引用符で囲んでください。',
  'there is no space between two attributes.': '属性の間に空白がありません。',
  'Add one, or look for a stray quotation mark.': '空白を入れるか、余分な引用符がないか確認してください。',
  'an attribute has = but no value.': '属性に = がありますが、値がありません。',
  'Give it one, or remove the =.': '値を指定するか、= を削除してください。',
  'a value with no quotation marks holds one of " \' < = `.':
    '引用符のない値に " \' < = ` のいずれかが含まれています。',
  'Put the value in quotation marks.': '値を引用符で囲んでください。',
  'an attribute’s name holds one of " \' < =.': '属性名に " \' < = のいずれかが含まれています。',
  'Look for a missing = or >, or a stray quotation mark.': '= や > の抜け、余分な引用符がないか確認してください。',
  'the slash does not end this {0}, as only tags such as <br> can end themselves.':
    'スラッシュではこの {0} は閉じられません。単独で完結できるのは <br> などのタグだけです。',
  'Write {0}.': '{0} と書いてください。',
  'this {0} ends with {1}.': 'この {0} が {1} で閉じられています。',
  'Make the two tags the same.': '2 つのタグをそろえてください。',
  'this {0} is not in a table, so browsers drop the tag.': 'この {0} は表の中にないため、ブラウザーに無視されます。',
  'Put it in one': '表の中に入れてください。',
  'this {0} can’t be straight inside a {1}.': 'この {0} は {1} の直下には置けません。',
  'Put it in a cell, or outside the table': 'セルの中か、表の外に置いてください。',
  'this {0} is inside another, so browsers drop the tag.':
    'この {0} は別のフォームの中にあるため、ブラウザーに無視されます。',
  'End the first form before it': 'その前に最初のフォームを閉じてください。',
  'the {0} at line {1}, column {2}': '{1} 行 {2} 列の {0}',
  'at line {0}, column {1}': '{0} 行 {1} 列',
  'the end of the page': 'ページの末尾',
  'this {0} is still open at {1}.': 'この {0} は、{1:phrase} の時点で閉じられていません。',
  'Add the missing {0}.': '不足している {0} を追加してください。',
  'this {0} ends at {1}, and not at its {2} {3}, as {4} can’t hold {5}.':
    '{4} は {5} を含められないため、この {0} は {3:phrase} の {2} ではなく、{1:phrase} で終了します。',
  'End it sooner, or use another element.': 'もっと前で閉じるか、別の要素を使ってください。',
  'this {0} ends {1}, after {2} that it started in.':
    'この {0} は、外側の要素を閉じる {2:phrase} より後の {1:phrase} で閉じられています。',
  'End the inner element first.': '内側の要素を先に閉じてください。',
  '{0} comes after {1}.': '{0:phrase} が {1} の後にあります。',
  'Move it into the body.': 'body の中に移してください。',
  'there is a second {0}.': '2 つ目の {0} があります。',
  '{0} can only be in the body, but comes before the {1} {2}.':
    '{0:phrase} は body の中にしか置けませんが、{2:phrase} の {1} より前にあります。',
  'Move it before that.': 'その前に移してください。',
  '{0} takes no end tag': '{0} に終了タグは不要です',
  'no {0} is open here': 'ここで開いている {0} はありません',
  'there is a stray {0}: {1}.': '余分な {0} があります: {1:phrase}。',
};
