import type { Catalogue } from '../translator.js';

/** `curbcut init`. */
export const init: Catalogue = {
  // Help
  'add a configuration, scripts and a CI workflow to this project':
    'このプロジェクトに設定、スクリプト、CI のワークフローを追加する',
  'the address or the folder to check (default: what the project tells)':
    '検査するアドレスまたはフォルダー（既定: プロジェクトから判断）',
  'the CI service to write a job for (default: the project’s)':
    'ジョブを作成する CI サービス（既定: プロジェクトで使用中のもの）',
  'show what would be added, and write nothing': '追加する内容を表示するだけで、何も書き込まない',
  'write without asking': '確認せずに書き込む',
  'do not follow links, whatever the configuration says': '設定にかかわらず、リンクをたどらない',

  // What was found
  'Found in this project': 'このプロジェクトで見つかったもの',
  Framework: 'フレームワーク',
  'Site to check': '検査するサイト',
  'Started by': '起動コマンド',
  'Built by': 'ビルドコマンド',
  'Package manager': 'パッケージマネージャー',
  'Test runner': 'テストランナー',

  // What is written
  'To add: {0}': '追加する内容: {0}',
  'scripts in package.json': 'package.json のスクリプト',
  'Left as it is': '変更しないもの',
  '{0} exists already, and is kept.': '{0} はすでにあるため、そのままにします。',
  'The script "{0}" exists already, and is kept.': 'スクリプト "{0}" はすでにあるため、そのままにします。',
  'The script "{0}" exists with another command, and is kept.':
    'スクリプト "{0}" は別のコマンドで定義されているため、そのままにします。',
  'Write these files?': 'これらのファイルを書き込みますか？',
  'There is nothing to add.': '追加するものはありません。',
  'Nothing was written. To write this, leave out --dry-run.':
    '何も書き込んでいません。書き込むには --dry-run を外してください。',

  // Warnings
  'Take note': '注意',
  'No site was found here, so there are no scripts and no workflow.':
    'サイトが見つからなかったため、スクリプトとワークフローは追加しません。',
  'Name it, as in "curbcut init localhost:3000" or "curbcut init dist".':
    '"curbcut init localhost:3000" や "curbcut init dist" のように指定してください。',
  'The address {0} is a guess.': 'アドレス {0:any} は推測です。',
  'If it is wrong, change "targets" in the configuration, and the address in the workflow.':
    '違う場合は、設定の "targets" とワークフロー内のアドレスを変更してください。',
  'There is no package.json here, so there are no scripts and no workflow.':
    'package.json がないため、スクリプトとワークフローは追加しません。',
  'Install Curbcut in this folder, and run this again.':
    'このフォルダーに Curbcut をインストールして、もう一度実行してください。',
  'Curbcut is not a dependency of this project.': 'Curbcut がこのプロジェクトの依存関係に含まれていません。',
  'Add it, as the scripts and CI need it.': 'スクリプトと CI に必要なので、追加してください。',
  'Curbcut is installed from {0}, which CI can’t reach.':
    'Curbcut は {0:any} からインストールされていますが、CI からは参照できません。',
  'Commit the file that "npm pack" makes, and install from that.':
    '"npm pack" で作成したファイルをコミットし、そこからインストールしてください。',
  'There is no workflow, as no script named "dev" or "start" starts the server at {0}.':
    '{0:any} のサーバーを起動する "dev" または "start" スクリプトがないため、ワークフローは追加しません。',

  // Errors
  '"{0}" in {1} must be an object.': '{1:any} の "{0}" はオブジェクトにしてください。',
  '{0} is not in UTF-8.': '{0:any} の文字コードが UTF-8 ではありません。',
  'Save it in that encoding.': 'その文字コードで保存してください。',
  '{0} must hold an object, such as {}.': '{0:any} には {} のようなオブジェクトを記述してください。',
  '"{0}" is neither an address nor a folder with pages.':
    '"{0:any}" はアドレスでも、ページを含むフォルダーでもありません。',
  'Curbcut could not write {0}: {1}': '{0:any} を書き込めませんでした: {1:cause}',
  'Nothing was written, as package.json has changed meanwhile.':
    'package.json が途中で変更されたため、何も書き込んでいません。',
  'Run this again.': 'もう一度実行してください。',

  // Lines to add
  'To check a component in a test of {0}, write this in the test:':
    '{0:any} のテストでコンポーネントを検査するには、テストに次のように書きます:',
  'To check each state that your Playwright tests reach, have them import "test" from a file with this:':
    'Playwright のテストが到達する各状態を検査するには、次の内容のファイルから "test" をインポートします:',
  'Then add the reporter in {0}:': '続いて、{0:any} にレポーターを追加します:',
  'To check each state that your Cypress tests reach, write this in the support file:':
    'Cypress のテストが到達する各状態を検査するには、サポートファイルに次のように書きます:',
  'Then add the plugin in {0}, with its second line inside an async setupNodeEvents:':
    '続いて、{0:any} にプラグインを追加します（2 行目は async の setupNodeEvents の中に書きます）:',
  'To see findings beside each story, add this to "addons" in {0}:':
    '各ストーリーの横に指摘を表示するには、{0:any} の "addons" に次を追加します:',
  'Then add this line to {0}:': '続いて、{0:any} に次の行を追加します:',
  'To run the job in GitLab, add this to {0}:': 'GitLab でジョブを実行するには、{0:any} に次を追加します:',
  'To check the site in {0}, run this after the step that installs your dependencies:':
    '{0:any} でサイトを検査するには、依存関係をインストールした後に次を実行します:',

  // Next steps
  'Start the server, and leave it running:': 'サーバーを起動し、そのままにしておく:',
  'Check the site:': 'サイトを検査する:',
  'Write the safe fixes:': '安全な修正を書き込む:',
  'Accept what is left, so that only new errors fail a run:':
    '残った指摘を受け入れ、新しいエラーだけで失敗するようにする:',
  'Check the stories while "{0}" is running:': '"{0}" を実行したまま、ストーリーを検査する:',
};
