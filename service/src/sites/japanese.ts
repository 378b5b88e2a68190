// The sentences of saved sites and their webhooks, model-translated.
export const japaneseOfSites: Readonly<Record<string, string>> = {
  'The schedule’s minute is "{0}". Use 0 to 59, a list, a range or *.':
    'スケジュールの分が "{0}" です。0〜59、リスト、範囲、* のいずれかを指定してください。',
  'The schedule’s hour is "{0}". Use 0 to 23, a list, a range or *.':
    'スケジュールの時が "{0}" です。0〜23、リスト、範囲、* のいずれかを指定してください。',
  'The schedule’s day is "{0}". Use 1 to 31, a list, a range or *.':
    'スケジュールの日が "{0}" です。1〜31、リスト、範囲、* のいずれかを指定してください。',
  'The schedule’s month is "{0}". Use 1 to 12, a list, a range or *.':
    'スケジュールの月が "{0}" です。1〜12、リスト、範囲、* のいずれかを指定してください。',
  'The schedule’s weekday is "{0}". Use 0 (Sunday) to 6, a list, a range or *.':
    'スケジュールの曜日が "{0}" です。0（日曜日）〜6、リスト、範囲、* のいずれかを指定してください。',
  '"{0}" is not a time zone. Use a name such as Europe/Paris or UTC.':
    '"{0}" はタイムゾーンではありません。Asia/Tokyo や UTC のような名前を指定してください。',
  'A schedule has five short fields: minute, hour, day, month and weekday. "0 6 * * 1" is each Monday at 6:00.':
    'スケジュールには、分・時・日・月・曜日の 5 つの短い項目を指定します。"0 6 * * 1" は毎週月曜日の 6:00 です。',
  'The schedule "{0}" names a date that never comes.': 'スケジュール "{0}" が指す日付は存在しません。',
  'On this server, a schedule may run at most once an hour.':
    'このサーバーでは、スケジュールによる実行は 1 時間に 1 回までです。',
  'You have no saved site with this id.': 'この ID の保存済みサイトはあなたのものではないか、存在しません。',
  'A name is one line of at most {0} characters.': '名前は 1 行、{0} 文字以内にしてください。',
  'This server saves no sites. Whoever runs it can set MAX_SITES.':
    'このサーバーではサイトを保存できません。管理者は MAX_SITES を設定できます。',
  'A visitor may save {0} sites. Delete one first.':
    '保存できるサイトは 1 人 {0} 件までです。先にどれかを削除してください。',
  'This server has reached its limit of {0} saved sites.':
    'このサーバーの保存済みサイトは上限の {0} 件に達しています。',
  'This site has no webhook.': 'このサイトには Webhook がありません。',
  'A webhook’s address starts with https:// or http://.':
    'Webhook のアドレスは https:// または http:// で始めてください。',
  'The receiver answered with HTTP {0}.': '受信側は HTTP {0} を返しました。',
  'The receiver’s redirect (HTTP {0}) was not followed. Use the address that it leads to.':
    '受信側のリダイレクト（HTTP {0}）には従いませんでした。リダイレクト先のアドレスを指定してください。',
  'The receiver did not answer within {0} seconds.': '受信側が {0} 秒以内に応答しませんでした。',
  'The receiver could not be reached ({0}).': '受信側に接続できませんでした（{0}）。',
  'Saved sites': '保存済みサイト',
  'Saved site: {0}': '保存済みサイト: {0}',
  'Save a site': 'サイトを保存する',
  'No site is saved yet. Save one to have it checked on a schedule, and to see its trend.':
    '保存済みのサイトはまだありません。保存すると、定期的に検査して推移を確認できます。',
  'Last run: {0}': '前回の実行: {0}',
  'This site has not been checked yet.': 'このサイトはまだ検査されていません。',
  'There is no such saved site': '保存済みサイトが見つかりません',
  'See all saved sites': '保存済みサイトの一覧を見る',
  'Run now': '今すぐ実行',
  Change: '変更',
  'Change {0}': '{0} の設定を変更',
  'Delete {0}, with its schedule, trend and webhook? Its diagnoses are kept.':
    '{0} を、スケジュール・推移・Webhook とともに削除しますか？診断は残ります。',
  Settings: '設定',
  'Next run': '次回の実行',
  '{0}, your time': '{0}（お使いの端末の時刻）',
  'Errors in each run': '各回のエラー数',
  'The trend shows after two runs.': '2 回実行すると推移が表示されます。',
  Runs: '実行履歴',
  Skipped: 'スキップ',
  'New errors: {0}': '新規エラー {0} 件',
  'The run before it was still under way.': '前の実行がまだ終わっていませんでした。',
  'Its diagnosis is no longer kept.': 'この診断はもう保存されていません。',
  'On schedule': '定期実行',
  'Started by hand': '手動実行',
  'Name (optional)': '名前（任意）',
  'A change of what is checked starts a new trend.': '検査する範囲を変更すると、推移は新しく始まります。',
  'Webhook address (optional)': 'Webhook のアドレス（任意）',
  'The server sends a signed message there when a run has new errors or fails.':
    '新しいエラーが見つかったときや実行が失敗したときに、署名付きのメッセージをこのアドレスへ送ります。',
  Save: '保存',
  Cancel: 'キャンセル',
  'The site is saved': 'サイトを保存しました',
  'Go on to the site': '保存したサイトへ進む',
  Schedule: 'スケジュール',
  'How often': '頻度',
  'Only when you start it': '手動でのみ実行',
  'Every day': '毎日',
  'Every week': '毎週',
  'By a cron expression': 'cron 式で指定',
  Day: '曜日',
  Time: '時刻',
  'Time zone': 'タイムゾーン',
  'Cron expression': 'cron 式',
  'Minute, hour, day, month and weekday. "0 6 * * 1-5" is 6:00 from Monday to Friday.':
    '分・時・日・月・曜日の順に指定します。"0 6 * * 1-5" は月曜日から金曜日の 6:00 です。',
  'Every day at {0} ({1})': '毎日 {0}（{1}）',
  'Every {0} at {1} ({2})': '毎週{0} {1}（{2}）',
  'By the cron expression {0} ({1})': 'cron 式 {0}（{1}）',
  Webhook: 'Webhook',
  'The webhook’s secret': 'Webhook のシークレット',
  'Copy it now, as it is not shown again. Your receiver needs it to verify that a message is from this server.':
    '再表示されないため、今コピーしてください。メッセージがこのサーバーから届いたことを受信側で検証するのに必要です。',
  'Send a test': 'テストを送信',
  'Replace the secret': 'シークレットを再発行',
  'Replace the secret? Your receiver will refuse messages until it has the new one.':
    'シークレットを再発行しますか？新しいものを設定するまで、受信側はメッセージを拒否します。',
  'Add a webhook, to be told when a run has new errors or fails.':
    'Webhook を追加すると、新しいエラーや実行の失敗が通知されます。',
  'The test was queued. The list below shows how it went.': 'テストを受け付けました。結果は下の一覧に表示されます。',
  'No message has been sent yet.': 'まだメッセージは送信されていません。',
  'A run has new errors': '新しいエラーを検出',
  'A run has failed': '実行が失敗',
  Test: 'テスト',
  Delivered: '配信済み',
  'Not delivered': '配信失敗',
  'Next attempt: {0}': '次回の試行: {0}',
  'The message, and each attempt': 'メッセージと各試行',
};
