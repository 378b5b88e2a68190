import type { Catalogue } from '../translator.js';

/** The cache, and the watching of files. */
export const repeatRuns: Catalogue = {
  'skip the pages that have not changed since an earlier run': '前回の実行から変わっていないページを省略する',
  'do not use the configuration’s cache': '設定ファイルのキャッシュを使わない',
  'where the cache is kept (default: .curbcut-cache)': 'キャッシュの保存先（既定: .curbcut-cache）',
  'check again what each saved file affects, and print what has changed':
    'ファイルを保存するたびに影響のあるページを再検査し、変化を表示する',
  '{0} of {1} came from the cache.': '{1}のうち {0} ページはキャッシュの結果です。',
  'The cache is not used, as it takes the browser to tell what a page loads.':
    'ページが何を読み込むかはブラウザーでしか分からないため、キャッシュは使いません。',
  'The cache is not used, as patches and verified fixes take every page’s source.':
    'パッチと修正の検証にはすべてのページのソースが必要なため、キャッシュは使いません。',
  'The cache is not used, as it can’t tell whether a provider of your own would answer the same.':
    '独自のプロバイダーが同じ回答をするかどうか分からないため、キャッシュは使いません。',
  'The cache can’t be written to {0}: {1}.': 'キャッシュを {0:any} に書き込めません: {1:cause}。',
  'Watching for changes.': '変更を監視しています。',
  'Waiting for the configuration to change.': '設定が変更されるのを待っています。',
  'The configuration has changed, so all pages are checked again.':
    '設定が変わったため、すべてのページを再検査します。',
  'Some files can’t be watched: {0}.': '一部のファイルを監視できません: {0:cause}。',
  'Standard input can’t be watched.': '標準入力は監視できません。',
  'Name a file or a folder.': 'ファイルかフォルダーを指定してください。',
  'To watch a server’s pages, name the folder of their sources, as in --root src.':
    'サーバーのページを監視するには、--root src のようにソースのフォルダーを指定してください。',
  '--watch does not go with --update-baseline, --update-answers or --verify.':
    '--watch は --update-baseline、--update-answers、--verify と併用できません。',
  'Run those once.': 'これらは単独で実行してください。',
  'The server’s pages have changed.': 'サーバーのページが変わりました。',
  'Changed: {0}': '変更: {0:any}',
  '{0} new, {1} mended, {2} remaining.': '新規 {0} 件、修正済み {1} 件、残り {2} 件です。',
  'Checked {0} of {1} again.': '{1}のうち {0} ページを再検査しました。',
  'new:': '新規:',
  'mended:': '修正済み:',
  'ignored:': '除外:',
  'remaining:': '残り:',
  'gone:': '対象外:',
  'not seen:': '未確認:',
};
