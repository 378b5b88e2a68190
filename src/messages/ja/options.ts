import type { Catalogue } from '../translator.js';

/** The advice that a program gets where the command line names a flag. */
export const options: Catalogue = {
  'checkPage() and check() run them, unless "probes" is "none".':
    '"probes" が "none" でなければ、checkPage() と check() が実行します。',
  'This takes operating the page’s controls, which the option probes: "all" does.':
    'ページのコントロールの操作が必要です。オプション probes: "all" で実行できます。',
  'This takes language detection, which check() from curbcut/node has.':
    '言語の判定が必要です。curbcut/node の check() で実行できます。',
  'Install tesseract.js and @tesseract.js-data/eng, and then use check() from curbcut/node.':
    'tesseract.js と @tesseract.js-data/eng をインストールしてから、curbcut/node の check() を使ってください。',
  'This takes the page’s source, which check() from curbcut/node reads.':
    'ページのソースが必要です。curbcut/node の check() はソースを読み取ります。',
  'This takes reading the pages that this one links to, which check() from curbcut/node does with its probes on.':
    'リンク先ページの読み取りが必要です。プローブを有効にした curbcut/node の check() で実行できます。',
  'This takes reading the pages that this one links to, which the option probes: "all" does.':
    'リンク先ページの読み取りが必要です。オプション probes: "all" で実行できます。',
  'Give one as providers.imageDescription.': 'providers.imageDescription に指定してください。',
  'This takes a browser, which the jsdom driver does without.':
    'ブラウザーが必要ですが、jsdom ドライバーでは使用しません。',
  'checkPage() and check() reach such frames': 'checkPage() と check() ならこのようなフレームも検査できます。',
  'The "rules" of curbcut/node lists them all.': '一覧は curbcut/node の "rules" にあります。',
  'Allow more time with the option "timeout".': 'オプション "timeout" で制限時間を延ばしてください。',
  'Allow more time with the option "timeout", or wait for it in a setUp function.':
    'オプション "timeout" で制限時間を延ばすか、setUp 関数で待機してください。',
  'Allow more with the option "timeout"': 'オプション "timeout" で制限時間を延ばしてください。',
  'Install Chrome, Edge or Chromium, or name one with the option "browserPath".':
    'Chrome、Edge、Chromium のいずれかをインストールするか、オプション "browserPath" で指定してください。',
  '{0} is not on this computer, and the option "offline" allows only loopback addresses and files.':
    '{0} はこのコンピューター上にありません。オプション "offline" ではループバックアドレスとファイルだけを使えます。',
  'Sign in with the option "storageState" or a signIn function.':
    'オプション "storageState" か signIn 関数でログインしてください。',
  'Scripts make this page, and the jsdom driver does not run them.':
    'このページはスクリプトで作られますが、jsdom ドライバーはスクリプトを実行しません。',
  '"signIn" and "setUp" need a browser, so they do not go with the jsdom driver.':
    '"signIn" と "setUp" にはブラウザーが必要なため、jsdom ドライバーとは併用できません。',
  'Fixes are tried in a browser, so they do not go with the {0} driver.':
    '修正はブラウザーで試すため、{0} ドライバーとは併用できません。',
  'The option robots: false overrides that.': 'オプション robots: false で無視できます。',
  'With the option "maxPages" it is followed.': 'オプション "maxPages" を指定すると、このページもたどります。',
  'To follow it, name it in the option "include".':
    'たどるには、オプション "include" でそのアドレスを指定してください。',
  'The option "maxPages" sets it.': '上限はオプション "maxPages" で変更できます。',
  'The patterns of "include" and "exclude" leave no page to check.':
    '"include" と "exclude" のパターンを適用すると、検査するページが残りません。',
  'To update the answers, name their file in the option "answers".':
    '回答を更新するには、オプション "answers" でファイルを指定してください。',
  'The option "updateAnswers" writes one.': 'オプション "updateAnswers" で作成できます。',
  'To update the baseline, name its file in the option "baseline".':
    'ベースラインを更新するには、オプション "baseline" でファイルを指定してください。',
  'The option "updateBaseline" writes one.': 'オプション "updateBaseline" で作成できます。',
  'To update it from them, check without a baseline.':
    'レポートからベースラインを更新するには、ベースラインなしで検査してください。',
  '{0} is not a report of check().': '{0:cause} は check() のレポートではありません。',
  '{0} lies outside the root, which the option "root" sets':
    '{0:any} はオプション "root" で指定するルートの外にあります',
  'Check its URL with check() from curbcut/node.': 'その URL を curbcut/node の check() で検査してください。',
  'Ask for it with the option wcag: "2.0".': 'オプション wcag: "2.0" を指定してください。',
};
