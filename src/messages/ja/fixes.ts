import type { Catalogue } from '../translator.js';

/** What a fix does to the source, and why there is none. */
export const fixes: Catalogue = {
  'It can’t take the change in its encoding, {0}.': '文字コード {0} では、この変更を表現できません。',
  'It has the same path as another address, whose changes are in the patch.':
    '別のアドレスとパスが同じで、パッチにはそちらの変更が入っています。',
  'a change to {0} shows only after a build, which the option "build" runs':
    '{0:any} の変更はビルドするまで反映されません（ビルドはオプション "build" で実行します）',
  'a change to {0} shows only after a build, which --build runs':
    '{0:any} の変更はビルドするまで反映されません（ビルドは --build で実行します）',
  'the server did not show the change to {0}, and may need a restart or a build for that':
    'サーバーが {0:any} の変更を反映しませんでした（再起動かビルドが必要な可能性があります）',
  'another run is trying fixes in {0}': '別の実行が {0:any} で修正を試しています',
  'no journal can be kept in {0}': '{0:any} にジャーナルを保存できません',
  'the encoding of {0} can’t hold it': '{0:any} の文字コードではこの変更を表現できません',
  '{0} can’t be written: {1}': '{0:any} に書き込めません: {1:cause}',
  '{0} was saved while fixes were being tried in it, and may still hold some.':
    '{0:any} は修正を試している間に保存されたため、その一部が残っている可能性があります。',
  'Its earlier text is in {0}.': '以前の内容は {0:any} にあります。',
  '{0} holds fixes that were being tried, and can’t be written.':
    '{0:any} には試していた修正が残っていますが、書き込めません。',
  'The next run tries again.': '次回の実行で再試行します。',
  'Restored {0}, in which an earlier run was trying fixes when it was killed.':
    '以前の実行が修正を試している途中で強制終了されたため、{0:any} を元に戻しました。',
  'The watchdog did not start.': '監視プロセスを起動できませんでした。',
  'The project is too large.': 'プロジェクトが大きすぎます。',
  'Many pages may share this template, and each needs a title of its own':
    'このテンプレートは複数のページで共有されている可能性があり、ページごとに固有のタイトルが必要です',
  'Markdown makes this <{0}>, and has no way to write the change':
    'この <{0}> は Markdown が生成しており、Markdown ではこの変更を記述できません',
  'The build did not end within ten minutes.': 'ビルドが 10 分以内に終わりませんでした。',
  'The build failed: {0}': 'ビルドに失敗しました: {0:any}',
  'The build failed, and printed nothing.': 'ビルドに失敗しました。出力はありません。',
  'No shade of {0} has enough contrast here': '{0:any} の明るさをどう変えても、ここでは十分なコントラストになりません',
  'No shade of {0} has enough contrast in all the places that share it':
    '{0:any} の明るさをどう変えても、共有するすべての箇所で十分なコントラストにはなりません',
  'Add a rule that gives {0} the {1} {2}.': '{0:any} の {1} を {2:any} にするルールを追加します。',
  'It is not sure where the element gets the class {0}': '要素がクラス {0:any} をどこから得ているか特定できません',
  'Change {0} to {1}.': '{0:any} を {1:any} に変更します。',
  'Change {0} from {1} to {2}.': '{0} を {1:any} から {2:any} に変更します。',
  'Change {0} from {1} to {2} for {3}.': '{3:any} の {0} を {1:any} から {2:any} に変更します。',
  'Override {0} from {1} to {2}.': '{0} を {1:any} から {2:any} に上書きします。',
  'Override {0} from {1} to {2} for {3}.': '{3:any} の {0} を {1:any} から {2:any} に上書きします。',
  'A spread may set this element’s {0}, so it must be mended where the props come from':
    'この要素の {0} はスプレッド構文で設定される可能性があるため、props の渡し元で修正する必要があります',
  'A script sets this {0} attribute': 'この {0} 属性はスクリプトが設定しています',
  'The value of {0} is an expression, so it must be mended by hand':
    '{0} の値は式のため、手作業で修正する必要があります',
  'This element has {0} already': 'この要素にはすでに {0} があります',
  'The types of this element’s ref or handlers may say that it is a <{0}>, so it must be mended by hand':
    'この要素の ref やハンドラーの型が <{0}> を前提としている可能性があるため、手作業で修正する必要があります',
  'The tag comes from {0}, so it must be mended by hand': 'タグは {0} が生成するため、手作業で修正する必要があります',
  'The change would remove code from this element, so it must be mended by hand':
    '変更するとこの要素のコードが失われるため、手作業で修正する必要があります',
  '<{0}> can have no content': '<{0}> は内容を持てません',
  'This element’s content comes from {0}, so it must be mended by hand':
    'この要素の内容は {0} に由来するため、手作業で修正する必要があります',
  'This element has a key, which a new parent would have to take':
    'この要素には key があり、新しい親要素に移す必要があります',
  'A condition, a loop or a slot applies to this tag alone, so the markup around it must be changed by hand':
    '条件、ループ、またはスロットがこのタグだけに適用されているため、周囲のマークアップは手作業で変更する必要があります',
  'This tag takes the attributes of its component’s use, so the markup around it must be changed by hand':
    'このタグはコンポーネントの使用箇所の属性を受け取るため、周囲のマークアップは手作業で変更する必要があります',
  'This template is a string that can’t hold the change as it is':
    'このテンプレートは文字列であり、この変更をそのままでは含められません',
  'JSX has no way to write a doctype': 'JSX では DOCTYPE を記述できません',
  '<{0}> makes this element in code of its own, and may not pass a change on':
    '<{0}> は自身のコードでこの要素を生成するため、変更が伝わらない可能性があります',
  'This {0} renders {1} elements, and each needs a value of its own':
    'この {0} は {1} 個の要素を描画し、それぞれに別の値が必要です',
  'Several pages may share this title, so give each its own in the metadata of its page':
    'このタイトルは複数のページで共有されている可能性があるため、各ページの metadata にそれぞれのタイトルを指定してください',
  'This {0} renders the items of a list, and each needs a value of its own':
    'この {0} はリストの項目を描画し、それぞれに別の値が必要です',
  'This element’s {0} comes from an expression, so one value may not suit all that it renders':
    'この要素の {0} は式に由来するため、1 つの値では描画されるすべてに合わない可能性があります',
  'React takes no text for {0}, so it must be set by hand':
    'React の {0} には文字列を指定できないため、手作業で設定する必要があります',
  'The parser implied this <{0}>, so it has no tag to change':
    'この <{0}> はパーサーが補ったもので、変更できるタグがありません',
  'This <{0}> has no end tag': 'この <{0}> には終了タグがありません',
  'the finding was still there.': '問題が解消しませんでした',
  'Dropped "{0}", as {1}': '「{0:cause}」は見送りました: {1:phrase}',
  'A script made this element, so it must be mended there':
    'この要素はスクリプトが生成したため、スクリプト側で修正する必要があります',
  'The element was not found in the source': 'ソース内に要素が見つかりませんでした',
  'The colour is shared, and no one value suits all that use it':
    'この色は共有されており、すべての使用箇所に合う値がありません',
  'This takes an override.': '上書きが必要です。',
  '{0}, and its source is {1}': '{0:phrase}。元のソースは {1:any} です',
  'Its style attribute would beat a new rule, and a script sets that or it has character references':
    'style 属性が新しいルールより優先されますが、その属性はスクリプトが設定しているか、文字参照を含んでいます',
  'The page has no <head> in its source to take a new rule':
    'ページのソースに、新しいルールを追加できる <head> がありません',
  'keep the page from being checked ({0})': 'ページを検査できなくなります（{0:cause}）',
  'bring a new {0} finding: {1}': '{0} の問題が新たに生じます: {1:cause}',
  'make a {0} finding worse: {1}': '{0} の問題が悪化します: {1:cause}',
  'keep a script from rendering the page.': 'スクリプトがページを描画できなくなります',
  'keep a style sheet from loading.': 'スタイルシートを読み込めなくなります',
  'also change the {0} of {1} from {2} to {3}.': '{1:any} の {0} まで {2:any} から {3:any} に変わります',
  'also resize {0} from {1} to {2} pixels.': '{0:any} の大きさまで {1} から {2} ピクセルに変わります',
  'also move {0}.': '{0:any} まで移動します',
  'take {0} off the page.': '{0:any} がページから消えます',
  'the finding could not be tested again with it in place.': '修正を適用した状態で、この問題を再検査できませんでした',
  'A new rule would have to name {0}, which a build makes up, so the style must be mended in its source':
    '新しいルールにはビルドで生成される名前 {0:any} が必要になるため、スタイルの元のソースで修正する必要があります',
  'on {0} it would {1}': '{0:any} で {1:phrase}',
  '{0} could not be checked again.': '{0:any} を再検査できませんでした。',
  '{0} is a link that leads back to itself.': '{0:any} は自分自身を指すリンクです。',
  'It changed while it was being checked.': '検査中に変更されました。',
  'It can’t be written: {0}.': '書き込めません: {0:any}。',
  'The rule’s fix threw an error: {0}': 'ルールの修正処理でエラーが発生しました: {0:any}',
  'This style sheet is in no file as it is, so a script or a build may have made it':
    'このスタイルシートと同じ内容のファイルがなく、スクリプトかビルドで生成された可能性があります',
  '{0}, most likely from {1}': '{0:phrase}。生成元はおそらく {1:any} です',
  'A sheet that is in no file has an obstacle, and is never edited.': 'ファイルにないスタイルシートは編集できません。',
  'An edit is for another version of {0}.': '編集内容が {0:any} の別のバージョンに対するものです。',
  '{0}, and {1}': '{0:phrase}。また、{1:phrase}',
  '{0} changed while it was being checked': '{0:any} は検査中に変更されました',
  '{0} belongs to another site': '{0:any} は別のサイトのものです',
  '{0} is not the same as any file in the root': '{0:any} はルート内のどのファイルとも一致しません',
  '{0} lies outside the working folder': '{0:any} は作業フォルダーの外にあります',
  '{0} is minified or generated': '{0:any} は圧縮または生成されたファイルです',
  '{0} is in node_modules': '{0:any} は node_modules 内にあります',
  '{0} lies outside the root, which --root sets': '{0:any} は --root で指定するルートの外にあります',
  '{0} is a template, so its pages must be built and checked':
    '{0:any} はテンプレートのため、ページをビルドして検査する必要があります',
  '{0} is read-only': '{0:any} は読み取り専用です',
};
