import type { Catalogue } from '../translator.js';

/** The short form of `pretty`, for a big site. */
export const overview: Catalogue = {
  '{0} come from {1}.': '{0}は、{1}から生じています。',
  'A cause is one thing to change, such as a colour or a tag that many pages share.':
    '原因とは、多くのページが共有する色やタグなど、変更すべき 1 か所のことです。',
  rule: 'ルール',
  findings: '指摘',
  causes: '原因',
  pages: 'ページ',
  'what should hold': '満たすべきこと',
  'also {0}': 'ほかに {0}',
  'What to run next': '次に実行するコマンド',
  'Read the findings of one rule, with their code and fixes:': '1 つのルールの指摘を、コードと修正方法付きで読む:',
  'Try the safe fixes for {0}:': '{0}の安全な修正を試す:',
  'Preview the suggested fixes for {0}:': '{0}の修正案を、書き込まずに確認する:',
  'Browse all the findings in a web page:': 'すべての指摘をウェブページで閲覧する:',
  'Accept these findings for now, so that only new errors fail a run:':
    '現在の指摘をいったん受け入れ、新しいエラーだけで失敗するようにする:',
  'This fails the run, as complete pages are required.': '完全な検査が必須とされているため、この実行は失敗になります。',
};
