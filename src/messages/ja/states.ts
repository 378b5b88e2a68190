import type { Catalogue } from '../translator.js';

/** Japanese has no capital for the first step. */
const step = (first: string, japanese: string): Catalogue => ({
  [first]: japanese,
  [first.toLowerCase()]: japanese,
});

/** The states of a page: the way to one, and what exploring left out. */
export const states: Catalogue = {
  // Steps
  ...step('Click {0}', '{0} をクリック'),
  ...step('Point at {0}', '{0} にポインターを合わせる'),
  ...step('Type {0} in {1}', '{1} に {0} と入力'),
  ...step('Choose {0} in {1}', '{1} で {0} を選択'),
  ...step('Press {0} on {1}', '{1} で {0:phrase} キーを押す'),
  ...step('Press {0}', '{0:phrase} キーを押す'),
  ...step('Fill in {0}', '{0} に入力'),
  'Go to {0}': '{0:any} に移動',
  'Scroll to {0}': '{0} までスクロール',
  'Scroll the page': 'ページをスクロール',
  'Make the window {0} pixels wide': 'ウィンドウの幅を {0} ピクセルに変更',
  '{0}, then {1}': '{0} → {1}',
  '{0} at {1}': '{0}（{1:any}）',
  'as it loads': '読み込み直後',

  // Reports
  'To see it: {0}.': '再現手順: {0}。',
  '(To see it: {0}.)': '（再現手順: {0}。）',
  'In the state: {0}.': '状態: {0}。',
  'Its steps in the configuration: {0}.': '設定ファイルの手順: {0}。',
  'Checked in use: {0}.': '操作して {0}を検査しました。',
  'Not opened: {0}.': '{0}は開いていません。',
  'The option probes: "all" checks what they lead to.': 'オプション probes: "all" を指定すると、その先も検査します。',
  '--probes all checks what they lead to.': '--probes all を付けると、その先も検査します。',

  // What was left out
  'The state "{0}" could not be reached again, so not all of it was tried.':
    '状態「{0:cause}」を再現できなかったため、一部を試せませんでした。',
  'The states that the configuration names were not checked, as they need the browser.':
    '設定に書かれた状態はブラウザーが必要なため、検査されていません。',
  'The state "{0}" was not checked.': '状態「{0:cause}」は検査されていません。',
  'To check it, name it under "states" in the configuration.': '検査するには、設定の "states" に定義してください。',
  'Step {0} failed: {1}': '手順 {0} が失敗しました: {1:cause}',
  'The page does not show {0}.': 'ページに {0} が表示されていません。',
  'What {0} leads to was not checked.': '{0} を操作した先は検査されていません。',
  '{0} could not be operated, such as {1}.': '{1} など、{0}を操作できませんでした。',
  'Check by hand what they lead to.': '操作した先は手動で確認してください。',
  'The form that posts to {0} was not sent, so the server’s answer to it was not checked.':
    '{0:any} に POST するフォームは送信していないため、サーバーの応答は検査されていません。',
  'If it only reads, let it through with the option "allowRequests".':
    '読み取りだけのリクエストであれば、オプション "allowRequests" で許可してください。',
  'If it only reads, let it through with --allow-requests.':
    '読み取りだけのリクエストであれば、--allow-requests で許可してください。',
  'Some states lie deeper than the limit of {0}, and were not checked.':
    '深さの上限 {0} を超える状態があり、検査されていません。',
  'Raise it with the option "depth".': '上限はオプション "depth" で引き上げられます。',
  'Raise it with --depth.': '上限は --depth で引き上げられます。',
  'The page has more states than the limit of {0}, and the rest were not checked.':
    'ページの状態が上限の {0} 件を超えたため、残りは検査されていません。',
  'Raise it with the option "maxStates".': '上限はオプション "maxStates" で引き上げられます。',
  'Raise it with --max-states.': '上限は --max-states で引き上げられます。',
  'Exploring stopped early, and left {0} untried.': '探索が途中で終了したため、{0}を試していません。',
};
