import type { Catalogue } from '../translator.js';

/** The messages of the commands. */
export const command: Catalogue = {
  'error: {0}': 'エラー: {0:cause}',
  'Interrupted.': '中断しました。',

  // The values of flags
  '--header takes a name and a value, as in "X-Token: abc".':
    '--header には "X-Token: abc" のように名前と値を指定してください。',
  '--basic-auth takes name:password.': '--basic-auth は name:password の形式で指定してください。',
  'Give a width and a height, such as 375x667.': '375x667 のように幅と高さを指定してください。',
  'Give milliseconds, such as 60000, or seconds, such as 60s.':
    'ミリ秒（例: 60000）か秒（例: 60s）で指定してください。',
  'Give a whole number.': '整数を指定してください。',
  'Give the number of this job and the number of jobs, such as 1/4.':
    '1/4 のように、このジョブの番号とジョブの総数を指定してください。',
  'Give this option once.': 'このオプションは 1 回だけ指定してください。',
  'Name a target, such as localhost:3000 or dist, or set "targets" in the configuration.':
    'localhost:3000 や dist などの対象を指定するか、設定ファイルに "targets" を記述してください。',
  '--vision-url and --vision-model go with --describe-images.':
    '--vision-url と --vision-model は --describe-images と併せて指定してください。',
  'Google Cloud Vision takes no --vision-model.': 'Google Cloud Vision には --vision-model を指定できません。',
  '--describe-images openai takes a --vision-url, such as http://localhost:11434/v1, and a --vision-model.':
    '--describe-images openai には、--vision-url（例: http://localhost:11434/v1）と --vision-model が必要です。',

  // Writing reports
  'There is no format "{0}".': '形式 "{0:any}" はありません。',
  'There are more --output files than formats.': '--output のファイルが形式の数より多くあります。',
  'Give each its --format.': 'それぞれに --format を指定してください。',
  'Two reports would be written to {0}.': '2 つのレポートの出力先がどちらも {0:any} です。',
  'Only one report can go to standard output.': '標準出力に書き出せるレポートは 1 つだけです。',
  'Name files for the others, as in --format html=report.html.':
    'ほかのレポートには、--format html=report.html のようにファイルを指定してください。',
  '{0} is a target, and the report would overwrite it.': '{0:any} は検査対象のため、レポートで上書きできません。',
  '{0} holds the answers, and the report would overwrite it.':
    '{0:any} は回答ファイルのため、レポートで上書きできません。',
  '{0} holds the baseline, and the report would overwrite it.':
    '{0:any} はベースラインのため、レポートで上書きできません。',
  'The report can’t be written to {0}: {1}.': 'レポートを {0:any} に書き込めません: {1:cause}。',
  'it is a folder': 'フォルダーが指定されています',
  'the report could not be written: {0}': 'レポートを書き込めませんでした: {0:any}',
  'The {0} report could not be written: {1}': '{0} レポートを書き込めませんでした: {1:cause}',
  'Wrote {0}: {1} on {2}.': '{0:any} を書き込みました（{2:phrase}、{1:phrase}）。',
  'Wrote {0}: {1}.': '{0:any} を書き込みました（{1:phrase}）。',
  cantTell: '要確認',
  'The limit for warnings is {0}, and there are {1}.': '警告が {1} 件あり、上限の {0} 件を超えています。',
  'It is linked from {0}.': 'リンク元は {0:any} です。',
  '{0} of {1} page': '{0} / {1} ページ',
  '{0} of {1} pages': '{0} / {1} ページ',

  // explain
  Techniques: '達成方法',
  'ACT rules': 'ACT ルール',
  'CSS codes': 'CSS コード',
  Presets: 'プリセット',
  Options: 'オプション',
  Needs: '実行条件',
  Sheets: 'シート',
  Rule: 'ルール',
  Fails: '不適合の例',
  'Raises a question': '要確認の例',
  Passes: '適合の例',
  Marked: '印が付く例',
  'Not marked': '印が付かない例',
  'None. This is advice, and its findings are warnings.': 'なし。推奨事項のため、指摘は警告になります。',
  'None. It runs in the React checker alone.': 'なし。React チェッカーでのみ実行されます。',
  'A browser, as it reads the layout.': 'レイアウトを読み取るため、ブラウザーが必要です。',
  'The {0} probe, which "curbcut check" runs with --probes all.':
    '{0} プローブが必要です。"curbcut check" に --probes all を付けると実行されます。',
  'The {0} probe, which "curbcut check" runs by default.':
    '{0} プローブが必要です。"curbcut check" では既定で実行されます。',
  'There is no code {0}.': 'コード {0} はありません。',
  'They run from {0} to {1}.': 'コードは {0} から {1} までです。',

  // inspect and playground
  'The page is open with the overlay.': 'オーバーレイ付きでページを開きました。',
  'Close the window, or press Ctrl-C, to stop.': '終了するには、ウィンドウを閉じるか Ctrl-C を押してください。',
  'There is no display to open a window on.': 'ウィンドウを開けるディスプレイがありません。',
  '"curbcut check" needs none.': '"curbcut check" ならディスプレイは不要です。',
  '{0} holds other files, which the playground might overwrite.':
    '{0:any} にはほかのファイルがあり、プレイグラウンドで上書きするおそれがあります。',
  'Name an empty folder.': '空のフォルダーを指定してください。',
  'Wrote the playground to {0}.': 'プレイグラウンドを {0:any} に書き出しました。',
  'Any static host can serve it.': '任意の静的ホスティングで配信できます。',
  'Port {0} is in use.': 'ポート {0} は使用中です。',
  'Port {0} can’t be used ({1}).': 'ポート {0} は使用できません（{1}）。',
  'Name another with --port.': '--port で別のポートを指定してください。',
  'The port must be from 0 to 65535, but is {0}.':
    'ポートは 0 から 65535 までにしてください。指定された値は {0} です。',
  'The playground is at {0}': 'プレイグラウンドの URL: {0}',
  'Press Ctrl-C to stop.': '終了するには Ctrl-C を押してください。',

  // snapshot
  'There is no {0}. Add --update-snapshots to write it.':
    '{0:any} がありません。--update-snapshots を付けると作成できます。',
  '{0} is empty. Add --update-snapshots to write it.': '{0:any} が空です。--update-snapshots を付けると書き込めます。',
  'The tree matches {0}.': 'ツリーは {0:any} と一致しています。',
  'The tree does not match {0} (- template, + page).':
    'ツリーが {0:any} と一致しません（- はテンプレート、+ はページ）。',
  'If the change is meant, add --update-snapshots.': '意図した変更であれば、--update-snapshots を付けてください。',
  'Name the template, as in --match page.aria.yml.': '--match page.aria.yml のようにテンプレートを指定してください。',
  '--match compares YAML, so leave out --format json.':
    '--match は YAML を比較するため、--format json は外してください。',
  '--whole needs --format json.': '--whole には --format json が必要です。',
  '{0} is broken at line {1}, column {2}: {3}': '{0:any} の {1} 行 {2} 列に誤りがあります: {3:cause}',
  'there is no attribute "{0}".': '属性 "{0:any}" はありません。',
  'there is no property "/{0}".': 'プロパティ "/{0:any}" はありません。',
  '"{0}" is not a value of children.': '"{0:any}" は children に指定できる値ではありません。',
  '"{0}" must be {1}.': '"{0}" は {1:phrase} にしてください。',
  'a role in lower case must come first, as in: - button "Save"':
    '- button "Save" のように、小文字のロールを先頭に書いてください。',
  'this {0} is never closed.': 'この {0:cause} が閉じられていません。',
  'quotation mark': '引用符',
  'after the role come a "name" or a /pattern/, and then [attributes].':
    'ロールの後には "名前" か /パターン/、続けて [属性] を書いてください。',
  '"{0}" needs a value after a colon.': '"{0}" にはコロンの後に値が必要です。',
  'its format, version {0}, needs a newer release of Curbcut.':
    '形式がバージョン {0} のため、新しい Curbcut が必要です。',
  'a property must be indented under the node that has it.':
    'プロパティは、それを持つノードの下にインデントしてください。',
  'this line and the one above mix tabs and spaces.': 'この行と前の行でタブとスペースが混在しています。',
  'Indent both with spaces.': 'どちらもスペースでインデントしてください。',
  'to have children, the line above must end with a colon.': '子を持たせるには、前の行をコロンで終えてください。',
  'this line is not indented like any above it.': 'この行のインデントが、前のどの行とも一致しません。',
  'a line starts with a dash and a role, as in: - button "Save"':
    '行は - button "Save" のように、ハイフンとロールで始めてください。',
  'nothing may follow the closing quotation mark.': '閉じ引用符の後には何も書けません。',
  'Put all of the text in quotes.': 'テキスト全体を引用符で囲んでください。',
};
