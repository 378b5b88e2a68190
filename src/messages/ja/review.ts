import type { Catalogue } from '../translator.js';

export const review: Catalogue = {
  'This question does not take that answer.': 'この質問にその回答はできません。',
  'Load the page again.': 'ページを再読み込みしてください。',
  'Enter your name, which is saved with each answer.': 'お名前を入力してください（各回答と一緒に保存されます）。',
  'Tick the pages that have the barrier.': 'バリアのあるページにチェックを入れてください。',
  'Say in the note what is wrong, as the report shows it to its readers.':
    'レポートの読者に示されるため、何が問題かをメモに書いてください。',
  'The note is too long.': 'メモが長すぎます。',
  'Open the address that “curbcut review” has printed. Each run has a new one.':
    '「curbcut review」が表示したアドレスを開いてください。アドレスは実行のたびに変わります。',
  'Not saved, as this answer was changed elsewhere. It is now: {0}. Answer again to replace that.':
    'この回答は別の場所で変更されたため、保存しませんでした。現在の回答: {0}。置き換えるには、もう一度回答してください。',
  'Your answer was not saved. Put this right, and answer again:':
    '回答は保存されませんでした。次の問題を解決してから、もう一度回答してください:',
  'The review has no such page.': 'レビューにそのページはありません。',
  'Open the page, find the marked element, and look at it or try it as the question says.':
    'ページを開いて印の付いた要素を探し、質問のとおりに見るか操作します。',
  'It is a barrier if the change that the question advises is needed, and fine if it is not.':
    '質問が勧める変更が必要ならバリア、不要なら問題ありません。',
  Barrier: 'バリアあり',
  'Nothing of this kind': '該当するものがない',
  'No barrier': 'バリアなし',
  'Not needed': '回答不要',
  'Not answered': '未回答',
  '{0}, says a model': '{0}（モデルの回答）',
  '{0} of {1} done': '{1} 問中 {0} 問完了',
  'Saved: {0}.': '保存しました: {0}。',
  'Change the answer to question {0}': '質問 {0} の回答を変更する',
  'Curbcut review': 'Curbcut レビュー',
  'All questions': 'すべての質問',
  'Turn JavaScript on to save answers.': '回答を保存するには JavaScript を有効にしてください。',
  'No answer can be saved until this is put right:': '次の問題が解決するまで、回答は保存できません:',
  'The page to test': 'テストするページ',
  'One answer is for these {0} pages': '1 つの回答が次の {0} ページに適用されます',
  '(links open a new tab)': '（リンクは新しいタブで開きます）',
  'There is no picture of this element. Open the page to see it.':
    'この要素の画像はありません。ページを開いて確認してください。',
  'The element’s code': '要素のコード',
  'Curbcut did not see all of this, so your answer must cover what it missed too.':
    'Curbcut が検査できなかった部分があります。その部分も含めて回答してください。',
  'What it missed': '検査できなかった部分',
  'The top of {0}': '{0} の上部',
  'Open the menus, dialogs and tabs as you test, as Curbcut has not seen all that is closed or hidden.':
    '閉じた内容や隠れた内容のすべてを Curbcut が見たわけではないため、メニュー、ダイアログ、タブも開いてテストしてください。',
  'With so many pages, test a few of each kind. A yes then counts for the whole site.':
    'ページが多いため、種類ごとに数ページをテストしてください。「はい」はサイト全体に適用されます。',
  'The saved answer: {0}': '保存済みの回答: {0}',
  'Test it yourself. Then confirm it, or give your own answer below.':
    'ご自身でテストしてから、承認するか、下で別の回答をしてください。',
  'To change it, answer again.': '変更するには、もう一度回答してください。',
  'Confirm this answer': 'この回答を承認する',
  'Take this answer back': 'この回答を取り消す',
  'Your name': 'お名前',
  '(it is saved with each answer)': '（各回答と一緒に保存されます）',
  'Which pages have the barrier?': 'どのページにバリアがありますか？',
  'The pages that you leave unticked are saved as having none.':
    'チェックしなかったページは、バリアなしとして保存されます。',
  'All of these pages': 'これらのページすべて',
  'Save the barrier': 'バリアを保存する',
  'It is fine': '問題ない',
  'It is a barrier': 'バリアである',
  'No, there is a barrier': 'いいえ、バリアがある',
  'Yes, all is fine': 'はい、問題ない',
  'There is nothing of this kind': '該当するものがない',
  'Does each title say what its page is about, and tell it from the other pages?':
    '各タイトルはページの内容を表し、ほかのページと区別できますか？',
  'Its title': 'タイトル',
  'Its first heading': '最初の見出し',
  'Read each title in the table, which is what the browser’s tab and a search engine show.':
    '表の各タイトル（ブラウザーのタブや検索結果に表示されるもの）を読みます。',
  'Is each page in the language that it declares?': '各ページは宣言どおりの言語で書かれていますか？',
  'Some of its text': 'テキストの一部',
  'Declared language': '宣言された言語',
  'Read the text of each row, and open the page if that is too little to tell its language.':
    '各行のテキストを読み、それだけでは言語が分からなければページを開きます。',
  'Check that the code beside it stands for that language, as en does for English.':
    '隣のコードがその言語（日本語なら ja）を表していることを確かめます。',
  'Curbcut did not see all of this page, so the picture may lack something. Open the page to be sure.':
    'このページには Curbcut が検査できなかった部分があり、画像に写っていないものがあるかもしれません。ページを開いて確認してください。',
  'The questions before this were about the elements that Curbcut found. This one is about any others.':
    'ここまでの質問は Curbcut が見つけた要素についてでした。この質問はそれ以外の要素についてです。',
  '(optional; the report may quote it)': '（任意。レポートに引用されることがあります）',
  '(needed for a barrier; the report quotes it)': '（バリアがある場合は必須。レポートに引用されます）',
  'Your answer was not saved, as Curbcut does not respond. If it has stopped, copy your note and run “curbcut review” again. Your earlier answers are safe.':
    'Curbcut が応答しないため、回答は保存されませんでした。停止している場合は、メモをコピーしてから「curbcut review」をもう一度実行してください。これまでの回答は保存されています。',
  'Your answer': 'あなたの回答',
  Note: 'メモ',
  'Answering as {0}': '回答者: {0}',
  'How to test it': 'テストの手順',
  'More on testing this': 'テスト方法の詳細',
  'Skip for now': '後で回答する',
  'Next question': '次の質問',
  'Previous question': '前の質問',
  'Other questions': 'ほかの質問',
  'This needs no answer, as earlier answers have found a barrier of this kind on each of its pages.':
    'これまでの回答で対象の各ページに同種のバリアが見つかっているため、回答は不要です。',
  'Question {0} of {1}': '質問 {0} / {1}',
  'Skip to your answer': '回答欄へ移動',
  'Go to the first that is left': '残っている最初の質問へ',
  'Continue the review': 'レビューを続ける',
  'Start the review': 'レビューを始める',
  'Questions with no answer: {0}': '未回答の質問: {0}',
  'Answers of a model that you can confirm or overrule: {0}': '承認または変更できるモデルの回答: {0}',
  'These pages could not be checked, so no question is about them:':
    '次のページは検査できなかったため、質問の対象になっていません:',
  'You can make it at any time. It is marked as a draft while a criterion waits for an answer.':
    'レポートはいつでも作成できます。回答待ちの達成基準がある間は、ドラフトと表示されます。',
  'It is still a draft, as a part of the site was not checked, and no answer makes up for that. The report says which part.':
    'サイトの一部が検査されておらず、回答では補えないため、レポートはドラフトのままです。どの部分かはレポートに示されます。',
  'Nothing is left open, so it is no longer a draft.': '未解決の項目がないため、レポートはドラフトではなくなります。',
  'No question is left': '残っている質問はありません',
  'You have reached the end, with some questions left': '最後まで進みましたが、質問が残っています',
  'Test what a machine can’t': '機械では判断できないことをテストする',
  'Curbcut has checked your pages, and these questions are left for a person. Each comes with steps to follow, and is about a possible barrier: something that keeps a disabled person from using a page. You need not mend anything now, and if you are not sure, skip the question.':
    'Curbcut がページを検査し、人の判断が必要な質問が残りました。各質問には手順があり、障害のある人がページを使えなくなる原因（バリア）があるかを尋ねます。今は何も修正しなくてかまいません。分からない質問は飛ばしてください。',
  'Each answer is saved at once to {0}. You can stop at any time, and run the same command later to go on.':
    '回答はすぐに {0} に保存されます。いつでも中断でき、同じコマンドを実行すると再開できます。',
  'Make the report': 'レポートを作成する',
  'Run this in the folder where you started the review:': 'レビューを開始したフォルダーで、次を実行してください:',
  'Skip to the content': '本文へ移動',
  'Questions with no answer: {0} of {1}.': '未回答の質問: {1} 問中 {0} 問。',
  'The answers are kept in {0}.': '回答の保存先は {0:any} です。',
  'Open the review at {0}': 'レビューを開くアドレス: {0}',
  'This makes the report:': '次のコマンドでレポートを作成できます:',
  'A review needs a file for its answers.': 'レビューには回答を保存するファイルが必要です。',
  'Name one with --answers.': '--answers で指定してください。',
  'answer what the rules leave to a person, on a local page':
    'ルールでは判断できない質問に、ローカルのページで回答する',
  'the port to serve on (default: any that is free)': '使用するポート（既定: 空いているポート）',
  'your name, which is saved with each answer': '各回答と一緒に保存する名前',
  'The answers go to the file of --answers, or else to curbcut-answers.json.':
    '回答は --answers のファイルに保存されます（既定: curbcut-answers.json）。',
  'What WCAG says of {0}': 'WCAG による {0} の解説（英語）',
};
