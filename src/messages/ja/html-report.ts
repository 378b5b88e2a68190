import type { Catalogue } from '../translator.js';

export const htmlReport: Catalogue = {
  // The frame
  Sections: 'セクション',
  Summary: '概要',
  Causes: '原因',
  Scope: '検査範囲',
  'The top of the first page that was checked': '最初に検査したページの上部',
  'Made by Curbcut {0}.': 'Curbcut {0} で作成しました。日本語は AI モデルによる翻訳です。',
  'Not shown:': '未表示：',
  'Show more': 'さらに表示',

  // Terms
  Error: 'エラー',
  Warning: '警告',
  Question: '要確認',
  Critical: '致命的',
  Serious: '重大',
  Moderate: '中程度',
  Minor: '軽微',
  'Automatic fix': '自動で修正可能',
  'Fix to review': '修正案あり',
  'Fix by hand': '手作業で修正',
  '1 finding': '指摘 1 件',
  '1 page': '1 ページ',

  // The summary
  'No page was checked': '検査できたページはありません',
  'No errors found': 'エラーは見つかりませんでした',
  'No new errors found': '新しいエラーは見つかりませんでした',
  'One change removes every error listed': '1 か所の変更で、掲載したエラーがすべて解消します',
  '{0} changes remove every error listed': '{0} か所の変更で、掲載したエラーがすべて解消します',
  '{0} changes remove {1} of {2} errors': '{0} か所の変更で、エラー {2} 件のうち {1} 件が解消します',
  'Automatic checks find only some barriers. People still need to test the rest.':
    '自動検査で見つかるのはバリアの一部です。残りは人が確かめる必要があります。',
  'This report is partial: the run was stopped, or a part of it is missing.':
    'このレポートは不完全です。検査が中断されたか、結果の一部が欠けています。',
  'This is part {0} of {1} of the run. The other parts have the other pages.':
    '{1} 分割した検査の {0} 番目の結果です。ほかのページの結果は、別のレポートにあります。',
  'Only new findings are shown. Known from the baseline: {0}. Mended since: {1}.':
    '新しい指摘だけを表示しています。ベースラインに登録済みの指摘は {0} 件、その後に解消した指摘は {1} 件です。',
  'Some rules could not run.': '一部のルールを実行できませんでした。',
  'See what is left out': '含まれていないものを見る',
  Errors: 'エラー',
  Warnings: '警告',
  Questions: '要確認',
  'Pages checked': '検査したページ',
  'States checked': '検査した状態',
  'When it shows': '発生する状態',
  'Barriers that must be removed': '取り除く必要のあるバリア',
  'Worth mending as well': 'あわせて直したい点',
  'For a person to decide': '人の判断が必要な点',
  'By automatic rules alone': '自動検査のみ',
  'Start with these changes': 'まず取り組みたい変更',
  'Errors and warnings by impact': '影響度別のエラーと警告',
  'Findings by who is affected': '影響を受ける人別の指摘数',

  // The causes
  'Each cause is one thing to change, however many pages have it. The worst come first, and among those the easiest.':
    '何ページに現れていても、1 つの原因は 1 か所の変更で直せます。影響の大きい順に、同じ影響度では直しやすい順に並べています。',
  'These are {0} of {1} causes. For the others, open this file in a browser that runs its script.':
    '{1} 件の原因のうち {0} 件を表示しています。残りを見るには、スクリプトを実行できるブラウザでこのファイルを開いてください。',
  'Search by text, file or page': '語句、ファイル、ページで検索',
  'Rule or criterion': 'ルールまたは達成基準',
  Rules: 'ルール',
  Order: '並び順',
  'Impact and effort': '影響度と手間の順',
  'Most findings': '指摘の多い順',
  Kind: '種類',
  Page: 'ページ',
  '{0} on this page': 'このページで {0} 件',
  '{0} more of this kind': '同じ種類がほかに {0} 件',
  'One change removes {0} of {1} errors': '1 か所の変更で、エラー {1} 件のうち {0} 件を解消できます',
  Impact: '影響度',
  Effort: '修正の手間',
  All: 'すべて',
  'Clear filters': '絞り込みを解除',
  'Causes {0}–{1} of {2}': '{2} 件の原因のうち {0}～{1} 件目',
  'No cause matches these filters.': '条件に合う原因はありません。',
  'Previous causes': '前の原因',
  'Next causes': '次の原因',
  'Why it matters': 'なぜ問題なのか',
  'Who is affected': '影響を受ける人',
  'What is expected': 'あるべき状態',
  'Good practice, which WCAG does not require': 'WCAG の要件ではない推奨事項',
  'The page, with the element marked': '該当する要素に印を付けたページの画面',
  'The element': '該当する要素',
  'The source': 'ソース',
  'The change': '変更内容',
  'Why there is no automatic fix': '自動で修正できない理由',
  '“curbcut fix” can make this change.': 'この変更は「curbcut fix」で適用できます。',
  '“curbcut fix --suggestions” can make this change, which a person should review.':
    'この変更は「curbcut fix --suggestions」で適用できます。内容は人が確認してください。',
  'It was tried on the page, and removed the finding.': '実際のページで試し、指摘が解消することを確認済みです。',
  'Where it occurs': '発生しているページ',
  'Only in {0}': '{0} でのみ発生',

  // Who is affected
  'Blind people': '全盲の人',
  'They hear the page or read it in braille, and get only what its code says.':
    'ページを音声や点字で読むため、コードに書かれた情報しか得られません。',
  'People with low vision': 'ロービジョンの人',
  'They enlarge the page or change its look, and lose what is faint or cut off.':
    '拡大したり表示を変えたりして読むため、薄い部分や切れた部分は読み取れません。',
  'Colour-blind people': '色の区別がつきにくい人',
  'They tell things apart by lightness, shape and words more than by hue.':
    '色合いよりも、明るさ、形、言葉を手がかりに見分けています。',
  'Deaf and hard-of-hearing people': 'ろう者や難聴の人',
  'They need to see whatever is said or sounded.': '話の内容や音を、目で見てわかる形で必要としています。',
  'People with limited movement': '体の動きに制約のある人',
  'They use a keyboard, a switch or their voice, or point with an unsteady hand.':
    'キーボード、スイッチ、音声で操作したり、震える手でポインタを動かしたりしています。',
  'People with cognitive or learning disabilities': '認知障害や学習障害のある人',
  'They rely on clear words, a predictable page and enough time.':
    'わかりやすい言葉、予測できる動作、十分な時間を必要としています。',
  'People sensitive to flashes or motion': '点滅や動きに敏感な人',
  'Flashes can give them a seizure, and movement can make them dizzy or sick.':
    '点滅で発作を起こしたり、動きでめまいや吐き気を感じたりすることがあります。',

  // The table of criteria
  'A machine can show that a criterion is failed, but never that it is met. Where no failure was found, a person still has to check.':
    '自動検査で示せるのは達成基準への不適合だけで、適合は証明できません。不適合が見つからなかった基準も、人が確かめる必要があります。',
  'Level {0}': 'レベル {0}',
  'Criterion, and what a person should check': '達成基準と、人が確かめること',
  Result: '結果',
  Failed: '不適合',
  'Needs a person': '人の判断が必要',
  'No failure found': '不適合は未検出',
  'No new failure found': '新しい不適合は未検出',
  'Not tested': '未検査',
  'Questions: {0}': '要確認 {0} 件',
  'Ignored: {0}': '除外 {0} 件',
  'Tested on {0} of {1} pages': '{1} ページ中 {0} ページで検査',

  // The scope
  'What was checked, and what the figures above leave out.': '検査した範囲と、上の集計に含まれていないものです。',
  'Pages that could not be checked': '検査できなかったページ',
  'Addresses that were skipped': 'スキップしたアドレス',
  'Why some rules could not run': '一部のルールを実行できなかった理由',
  'Findings that were ignored': '除外した指摘',
  'Findings known from the baseline': 'ベースラインに登録済みの指摘',
  'Findings mended since the baseline': 'ベースラインの作成後に解消した指摘',
  'Broken link': 'リンク切れ',
  'Linked from:': 'リンク元：',
  'First on:': '最初のページ：',
  'Redirected to:': '転送先：',
  'Questions that a person has answered: {0}': '回答済みの確認事項：{0} 件',
};
