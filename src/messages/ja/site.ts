import type { Catalogue } from '../translator.js';

/** The configuration, plugins, crawls, baselines, shards and signing in. */
export const site: Catalogue = {
  'This takes a browser, which --driver jsdom does without.':
    'ブラウザーが必要ですが、--driver jsdom では使用しません。',
  // Reading files
  'There is no configuration file {0}.': '設定ファイル {0:any} がありません。',
  '{0} can’t be loaded: {1}': '{0:any} を読み込めません: {1:cause}',
  'it has no default export.': 'デフォルトエクスポートがありません。',
  'Write "export default" before the settings.': '設定の前に "export default" を書いてください。',
  'it is empty.': 'ファイルが空です。',
  'For no settings, write {}.': '設定がない場合は {} と書いてください。',
  '{0} can’t be read: {1}': '{0:any} を読み取れません: {1:cause}',
  '{0} is not valid JSON.': '{0:any} は有効な JSON ではありません。',
  '{0} is not valid JSON at line {1}.': '{0:any} は有効な JSON ではありません（{1} 行目）。',
  'it has a merge conflict.': 'マージの競合が残っています。',
  'it has a comment, which JSON does not allow.': 'JSON にはコメントを書けません。',
  'it has a comma after the last item, which JSON does not allow.': 'JSON では最後の項目の後にカンマを置けません。',

  // A check that is split over processes
  'A check that is split over processes does not take the option "{0}".':
    '複数のプロセスに分けたチェックでは、オプション "{0}" を使えません。',
  'A check that is split over processes takes one http: or https: address.':
    '複数のプロセスに分けたチェックには、http: または https: のアドレスを 1 つ指定してください。',
  'A page’s visit belongs to another check, or was made by another version of Curbcut.':
    'ページの訪問結果が別のチェックのものか、別のバージョンの Curbcut で作られています。',
  'Its findings lack their fixes, as its sources could not be handed to another process.':
    'ソースを別のプロセスに渡せなかったため、このページの検出結果には修正案がありません。',
  'A page’s visit lacks one of its texts.': 'ページの訪問結果に必要なテキストの一部がありません。',
  'The visit of page {0} must be taken first.': '先にページ {0} の訪問結果を取り込んでください。',
  'No visit that has been taken leads to a page {0}.': '取り込み済みの訪問結果からは、ページ {0} にたどり着けません。',

  // Settings
  'the configuration': '設定',
  '{0} must hold an object of settings, or a list of those.':
    '{0:cause} には、設定のオブジェクトかそのリストを記述してください。',
  '{0} has the unknown key "{1}".': '{0:cause} に不明なキー "{1:any}" があります。',
  'The keys are {0}.': '使えるキーは {0:any} です。',
  '{0} has "{1}" beside "urls", but that holds for the whole run.':
    '{0:cause} で "{1}" が "urls" と同じエントリーにありますが、これは実行全体に対する設定です。',
  'Move it to an entry without "urls".': '"urls" のないエントリーに移してください。',
  'In {0}, "{1}" must be {2}.': '{0:cause} の "{1}" は {2:phrase} にしてください。',
  'In {0}, "{1}" must be {2}, but is {3}.':
    '{0:cause} の "{1}" は {2:phrase} にしてください。指定された値は {3:any} です。',
  'The option "{0}" must be {1}.': 'オプション "{0}" は {1:phrase} にしてください。',
  'The option "{0}" must be {1}, but is {2}.':
    'オプション "{0}" は {1:phrase} にしてください。指定された値は {2:any} です。',
  'one of {0}': '{0} のいずれか',
  'a list of {0}': '{0:phrase} のリスト',
  'a whole number from {0} to {1}': '{0} から {1} までの整数',
  'a string': '文字列',
  strings: '文字列',
  plugins: 'プラグイン',
  'an object': 'オブジェクト',
  'a function': '関数',
  'a path or an object': 'パスかオブジェクト',
  'an object of strings': '値が文字列のオブジェクト',
  'globs or regular expressions': 'glob か正規表現',
  'an object such as { "image-name": "warn" }': '{ "image-name": "warn" } のようなオブジェクト',
  '{ rule, selector, reason }': '{ rule, selector, reason }',
  '{ username, password }': '{ username, password } の形式',
  'a list of { name, steps } or { name, setUp }, where a step has an action ({0}), an element (selector, role or name) if it acts on one, and a value if it enters one':
    '{ name, steps } または { name, setUp } のリスト（各ステップには action（{0}）を指定し、要素を操作する場合は selector、role、name のいずれかを、値を入力する場合は value を指定します）',
  'a list of { width, height }, each from 1 to 10000': '{ width, height }（それぞれ 1 から 10000 まで）のリスト',
  'a URL such as http://localhost:3000': 'http://localhost:3000 のような URL',
  '{0}() has no option "{1}".': '{0}() にオプション "{1:any}" はありません。',
  'conformance() takes the version of WCAG as "wcag".':
    'conformance() では WCAG のバージョンを "wcag" で指定してください。',
  'There is no driver "{0}".': 'ドライバー "{0:any}" はありません。',

  // Rule settings and ignoring
  'The rule "{0}" is set to {1}.': 'ルール "{0}" に {1:any} が設定されています。',
  'Use off, warn, error.': 'off、warn、error を使ってください。',
  'The options of the rule "{0}" must be an object.': 'ルール "{0}" のオプションはオブジェクトにしてください。',
  'The rule "{0}" has no option "{1}".': 'ルール "{0}" にオプション "{1:any}" はありません。',
  'The option "{0}" of the rule "{1}" must be a {2}.': 'ルール "{1}" のオプション "{0}" は {2} 型にしてください。',
  'The options "plugins" and "ignores" take arrays.': 'オプション "plugins" と "ignores" には配列を指定してください。',
  'Each of the ignores needs a "{0}", but one is {1}.':
    'ignores の各項目には "{0}" が必要ですが、{1:any} にはありません。',
  'Its {0} does not count, as it gives no reason after a colon.':
    'コロンの後に理由がないため、この要素の {0} は無効です。',

  // Plugins
  'Bring your own in a plugin.': '独自のルールはプラグインで追加してください。',
  'A plugin is an object from definePlugin(), with a "name" such as "acme".':
    'プラグインは、"acme" のような "name" を付けて definePlugin() で作成してください。',
  'The "rules" of the plugin "{0}" must be an array of rules from defineRule().':
    'プラグイン "{0}" の "rules" は、defineRule() で作成したルールの配列にしてください。',
  'This takes the provider "{0}", which its plugin brings.': 'プラグインが提供するプロバイダー "{0}" が必要です。',
  'The module of the plugin "{0}" is not known.': 'プラグイン "{0}" のモジュールを特定できません。',
  'Make it with definePlugin(), or give it url: import.meta.url.':
    'definePlugin() で作成するか、url: import.meta.url を指定してください。',
  'The rules of the plugin "{0}" can’t be bundled for a page: {1}':
    'プラグイン "{0}" のルールをページ用にバンドルできません: {1:any}',
  'The plugin "{0}" can’t run in a page: {1}.': 'プラグイン "{0}" をページ内で実行できません: {1:cause}。',
  'its module does not call definePlugin() as it loads': 'モジュールが読み込み時に definePlugin() を呼び出していません',
  'Give it a module of its own.': '専用のモジュールに分けてください。',

  // Crawls and sitemaps
  'The patterns of --include and --exclude leave no page to check.':
    '--include と --exclude のパターンを適用すると、検査するページが残りません。',
  'The limit of {0} pages was reached.': '上限の {0} ページに達しました。',
  '--max-pages sets it.': '上限は --max-pages で変更できます。',
  'It is a download, not a page.': 'ページではなくダウンロードです。',
  'It looks like a link that logs out.': 'ログアウト用のリンクとみられます。',
  'It looks like a link that changes something.': 'データを変更するリンクとみられます。',
  'To follow it, name it with --include.': 'たどるには、--include でそのアドレスを指定してください。',
  'It redirects to an address that looks as if it changes something or logs out.':
    'データの変更かログアウトを行うとみられるアドレスに転送されます。',
  'It leads to another site.': '別のサイトに転送されます。',
  'robots.txt disallows it.': 'robots.txt で禁止されています。',
  'robots.txt could not be read.': 'robots.txt を読み取れませんでした。',
  'The site’s other pages were skipped, as its robots.txt could not be read.':
    'robots.txt を読み取れなかったため、サイトのほかのページはスキップしました。',
  '--no-robots overrides that.': '--no-robots を付けると無視できます。',
  'Its address repeats itself without end.': 'アドレスが際限なく繰り返されています。',
  'It is one more page of a calendar.': 'カレンダーの続きのページです。',
  'It is one more page of a series that may not end.': '終わりがない可能性のある連続ページの続きです。',
  'With --max-pages it is followed.': '--max-pages を指定すると、このページもたどります。',
  'It asks for a pause of {0} seconds, which is too long to wait.':
    '{0} 秒の待機を求められましたが、長すぎるため待機しません。',
  '{0} URLs can’t be requested.': '{0} の URL にはリクエストできません。',
  'The sitemap can’t be read: {0}': 'サイトマップを読み取れません: {0:cause}',
  'it is not well-formed at line {0}: {1}.': '{0} 行目が整形式ではありません: {1:any}。',
  'there are over {0} sitemaps.': 'サイトマップが {0} 個を超えています。',
  'it has no <urlset> and no <sitemapindex>, and is no feed or list of URLs.':
    '<urlset> も <sitemapindex> もなく、フィードでも URL のリストでもありません。',
  'the line "{0}" is not a URL.': '行 "{0:any}" は URL ではありません。',
  'it is larger than a sitemap may be.': 'サイトマップのサイズの上限を超えています。',
  '{0} must be a URL such as http://proxy.example:3128.':
    '{0} には http://proxy.example:3128 のような URL を指定してください。',
  'it lists no pages.': 'ページが 1 つも記載されていません。',
  'A sitemap may list only http: and https: URLs.': 'サイトマップに記載できるのは http: と https: の URL だけです。',

  // Baselines
  'To update the baseline, name its file, as in --baseline curbcut-baseline.json.':
    'ベースラインを更新するには、--baseline curbcut-baseline.json のようにファイルを指定してください。',
  'There is no baseline in {0}.': '{0:any} にベースラインがありません。',
  '--update-baseline writes one.': '--update-baseline で作成できます。',
  '{0} does not hold a baseline.': '{0:any} はベースラインではありません。',
  'The form is { "formatVersion": 1, "pages": {} }.': '形式は { "formatVersion": 1, "pages": {} } です。',
  '{0}: each entry of the page "{1}" needs a "rule" and a "fingerprint".':
    '{0:any}: ページ "{1:any}" の各エントリーには "rule" と "fingerprint" が必要です。',
  'The baseline can’t be written to {0}: {1}': 'ベースラインを {0:any} に書き込めません: {1:any}',
  'The baseline was not written, as the run is partial.':
    '実行が完了していないため、ベースラインは書き込みませんでした。',
  'Wrote {0}, which holds {1} of the site’s findings.': 'サイトの指摘 {1} 件を {0:any} に書き込みました。',
  'Removed {0} of {1}, which is gone: {2}': 'なくなったページ {1:any} の{0:phrase}を削除しました: {2:any}',
  'Removed {0} of {1} as mended: {2}': '{1:any} の解消した{0:phrase}を削除しました: {2:any}',
  'Removed {0} of {1} as ignored on purpose: {2}': '{1:any} の意図的に無視している{0:phrase}を削除しました: {2:any}',
  'Removed {0} of other pages, which the JSON report lists.':
    'ほかのページの{0:phrase}を削除しました。一覧は JSON レポートにあります。',
  'Kept {0} that this run did not test.': '今回の実行で検査していない{0:phrase}は残しました。',
  'The link is broken, as the baseline knows.': 'ベースラインに登録済みのリンク切れです。',

  // Shards
  shard: 'シャード番号',
  'number of shards': 'シャード数',
  'A crawl can’t be split into shards, as each job would have to load every page.':
    '各ジョブが全ページを読み込むことになるため、クロールはシャードに分割できません。',
  'Give it a sitemap or a folder.': 'サイトマップかフォルダーを指定してください。',
  'Report {0}': 'レポート {0}',
  'There is no report in {0}.': '{0:cause} にレポートがありません。',
  '{0} is not a report of "curbcut check --format json".':
    '{0:cause} は "curbcut check --format json" のレポートではありません。',
  'These shards do not go together: {0}.': 'これらのシャードは結合できません: {0:any}。',
  'merge() takes a list of reports, or of their files.':
    'merge() には、レポートかそのファイルのリストを指定してください。',
  'The report is partial, as these shards are missing: {0}.':
    '次のシャードが欠けているため、レポートは不完全です: {0:any}。',
  'These reports lack the findings of their baseline.':
    'これらのレポートには、ベースラインに登録済みの指摘が含まれていません。',
  'To update it from them, check with --no-baseline.':
    'レポートからベースラインを更新するには、--no-baseline を付けて検査してください。',

  // Signing in
  'There is no storage state in {0}.': '{0:any} にストレージの状態がありません。',
  'The storage state must be as Playwright writes it: { "cookies": [], "origins": [] }.':
    'ストレージの状態は、Playwright が書き出す { "cookies": [], "origins": [] } の形式にしてください。',
  'The header "{0}" has a character that HTTP does not allow in its name or its value.':
    'ヘッダー "{0:any}" の名前か値に、HTTP で使えない文字が含まれています。',
  'Signing in failed: {0}': 'ログインに失敗しました: {0:cause}',
  'The set-up function failed: {0}': 'セットアップ関数が失敗しました: {0:cause}',
  '{0}: the set-up function had not returned.': '{0:phrase}: セットアップ関数が終了しませんでした。',
  'timed out': 'タイムアウトしました',

  // Without a browser
  'Fixes are tried in a browser, so they do not go with --driver {0}.':
    '修正はブラウザーで試すため、--driver {0} とは併用できません。',
  '"signIn" and "setUp" need a browser, so they do not go with --driver jsdom.':
    '"signIn" と "setUp" にはブラウザーが必要なため、--driver jsdom とは併用できません。',
  'Its scripts were not run, so what they add or change was not checked.':
    'スクリプトを実行していないため、スクリプトが追加、変更する内容は検査されていません。',
};
