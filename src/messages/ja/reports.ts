import type { Catalogue } from '../translator.js';

/** Japanese has one form for any number. */
const counted = (one: string, many: string, japanese: string): Catalogue => ({ [one]: japanese, [many]: japanese });

export const reports: Catalogue = {
  ...counted('{0} error', '{0} errors', 'エラー {0} 件'),
  ...counted('{0} warning', '{0} warnings', '警告 {0} 件'),
  ...counted('{0} question', '{0} questions', '要確認 {0} 件'),
  ...counted('{0} finding', '{0} findings', '指摘 {0} 件'),
  ...counted('{0} page', '{0} pages', '{0} ページ'),
  ...counted('{0} place', '{0} places', '{0} か所'),
  ...counted('{0} file', '{0} files', '{0} 個のファイル'),
  ...counted('{0} cause', '{0} causes', '原因 {0} 件'),
  ...counted('{0} address', '{0} addresses', '{0} 件のアドレス'),
  ...counted('{0} control', '{0} controls', '{0} 個のコントロール'),
  ...counted('{0} state', '{0} states', '{0} 件の状態'),
  ...counted('{0} story', '{0} stories', '{0} 件のストーリー'),
  ...counted('{0} criterion', '{0} criteria', '{0} 件の達成基準'),
  ...counted('{0} more finding', '{0} more findings', 'さらに {0} 件の指摘'),
  ...counted('{0} more page', '{0} more pages', 'ほか {0} ページ'),
  ...counted('{0} more place', '{0} more places', 'ほか {0} か所'),
  '{0}, {1} and {2}': '{0:phrase}、{1:phrase}、{2:phrase}',
  '{0} on {1}': '{0}（{1}）',
  '{0} and {1} more': '{0} ほか {1} 件',
  '… and {0}': '… {0}',
  '… and {0} more': '… ほか {0} 件',
  '… and {0} with other values': '… ほかに値の異なるものが {0}',
  'and {0} like it': 'ほか同様のもの {0} 件',

  // Findings
  error: 'エラー',
  warning: '警告',
  question: '要確認',
  untested: '未検査',
  notes: '注記',
  'not checked': '検査不能',
  'On {0}': '該当ページ: {0}',
  'Also on {0}': 'ほかの該当ページ: {0}',
  'Linked from {0}': 'リンク元: {0}',
  'Seen only at {0}.': '{0} でのみ発生します。',
  'Untested: {0}': '未検査: {0}',
  'It led to {0}, which was checked in its place.': '{0} に転送されたため、転送先を検査しました。',
  'A script made this element.': 'この要素はスクリプトが生成したものです。',
  'The parser implied this element, which has no tag.': 'この要素はパーサーが補ったもので、対応するタグがありません。',
  'fix:': '修正:',
  'suggestion:': '修正案:',
  'verified fix:': '検証済みの修正:',
  'verified suggestion:': '検証済みの修正案:',
  'no fix: {0}': '自動修正なし: {0}',

  // The summary
  'One change removes {0} of {1}': '1 か所の変更で、{1}のうち {0} 件を解消できます',
  '{2} changes remove {0} of {1}': '{2} か所の変更で、{1}のうち {0} 件を解消できます',
  '{0} in {1}.': '{1} の検査結果: {0}。',
  '{0} on {1}.': '{1}の検査結果: {0}。',
  '{0} could not be checked.': '{0}は検査できませんでした。',
  'This report is partial: the run was stopped, or a shard is missing.':
    'このレポートは不完全です。実行が中断されたか、一部のシャードが欠けています。',
  'This is shard {0} of {1}.': '全 {1} シャードのうち {0} 番目の結果です。',
  'The baseline held {0}.': '{0}はベースラインに登録済みです。',
  'Mended since the baseline: {0}.': 'ベースラインの作成後に{0}が解消されました。',
  'Ignored on purpose: {0}.': '{0}を指定により除外しました。',
  'The answers file settled {0}.': '{0}は回答ファイルで解決済みです。',
  'The crawl skipped {0}.': 'クロールでは {0}をスキップしました。',
  'Some places are left out.': '一部の箇所は省略しています。',
  '--verbose lists every place.': '--verbose を付けると、すべての箇所を表示します。',
  '"curbcut explain <rule>" says why a rule matters.': 'ルールが重要な理由は "curbcut explain <rule>" で確認できます。',
  '"curbcut fix --suggestions" can try a fix for {0}.': '"curbcut fix --suggestions" で{0}の修正を試せます。',
  '"curbcut fix" can try a safe fix for {0}.': '"curbcut fix" で{0}の安全な修正を試せます。',
  '"curbcut fix" can try a safe fix for {0}, and with --suggestions one for {1} more.':
    '"curbcut fix" で{0}の安全な修正を試せます。--suggestions を付けると、さらに {1} 件が対象になります。',

  // Markdown
  'Accessibility report': 'アクセシビリティレポート',
  'About this run': '今回の実行について',
  'Pages that were not checked': '検査できなかったページ',
  'What was not tested': '検査していない項目',
  'What may have changed the findings': '結果に影響した可能性のある事項',
  'Findings by cause': '原因別の指摘',
  'Left out to fit a comment: {0} with {1}. The JSON and HTML reports have them all.':
    'コメントの文字数制限のため、{0}（{1}）を省略しました。JSON と HTML のレポートにはすべて載っています。',

  // JUnit, SARIF and EARL
  'The page can be checked': 'ページを検査できる',
  'No error is found': 'エラーが見つからない',
  'Every page is checked in full': 'すべてのページを完全に検査している',
  'Incomplete: {0}': '検査が不完全: {0:any}',
  'The run is complete': '実行が完了している',
  'Good practice that no WCAG criterion demands.': 'WCAG の達成基準では求められていない推奨事項です。',
  '"curbcut explain {0}" gives examples.': '例は "curbcut explain {0}" で確認できます。',
  'Left out to stay within the limit of code scanning: {0}.': 'コードスキャンの上限に収めるため、{0}を省略しました。',
  'A finding was ignored: {0}': '除外された指摘があります: {0}',
  'The baseline holds findings of this page.': 'このページにはベースラインに登録済みの指摘があります。',

  // curbcut fix
  fixed: '修正済み',
  left: '未修正',
  'left alone': '変更見送り',
  'Suggestion: {0}': '修正案: {0}',
  'A model, and no person, has answered {0}.': '{0}には、人ではなくモデルが回答しました。',
  '{0} is met by {1}, by the rules and by answers of which some are a model’s.':
    '{1:any} は、ルールと回答（一部はモデルによるもの）により {0} を満たしています。',
  'Its line is not known, and its selector is {0}.': '行は不明です。セレクターは {0:any} です。',
  'This takes a person.': '人による対応が必要です。',
  'The patch changes {0} and fixes {1}. No file was written.':
    'このパッチは {0}を変更し、{1}を修正します。ファイルへの書き込みは行っていません。',
  'Apply it in {0}.': '{0} で適用してください。',
  'Wrote {0}.': '{0:any} を書き込みました。',
  'Fixed {0}.': '{0}を修正しました。',
  'Nothing was changed.': '変更はありません。',
  '1 file did not get its fixes. Run this again.':
    '1 個のファイルに修正を適用できませんでした。もう一度実行してください。',
  '{0} did not get their fixes. Run this again.': '{0}に修正を適用できませんでした。もう一度実行してください。',
  'With it, this is left: {0}.': '適用後の残り: {0}。',
  'Left: {0}.': '残り: {0}。',
  '--suggestions tries a fix for {0}. Review those before you commit them.':
    '--suggestions を付けると、{0}の修正を試します。コミットする前に内容を確認してください。',

  // curbcut conformance
  failed: '不適合',
  'to check': '要確認',
  passed: '適合',
  inapplicable: '該当なし',
  advice: '推奨事項',
  'this HTML': 'この HTML',
  'for {0}': '対象: {0}',
  'level {0}': 'レベル {0}',
  'Technique {0}': '達成方法 {0}',
  'Criterion {0}': '達成基準 {0}',
  'WCAG {0} level {1}': 'WCAG {0} レベル {1}',
  'In {0}: {1} fails.': '{0}: {1} は不適合です。',
  'In {0}: {1} has no failure that a machine can find, and takes a person’s check.':
    '{0}: {1} に自動検査で見つかる問題はありません。人による確認が必要です。',
  'In {0}: {1} was not tested, and takes a person’s check.': '{0}: {1} は未検査です。人による確認が必要です。',
  'In {0}: {1} passes.': '{0}: {1} は適合です。',
  'In {0}: {1} applies to nothing.': '{0}: {1} に該当する箇所はありません。',
  '{0} is met by {1}, by the rules and a person’s answers.':
    'ルールによる検査と人の回答により、{1} は {0} を満たしています。',
  '{0} is denied to {1}. It fails {2}, and a person has {3} to check.':
    '{1} は {0} を満たしていません。{2} が不適合で、{3}は人による確認が必要です。',
  'No criterion of {0} fails in {1}. The level is not granted until a person has checked {2}.':
    '{1} に {0} の不適合は見つかりませんでした。{2}を人が確認するまでは、適合とは判定できません。',
  '"--answers answers.json --update-answers" writes the questions down, for a person to answer.':
    '"--answers answers.json --update-answers" を付けると、人が回答するための質問を書き出します。',
};
