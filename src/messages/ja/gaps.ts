import type { Catalogue } from '../translator.js';

/** What was not seen of a page, and what to do about it. */
export const gaps: Catalogue = {
  // The summary
  incomplete: '検査が不完全',
  '1 page is incomplete.': '1 ページの検査が不完全です。',
  '{0} pages are incomplete.': '{0} ページの検査が不完全です。',
  'Follow the advice given for each, and check again.': 'それぞれの案内に従って、もう一度検査してください。',
  '--require-complete makes this fail a run.': '--require-complete を付けると、この場合に実行を失敗させます。',
  'Why pages are incomplete': '検査が不完全な理由',
  'No errors found in what could be checked': '検査できた範囲にエラーはありません',

  // Loading
  'It leads to the log-in page {0}, so the page itself was not seen.':
    'ログインページ {0:any} に移動するため、ページ自体は検査されていません。',
  'Sign in with --storage-state or a signIn function.': '--storage-state か signIn 関数でログインしてください。',
  'To check the log-in page, name that as a target.': 'ログインページを検査するには、それを対象に指定してください。',
  'The page is empty, as its script {0} did not load.': 'スクリプト {0:any} を読み込めなかったため、ページが空です。',
  'The page is empty, as its script threw an error: {0}': 'スクリプトでエラーが発生したため、ページが空です: {0:any}',
  'The set-up function did not return within a minute.': 'セットアップ関数が 1 分以内に終了しませんでした。',
  'The data at {0} did not load.': '{0:any} のデータを読み込めませんでした。',
  'Colours and layout may differ with it, so make it load and check again.':
    '色やレイアウトが変わる可能性があるため、読み込めるようにしてから再検査してください。',
  'What it adds was not checked, so make it load and check again.':
    'このスクリプトが追加する内容は検査されていません。読み込めるようにしてから再検査してください。',
  'What it would have shown was not checked, so make it load and check again.':
    'このデータで表示される内容は検査されていません。読み込めるようにしてから再検査してください。',
  'The page was still loading, as {0} shows.': '{0:any} が示すとおり、ページはまだ読み込み中でした。',
  'It was waiting for {0}.': '{0:any} を待っていました。',
  'Allow more time with --timeout, or wait for it in a setUp function.':
    '--timeout で制限時間を延ばすか、setUp 関数で待機してください。',
  'Name a page, a sitemap or a feed.': 'ページ、サイトマップ、フィードのいずれかを指定してください。',
  'The page shows nothing, though it has scripts.': 'スクリプトはありますが、ページに何も表示されていません。',
  'Open it in a browser to see why.': 'ブラウザーで開いて原因を確認してください。',
  'Scripts make this page, and --driver jsdom does not run them.':
    'このページはスクリプトで作られますが、--driver jsdom はスクリプトを実行しません。',
  'Check it in a browser.': 'ブラウザーで検査してください。',

  // Frames, dialogs and scrolling
  'The frame {0} never came to rest, and was checked as it stood.':
    'フレーム {0:any} の変化が止まらなかったため、その時点の状態で検査しました。',
  'Check its own address too.': 'フレームのアドレスも個別に検査してください。',
  'A dialog is in the way, so the page behind it was not checked.':
    'ダイアログがあるため、その背後のページは検査されていません。',
  'Close the dialog before the check, as in a setUp function.':
    'setUp 関数などで、検査の前にダイアログを閉じてください。',
  'Behind a dialog that a script runs, the Tab key is kept free, so no trap can show.':
    'スクリプトで動くダイアログの背後では Tab キーを常に有効にするため、トラップは検出できません。',
  'The page keeps loading more as it is scrolled, so only its start was checked.':
    'スクロールするたびに内容が追加されるため、先頭の部分だけを検査しました。',
  'Check a page with fewer items to see its end.': '末尾まで検査するには、項目の少ないページを検査してください。',
  'Some content is there only while it is scrolled into view, and was not checked.':
    '画面内にある間だけ存在する内容があり、検査されていません。',
  'Scroll to it in a setUp function.': 'setUp 関数でそこまでスクロールしてください。',

  // Conformance
  'The page has content that is closed or hidden, and that was not examined.':
    'ページに閉じた状態または非表示の内容があり、検査されていません。',
  'Does that meet this criterion too?': 'その内容もこの達成基準を満たしていますか？',
  'A part of the page was not seen.': 'ページの一部が検査されていません。',

  // The guard, and work that was cut short
  'The request {0} was held back, as it may change data.':
    'リクエスト {0:any} は、データを変更する可能性があるため送信しませんでした。',
  'A message to a WebSocket or a shared worker was held back, as it may change data.':
    'WebSocket または共有ワーカーへのメッセージは、データを変更する可能性があるため送信しませんでした。',
  'What it would have brought was not checked.': 'それによって表示される内容は検査されていません。',
  'To check that, reach it in a setUp function.': '検査するには、setUp 関数でその状態にしてください。',
  'Some rules did not run, as {0}.': '一部のルールは実行されませんでした: {0:cause}。',
  'The rule {0} did not get to its end.': 'ルール {0} は最後まで実行されませんでした。',
  'Check that part by hand.': 'その部分は手動で確認してください。',
};
