import type { Catalogue } from '../translator.js';

/** The help of the commands and their options. */
export const help: Catalogue = {
  'Options:': 'オプション:',
  'Browser:': 'ブラウザー:',
  'Signing in:': 'ログイン:',
  'Pages:': 'ページ:',
  'Fixes:': '修正:',
  'Report:': 'レポート:',
  'Passing and failing:': '合否の判定:',
  '{0} (choices: {1})': '{0}（選択肢: {1}）',
  '{0} (choices: {1}, default: {2})': '{0}（選択肢: {1}、既定: {2}）',

  'Finds the barriers that keep disabled people from using a web page.':
    '障害のある人がウェブページを使ううえでの障壁を見つけます。',
  'print the version': 'バージョンを表示する',
  'show this help': 'このヘルプを表示する',
  'show the help for a command': 'コマンドのヘルプを表示する',
  'the language of messages and reports, en or ja (default: the system’s)':
    'メッセージとレポートの言語。en または ja（既定: システムの言語）',

  // Shared flags
  'the configuration (default: curbcut.config.ts, .js or .json)':
    '設定ファイル（既定: curbcut.config.ts、.js、.json のいずれか）',
  'use no configuration': '設定ファイルを使わない',
  'the rules to run (default: recommended)': '実行するルール。既定は recommended',
  'run only this rule; repeat it or use commas for more':
    'このルールだけを実行する。繰り返すかカンマで区切って複数指定できる',
  'leave this rule out; repeat it or use commas for more':
    'このルールを除外する。繰り返すかカンマで区切って複数指定できる',
  'how far to operate the page (default: safe)': 'ページをどこまで操作するか。既定は safe',
  'with --probes all, examine at most so many states of a page (default: 100)':
    '--probes all で、1 ページあたりに検査する状態の上限。既定は 100',
  'with --probes all, open at most so many things in a row (default: 4)':
    '--probes all で、続けて開く回数の上限。既定は 4',
  'with --probes all, let requests other than GET go to these addresses; repeat it for more':
    '--probes all で、GET 以外のリクエストを許可するアドレス。複数回指定できます',
  'a person’s answers to questions, which count as verdicts': '質問に対する人の回答。判定として扱われる',
  'add the open questions to the answers file': '未回答の質問を回答ファイルに追加する',
  'reach loopback addresses and local files only': 'ループバックアドレスとローカルファイルだけにアクセスする',
  'the Chrome, Edge or Chromium program to use': '使用する Chrome、Edge、Chromium の実行ファイル',
  'the scheme that the user prefers (default: light)': 'ユーザーが希望する配色。既定は light',
  'the window in CSS pixels (default: 1280x720)': 'ウィンドウの大きさ。CSS ピクセル単位（既定: 1280x720）',
  'the limit for each page, in milliseconds or as 60s (default: up to 10 minutes while it makes progress)':
    'ページごとの制限時間。ミリ秒か 60s の形式（既定: 処理が進んでいる間は最長 10 分）',
  'Playwright’s cookies and storage, which each page starts with':
    '各ページの初期状態にする Playwright の Cookie とストレージ',
  'a header for the target’s origin only; repeat it for more':
    '対象のオリジンだけに送るヘッダー。繰り返して複数指定できる',
  'for the target’s origin only; CURBCUT_BASIC_AUTH does the same':
    '対象のオリジンだけに送る認証情報。CURBCUT_BASIC_AUTH でも指定できる',
  'follow links within the target’s origin': '対象のオリジン内のリンクをたどる',
  'stop after so many pages (default in a crawl: 10000)': '検査するページ数の上限（クロール時の既定: 10000）',
  'of the pages that are found, check only these; repeat it for more':
    '見つかったページのうち、一致するものだけを検査する。繰り返して複数指定できる',
  'of the pages that are found, leave these out; repeat it for more':
    '見つかったページのうち、一致するものを除外する。繰り返して複数指定できる',
  'obey robots.txt on this computer too': 'このコンピューター上でも robots.txt に従う',
  'do not obey robots.txt': 'robots.txt に従わない',
  'check a sitemap’s pages at this origin': 'サイトマップのページをこのオリジンで検査する',
  'check only this share of the pages, such as 1/4': 'ページを分割し、その 1 つだけを検査する（例: 1/4）',
  'the pages to check at once (default: one more than the cores, up to 8)':
    '同時に検査するページ数（既定: コア数 + 1、最大 8）',
  'the folder that a served site’s URLs stand for, and outside which nothing is changed':
    '配信中のサイトの URL に対応するフォルダー。この外側は変更しない',
  'send nameless images to a service; its key is in CURBCUT_VISION_KEY':
    '名前のない画像をサービスに送信する。キーは CURBCUT_VISION_KEY に設定する',
  'the service’s base URL, such as http://localhost:11434/v1': 'サービスのベース URL（例: http://localhost:11434/v1）',
  'the model of an OpenAI-compatible service': 'OpenAI 互換サービスのモデル',
  'list every place of every finding': 'すべての指摘のすべての箇所を表示する',
  'show errors only, and no progress': 'エラーだけを表示し、進捗は表示しない',
  'the form of the report': 'レポートの形式',
  'write the report to a file, not to standard output': 'レポートを標準出力ではなくファイルに書き込む',
  'pretty (default), json, sarif, junit, html, markdown, csv, earl, compact or gitlab; repeat it for more, as in -f html=report.html':
    'pretty（既定）、json、sarif、junit、html、markdown、csv、earl、compact、gitlab のいずれか。繰り返して複数指定できる（例: -f html=report.html）',
  'write the report to a file; for several formats, repeat it or name a folder':
    'レポートをファイルに書き込む。形式が複数なら、繰り返すかフォルダーを指定する',
  'fail only on findings that this file does not hold': 'このファイルにない指摘だけを失敗とする',
  'do not use the configuration’s baseline': '設定ファイルのベースラインを使わない',
  'write the findings to the baseline': '指摘をベースラインに書き込む',
  'what makes the exit status 1 (default: error)': '終了ステータスを 1 にする条件。既定は error',
  'make the exit status 2 if any page was only partly checked':
    '検査が不完全なページがあれば、終了ステータスを 2 にする',
  'fail if there are more warnings than this': '警告がこの数を超えたら失敗とする',

  // check, fix and merge
  'check pages': 'ページを検査する',
  'URLs, files, folders, globs, sitemaps, Storybooks, or - for standard input':
    'URL、ファイル、フォルダー、glob、サイトマップ、Storybook。標準入力は -',
  'load the pages again with the fixes in place, and show only those that work':
    '修正を適用してページを再度読み込み、効果のある修正だけを表示する',
  'browser (default), or jsdom for static HTML with no browser':
    'browser（既定）、またはブラウザーなしで静的 HTML を検査する jsdom',
  'take a screenshot of each cause (default: for the html format)':
    '原因ごとにスクリーンショットを撮る（既定: html 形式のとき）',
  'take no screenshots': 'スクリーンショットを撮らない',
  'Exit status: 0 no errors found, 1 errors found, 2 a wrong call or a page that could not be checked.':
    '終了ステータス: 0 エラーなし、1 エラーあり、2 指定の誤りか検査できないページあり',
  'write the safe fixes that prove to work': '効果を確認できた安全な修正を書き込む',
  'serve a coding agent, by the Model Context Protocol':
    'Model Context Protocol でコーディングエージェントに機能を提供する',
  'the project’s folder, outside which nothing is read or written (default: the working folder)':
    'プロジェクトのフォルダー。この外は読み書きしない。既定は作業フォルダー',
  'the debugging address of a Chrome whose open tab is to be checked, such as localhost:9222':
    '開いているタブを検査する Chrome のデバッグ用アドレス。例: localhost:9222',
  'also make the fixes that a person should review': '人による確認が必要な修正も行う',
  'the command that makes the checked folder from its sources': '検査するフォルダーをソースから生成するコマンド',
  'for --verify, the command that makes the checked folder from its sources':
    '--verify で使う、検査するフォルダーをソースから生成するコマンド',
  'write no file, and print a patch for git apply': 'ファイルには書き込まず、git apply 用のパッチを出力する',
  'Exit status: 0 no errors are left, 1 errors are left, 2 a wrong call, or a page or a file that failed.':
    '終了ステータス: 0 残りのエラーなし、1 残りのエラーあり、2 指定の誤りか処理できないページやファイルあり',
  'join JSON reports, such as those of shards, and write them in any format':
    'シャードなどの JSON レポートを結合し、任意の形式で書き出す',
  'files from "curbcut check --format json"': '"curbcut check --format json" で出力したファイル',

  // conformance
  'report on a product or a page by WCAG, EN 301 549 or Section 508':
    '製品やページの WCAG、EN 301 549、508 条への適合を報告する',
  'Standard:': '規格:',
  'wcag (default), en-301-549 or section-508': 'wcag（既定）、en-301-549、section-508',
  'pretty (default), json, html, markdown, csv or openacr; repeat it for more, as in -f html=report.html':
    'pretty（既定）、json、html、markdown、csv、openacr。-f html=report.html のように繰り返して指定できる',
  'the name of the product (default: its host or folder)': '製品の名前（既定: ホスト名かフォルダー名）',
  'the version of the product': '製品のバージョン',
  'the person or the company that answers for the report': '報告書に責任を持つ人か会社',
  'the address for questions about the report': '報告書についての問い合わせ先',
  'targets as for check, its JSON reports, or an HTML string':
    'check と同じ対象、その JSON レポート、または HTML 文字列',
  'A, AA or AAA (default: AA)': 'A、AA、AAA のいずれか（既定: AA）',
  'one success criterion, such as 1.1.1': '達成基準を 1 つ（例: 1.1.1）',
  'one technique, such as H37': '達成方法を 1 つ（例: H37）',
  '2.0, 2.1 or 2.2 (default: 2.2)': '2.0、2.1、2.2 のいずれか（既定: 2.2）',
  'Exit status: 0 nothing fails, 1 something fails, 2 a wrong call or a page that could not be checked.':
    '終了ステータス: 0 不適合なし、1 不適合あり、2 指定の誤りかページの検査に失敗',

  // snapshot
  'print the accessibility tree, or compare it with a template':
    'アクセシビリティツリーを出力する、またはテンプレートと比較する',
  'a URL, a file, or - for standard input': 'URL またはファイル。標準入力は -',
  'the form of the tree': 'ツリーの形式',
  'write the tree to a file, not to standard output': 'ツリーを標準出力ではなくファイルに書き込む',
  'the one element whose tree is wanted': 'ツリーを取得する要素（1 つ）',
  'in JSON, also give what a screen reader passes over': 'スクリーンリーダーが読み飛ばすものも JSON に含める',
  'compare the tree with the template in an .aria.yml file': 'ツリーを .aria.yml ファイルのテンプレートと比較する',
  'how strict the template’s lists are': 'テンプレートのリストを比較する厳密さ',
  'renew the template if it does not match': '一致しなければテンプレートを更新する',
  'Exit status: 0 done, 1 the tree does not match, 2 a wrong call or a page that could not be loaded.':
    '終了ステータス: 0 完了、1 ツリーが不一致、2 指定の誤りかページの読み込みに失敗',

  // inspect, playground, rules and explain
  'open a page in a window, with its barriers marked': 'ページをウィンドウで開き、障壁に印を付ける',
  'a URL, a file, a folder, or - for standard input': 'URL、ファイル、フォルダー。標準入力は -',
  'serve the live editor': 'ライブエディターを配信する',
  'the port to serve on (default: 4680, or any that is free)':
    '配信に使うポート（既定: 4680、使用中なら空いているポート）',
  'write the site to a folder, to deploy it': 'デプロイ用にサイトをフォルダーへ書き出す',
  'list the rules': 'ルールを一覧表示する',
  'the form of the list': '一覧の形式',
  'list only the rules of a preset': 'プリセットのルールだけを表示する',
  'say what a rule checks and why, with examples': 'ルールの検査内容と理由を、例とともに説明する',
  'a rule’s id, such as image-name, or a style sheet’s code, such as E0008':
    'ルール ID（例: image-name）、またはスタイルシートのコード（例: E0008）',
};
