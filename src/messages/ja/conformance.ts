import type { Catalogue } from '../translator.js';

/** The report on a product. */
export const conformance: Catalogue = {
  'Accessibility Conformance Report for {0}': '{0} のアクセシビリティ適合性報告書',
  Draft: '草案',
  'Draft: {0}': '草案：{0}',
  'EN 301 549 V3.2.1, clauses 9.1 to 9.4 (Web), which are WCAG 2.1 level AA':
    'EN 301 549 V3.2.1 の箇条 9.1〜9.4（ウェブ）。WCAG 2.1 レベル AA に相当',
  'Revised Section 508, E205.4, which is WCAG 2.0 level AA':
    '改正リハビリテーション法 508 条の E205.4。WCAG 2.0 レベル AA に相当',
  'WCAG {0}, criterion {1} alone': 'WCAG {0} の達成基準 {1} のみ',
  Product: '製品',
  'Product version': '製品のバージョン',
  Standard: '規格',
  'Report date': '報告日',
  'Date of the check': '検査日',
  'Not recorded in the stored results': '保存された結果に記録がありません',
  Author: '作成者',
  Contact: '連絡先',
  'The product does not conform: it fails {0} of {1}.':
    'この製品は適合していません。{1}のうち {0} 件を満たしていません。',
  'No failure was found, but conformance has not been shown.': '不適合は見つかっていませんが、適合は示されていません。',
  'The pages that were checked meet each criterion of this report that applies to them.':
    '検査したページは、この報告書の達成基準のうち該当するものをすべて満たしています。',
  'This report is a draft, with {0} of {1} not evaluated.': 'この報告書は草案です。{1}のうち {0} 件が未評価です。',
  'The verdicts on {0} rest on a model’s answers.': '{0}の判定は、モデルの回答に基づいています。',

  'Does Not Support': '非対応',
  'Partially Supports': '一部対応',
  'Not Evaluated': '未評価',
  Supports: '対応',
  'Not Applicable': '該当なし',
  'It fails on more than half of the checked pages that it may apply to.':
    '該当する可能性のある検査済みページの過半数で、満たしていません。',
  'It fails on some of those pages, and at most on half.': 'それらのページの一部（半数以下）で、満たしていません。',
  'No failure was found, but it has not been shown to be met.':
    '不適合は見つかっていませんが、満たしていることは示されていません。',
  'It is met on each checked page that it applies to.': '該当する検査済みページのすべてで、満たしています。',
  'The checked pages have nothing that it is about.': '検査したページには、対象となるものがありません。',
  Machine: '機械',
  Model: 'モデル',
  Person: '人',
  Undecided: '未判定',
  'None found': '見つかりませんでした',
  '"Machine" is Curbcut’s automatic tests, "Model" is an answer by an AI model, and "Person" is an answer by a person.':
    '「機械」は Curbcut の自動検査、「モデル」は AI モデルの回答、「人」は人の回答を表します。',

  'Evaluation methods': '評価方法',
  'Results by criterion': '達成基準ごとの結果',
  'What was not seen': '確認していないもの',
  'Pages and states that were checked': '検査したページと状態',
  'Conformance level': '適合状況',
  Criteria: '件数',
  Criterion: '達成基準',
  Level: 'レベル',
  'What it means for a criterion': '意味',
  'Decided by': '判定者',
  'Decided by: {0}.': '判定者：{0}。',
  'Remarks and explanations': '備考と説明',
  'What was checked': '検査した範囲',
  'Failed criteria': '満たしていない達成基準',
  '{0} as loaded, and {1} besides, such as open menus and dialogs':
    '読み込んだ直後の {0}と、メニューやダイアログを開いた状態など {1}',
  '{0} as loaded': '読み込んだ直後の {0}',
  'Window size and colour scheme': 'ウィンドウの大きさと配色',
  'As loaded.': '読み込んだ直後の状態。',
  'As loaded, and in {0} besides.': '読み込んだ直後の状態と、そのほかの {0}。',
  'The check was incomplete.': '検査は不完全でした。',
  'It fails {0}.': '{0} を満たしていません。',
  'Clause {0} of EN 301 549.': 'EN 301 549 の箇条 {0}。',
  'This chapter was not evaluated.': 'この章は評価していません。',
  'The catalog lacks these criteria, which came with WCAG 2.2.':
    '次の達成基準は WCAG 2.2 で追加されたもので、カタログにはありません。',

  'Curbcut {0} ran its automatic tests on {1}.': 'Curbcut {0} で {1}を自動検査しました。',
  'The automatic results for {0} come from an earlier check by Curbcut.':
    '{0}の自動検査の結果は、Curbcut による以前の検査のものです。',
  'That check already had answers to {0}.': 'その検査では、すでに {0}に回答がありました。',
  'A person has answered {0}.': '人が {0}に回答しました。',
  'The answers are by {0}.': '回答者は {0:any} です。',
  'They were given on {0}.': '回答日は {0} です。',
  'They were given from {0} to {1}.': '回答日は {0} から {1} までです。',
  'Some of them have no date.': '日付のない回答もあります。',
  'No person has checked what the automatic tests leave open.': '自動検査で判定できない点は、人が確認していません。',
  'The automatic tests use no screen reader or other assistive technology.':
    '自動検査では、スクリーンリーダーなどの支援技術を使っていません。',

  'This holds for all the checked pages.': '検査したすべてのページが対象です。',
  'This holds for {0}.': '対象は {0} です。',
  'The JSON report lists {0} more.': 'ほかの {0} 件は JSON のレポートにあります。',
  'Clause 9.6 (WCAG conformance requirements) and all clauses outside clause 9 were not evaluated.':
    '箇条 9.6（WCAG の適合要件）と、箇条 9 以外の箇条は評価していません。',
  'Chapters 3 to 6 (functional performance, hardware, software, and support services) were not evaluated.':
    '第 3〜6 章（機能性能、ハードウェア、ソフトウェア、サポート）は評価していません。',
  'This report covers only the pages and states that it lists, and no documents that they link to, such as PDF files.':
    'この報告書の対象は記載したページと状態だけで、リンク先の PDF などの文書は含みません。',
  'Whether each step of a process, such as a purchase, is among those pages was not checked.':
    '購入などのプロセスの各段階がそれらのページに含まれているかどうかは、確認していません。',
  'Some of the page’s content did not load.': 'ページのコンテンツの一部が読み込まれませんでした。',
  'Some menus, dialogs or other states were not reached.':
    '一部のメニューやダイアログなどの状態に到達できませんでした。',
  'A style sheet did not load, so colours and layout may not be the real ones.':
    'スタイルシートが読み込まれなかったため、色やレイアウトが実際と異なる可能性があります。',
  'A script did not load, so some content or behaviour may be missing.':
    'スクリプトが読み込まれなかったため、コンテンツや動作の一部が欠けている可能性があります。',
  'An embedded frame was not checked.': '埋め込まれたフレームを検査していません。',
  'Some automatic tests did not get to their end.': '一部の自動検査が途中で終わりました。',
  'Some automatic tests were not run.': '一部の自動検査を実行していません。',
  'Some automatic tests could not be finished.': '一部の自動検査を完了できませんでした。',
  'Some findings were set aside on purpose, and are not in the table.':
    '一部の指摘は意図的に除外されており、表に含まれていません。',
  'A baseline has left findings out of the stored report.':
    '保存されたレポートからは、ベースラインにある指摘が除かれています。',
  'Some links lead to pages that do not exist.': '存在しないページへのリンクがあります。',
  'Some pages could not be checked at all.': 'まったく検査できなかったページがあります。',
  'The automatic tests did not see all that is closed or hidden, such as menus and dialogs.':
    'メニューやダイアログなど、閉じているものや隠れているものの中には、自動検査で確認していないものがあります。',
  'The results do not say which kinds of content a page has, or what it hides.':
    'この結果からは、ページにどの種類のコンテンツがあり、何が隠れているかがわかりません。',
  'The check was stopped early, or a share of its pages is missing.':
    '検査が途中で止められたか、分担したページの一部が欠けています。',
  'The limit on pages left {0} unchecked.': 'ページ数の上限のため、{0}を検査していません。',
  'Some addresses were not visited.': 'アクセスしていないアドレスがあります。',

  'No script was found on the pages that were checked.': '検査したページにスクリプトは見つかりませんでした。',
  'No audio or video was found on the pages that were checked.': '検査したページに音声や動画は見つかりませんでした。',
  'No video was found on the pages that were checked.': '検査したページに動画は見つかりませんでした。',
  'No picture was found on the pages that were checked.': '検査したページに画像は見つかりませんでした。',
  'No link was found on the pages that were checked.': '検査したページにリンクは見つかりませんでした。',
  'No form field was found on the pages that were checked.': '検査したページに入力欄は見つかりませんでした。',
  '"{0}" fails in {1}, on {2}.': '「{0:cause}」を満たしていない箇所が、{2} に {1}あります。',
  'It fails in {0}, on {1}.': '満たしていない箇所が、{1} に {0}あります。',
  'Those have {0}.': 'これらは {0}によるものです。',
  'Example: {0}': '例：{0:cause}',
  'Who is affected: {0}.': '影響を受ける人：{0:phrase}。',
  'It does not apply to {0}.': '{0}には該当しません。',
  'The automatic check of {0} was incomplete.': '{0}の自動検査は不完全でした。',
  'The results for {0} do not say which automatic tests were run.':
    '{0}の結果には、どの自動検査を実行したかの記録がありません。',
  'The results do not say which automatic tests were run.': '結果には、どの自動検査を実行したかの記録がありません。',
  'An answer tells of a barrier that the results for {0} do not cover.':
    '{0}の結果に含まれていない障壁が、回答で報告されています。',
  'An answer has found a barrier, by a rule that was not run.':
    '実行していないルールの質問に、障壁があるという回答があります。',
  'Some answers tell of barriers, by automatic tests that were not run this time.':
    '今回実行していない自動検査の質問に、障壁があるという回答があります。',
  'No automatic test covers it.': '対応する自動検査はありません。',
  'The automatic tests found no failure.': '自動検査で不適合は見つかりませんでした。',
  'A person has yet to answer {0} about single elements or pages.':
    '個々の要素やページについての {0}に、人が答える必要があります。',
  'It is still to be checked on {0}.': '確認が残っているページは {0} です。',
  'Some pages of the product were not checked.': '製品の一部のページを検査していません。',
  'A model answered {0} about single elements or pages, and found no barrier.':
    '個々の要素やページについての {0}にモデルが回答し、障壁はないと判断しました。',
  'A person answered {0} about single elements or pages, and found no barrier.':
    '個々の要素やページについての {0}に人が回答し、障壁はないと判断しました。',
  'Note: “{0}”': 'メモ：「{0:any}」',
  'They were not run on {0}.': '{0}では実行していません。',
  'This is for {0}.': 'これは {0} についての回答です。',
  'A model found that it is not met.': 'モデルが、満たしていないと判断しました。',
  'A person found that it is not met.': '人が、満たしていないと判断しました。',
  'A model found nothing that it applies to.': 'モデルが、該当するものはないと判断しました。',
  'A person found nothing that it applies to.': '人が、該当するものはないと判断しました。',
  'A model found that it is met.': 'モデルが、満たしていると判断しました。',
  'A person found that it is met.': '人が、満たしていると判断しました。',
  'There are further answers for {0}.': 'ほかに {0}についての回答があります。',
  'It fails on {0} of the {1} pages that were checked.': '検査した {1} ページのうち {0} ページで満たしていません。',
  'It is not yet evaluated on {0}.': '{0}では、まだ評価していません。',
  'Known findings of {0} were left out of the results, and may fail it.':
    '{0}の既知の指摘が結果から除かれており、その中に不適合がある可能性があります。',
  'Findings on {0} were set aside on purpose ({1}).': '{0}の指摘が意図的に除外されています（{1}）。',
  'Some automatic tests were not run on {0} ({1}).': '{0}で、一部の自動検査を実行していません（{1}）。',
  'Some automatic tests could not be finished on {0} ({1}).': '{0}で、一部の自動検査を完了できませんでした（{1}）。',
  'A person has yet to check: {0}': '人による確認が必要です：{0:phrase}',
  'One of its rules was not run.': 'この達成基準のルールの一つを実行していません。',
  'The rules did not test all of this criterion on this page, so check all of it.':
    'このページではルールによる検査が不完全なため、この達成基準の全体を確認してください。',

  'The report is a draft, with {0} not evaluated.': '{0}が未評価のため、報告書は草案です。',
  '--verbose gives the remarks on every criterion.': '--verbose ですべての達成基準の備考を表示します。',
  '"curbcut review" takes a person through what is open.': '"curbcut review" で、残っている質問に順に答えられます。',
  '--technique answers for one page, as pretty or json.':
    '--technique は 1 ページについて、pretty か json で答えます。',
  'A report on a product is by criteria.': '製品の報告書は達成基準ごとに作ります。',
  'The states of the configuration are not checked: {0}': '設定の状態は検査しません：{0:cause}',
  '{0} is a damaged report: its "{1}" can’t be read.': '{0:any} のレポートは壊れています。"{1}" を読み取れません。',
  'The formats are {0}.': '形式は {0} です。',
  'There is no page to report on.': '報告の対象となるページがありません。',
  'The option "product" takes a name, a version, an author and a contact, as strings.':
    'オプション "product" には、name、version、author、contact を文字列で指定します。',
  'The option "checkedAt" takes a Date.': 'オプション "checkedAt" には Date を指定します。',
  'There is no standard "{0}".': '規格 "{0}" はありません。',
  'The standards are {0}.': '規格は {0} です。',
  'The standard {0} takes WCAG {1}, and not WCAG {2}.': '規格 {0} が参照するのは WCAG {2} ではなく WCAG {1} です。',
  'The standard {0} takes all the criteria of levels A and AA, and no other choice.':
    '規格 {0} の対象はレベル A と AA のすべての達成基準で、ほかの範囲は選べません。',
  '{0} is a finished report on a product.': '{0:any} は、完成した製品の報告書です。',
  'Name the pages, or a report of their check.': 'ページか、その検査のレポートを指定してください。',
};
