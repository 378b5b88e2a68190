import type { Catalogue } from '../translator.js';

/** The watching of tests. */
export const watch: Catalogue = {
  'Reached by the test "{0}" at {1}.': 'テスト「{0:any}」（{1:any}）で到達しました。',
  'Take the test’s first {0} steps': 'テストの最初の {0} 手順を実行',
  'A state at {0} was not checked.': '{0:any} の状態を検査できませんでした。',
  'The page was still loading.': 'ページがまだ読み込み中でした。',
  'The page does not respond.': 'ページが応答しません。',
  'This takes keys or screenshots, which watching does without.':
    'キー操作かスクリーンショットが必要ですが、監視では行いません。',
  '"curbcut check" has those.': '"curbcut check" では検査できます。',
  'This takes trying the page’s controls, which watching leaves to the tests.':
    'ページのコントロールの操作が必要ですが、監視ではテストに任せています。',
  'A plugin’s rules do not run in Cypress.': 'プラグインのルールは Cypress では実行されません。',
};
