import type { Catalogue } from '../translator.js';

export const manualChecks: Catalogue = {
  'Does each picture, icon, chart and CAPTCHA have a text alternative that does the same job?':
    '画像、アイコン、図表、CAPTCHA のそれぞれに、同じ目的を果たす代替テキストがありますか？',
  'Does each recording with only sound or only pictures have a transcript, or a sound track that describes it?':
    '音声のみ、映像のみの各メディアに、書き起こしか、内容を説明する音声がありますか？',
  'Does each recorded video have captions for its speech and its meaningful sounds?':
    '収録済みの各動画に、発言と意味のある音のキャプションがありますか？',
  'Is what each recorded video shows also told, in its sound track or in a text?':
    '収録済みの各動画の映像の内容は、音声かテキストでも伝えられていますか？',
  'Does each live video with sound have captions?': '音声付きの各ライブ動画にキャプションがありますか？',
  'Does the sound track of each recorded video describe what can only be seen?':
    '収録済みの各動画の音声は、映像でしか分からない内容を説明していますか？',
  'Does each recorded video with sound have sign language interpretation?':
    '音声付きの収録済みの各動画に手話通訳がありますか？',
  'Where a video’s pauses are too short for a description, is there a version that stops to give one?':
    '音声解説を入れる間が足りない動画に、映像を止めて解説する版がありますか？',
  'Does each recorded video have a full text of all that is said and shown?':
    '収録済みの各動画に、発言と映像の内容をすべて記したテキストがありますか？',
  'Does each live audio stream have live captions or a script?':
    '各ライブ音声に、リアルタイムのキャプションか台本がありますか？',
  'Is all that looks like a heading, a list, a table, a label or a group marked up as one?':
    '見出し、リスト、表、ラベル、グループに見えるものは、すべてそのとおりにマークアップされていますか？',
  'Does the page make sense when it is read in the order of its markup?':
    'マークアップの順に読んでも、ページの意味が通じますか？',
  'Can each instruction be followed without seeing a shape, a colour or a position, and without hearing a sound?':
    '各説明は、形、色、位置が見えなくても、音が聞こえなくても理解できますか？',
  'Does the page work both upright and on its side, with no script that locks it?':
    '向きを固定するスクリプトがなく、ページを縦向きでも横向きでも使えますか？',
  'Does each field that asks about the user have the matching autocomplete value?':
    '利用者の情報を尋ねる各入力欄に、対応する autocomplete の値がありますか？',
  'Can software tell the purpose of each region, icon and control from its markup?':
    '各領域、アイコン、コントロールの目的を、ソフトウェアがマークアップから判別できますか？',
  'Is all that colour tells, such as in charts and states, also told in another way?':
    '図表や状態など、色で伝える情報はすべて他の方法でも伝えられていますか？',
  'Does any sound that a script starts by itself end within three seconds, or have a control that stops it?':
    'スクリプトが自動再生する音声は、3 秒以内に終わるか、停止するコントロールがありますか？',
  'Does the text inside pictures have a contrast of 4.5:1, or 3:1 if it is large?':
    '画像内の文字に 4.5:1（大きな文字は 3:1）のコントラスト比がありますか？',
  'At 200% zoom, can all text be read and each control be used, with nothing overlapping?':
    '200% ズームで、重なりなくすべてのテキストを読め、各コントロールを使えますか？',
  'Is real text used in place of pictures of text, apart from logos?':
    'ロゴを除き、文字画像ではなく実際のテキストを使っていますか？',
  'Does the text inside pictures have a contrast of 7:1, or 4.5:1 if it is large?':
    '画像内の文字に 7:1（大きな文字は 4.5:1）のコントラスト比がありますか？',
  'In recorded speech, is any background sound 20 decibels quieter, or can it be turned off?':
    '収録済みの発話の背景音は、20 デシベル以上小さいか、消すことができますか？',
  'Can readers choose colours, and get unjustified lines of up to 80 characters with room between them?':
    '利用者は色を選べ、両端揃えでない 80 文字（日本語などでは 40 文字）以内の行を十分な行間で表示できますか？',
  'Are pictures of text used only as decoration, or where the look is essential?':
    '文字画像は、装飾か、見た目が不可欠な場合にだけ使われていますか？',
  'In a window 320 pixels wide, is all content and function still there, menus and dialogs too?':
    '幅 320 ピクセルのウィンドウで、メニューやダイアログも含め、すべての内容と機能を利用できますか？',
  'Do icons, the parts of charts and the states of controls have a contrast of 3:1?':
    'アイコン、図表の各部、コントロールの状態に 3:1 のコントラスト比がありますか？',
  'With wider letter, word, line and paragraph spacing, does all text stay clear of other text?':
    '文字、単語、行、段落の間隔を広げても、テキストが互いに重なりませんか？',
  'Can what appears on hover or focus be dismissed and be pointed at, and does it stay until then?':
    'ホバーやフォーカスで現れる内容は、閉じることもポインターを重ねることもでき、それまで表示され続けますか？',
  'Can every task be done with the keyboard alone?': 'すべての操作をキーボードだけで行えますか？',
  'Can the keyboard leave each dialog, menu and editor that can be opened?':
    '開ける各ダイアログ、メニュー、エディターから、キーボードで抜けられますか？',
  'Can every task be done with the keyboard alone, even drawing and other free movement?':
    '描画などの自由な動きも含め、すべての操作をキーボードだけで行えますか？',
  'Can each single-character shortcut be turned off or changed, or does it work only on a focused control?':
    '1 文字の各ショートカットは、無効化や変更ができるか、フォーカス中のコントロールでのみ働きますか？',
  'Can each time limit, such as a session’s, be turned off, adjusted or extended?':
    'セッションなどの各制限時間を、解除、調整、延長できますか？',
  'Can each animated image or video that runs by itself for over five seconds be paused?':
    '5 秒を超えて自動的に動く各アニメーション画像や動画を一時停止できますか？',
  'Is the page free of time limits, apart from live events?':
    'ライブイベントを除き、制限時間のないページになっていますか？',
  'Can alerts and updates be put off or turned off, apart from emergencies?':
    '緊急時を除き、通知や更新を延期または停止できますか？',
  'After a session ends and the user signs in again, is their work still there?':
    'セッションが切れて再ログインした後も、作業内容は残っていますか？',
  'Are users told how long they may be idle before they lose data?':
    '操作しないままどれだけ経つとデータが失われるかを、利用者に伝えていますか？',
  'Is the page free of large or red flashes that come more than three times a second?':
    '1 秒に 3 回を超える大きな閃光や赤い閃光のないページになっていますか？',
  'Is the page free of anything that flashes more than three times a second?':
    '1 秒に 3 回を超える閃光が一切ないページになっていますか？',
  'Can motion that is set off by scrolling or clicking be turned off?':
    'スクロールやクリックで起きる動きを無効にできますか？',
  'Does a skip link, a heading or a landmark lead past each block that other pages repeat?':
    '他のページと共通の各ブロックを、スキップリンク、見出し、ランドマークで飛ばせますか？',
  'Does the title say what the page is about?': 'タイトルはページの主題を表していますか？',
  'Does focus move in an order that makes sense, also after something opens or closes?':
    '何かを開閉した後も含め、フォーカスは意味の通る順序で移動しますか？',
  'Can the purpose of each link be told from its text, with its sentence, list item or cell?':
    '各リンクの目的は、テキストとそれを含む文、リスト項目、セルから分かりますか？',
  'Can the page be found in two ways, such as by a menu and by a search, unless it is a step of a process?':
    '一連の手順の途中である場合を除き、メニューと検索など 2 通りの方法でページに到達できますか？',
  'Does each heading and each label describe what it stands for?': '各見出しとラベルは、対象の内容を表していますか？',
  'Can focus be seen on the controls in each dialog and menu that can be opened?':
    '開ける各ダイアログやメニューのコントロールで、フォーカスが見えますか？',
  'Does the page show where in the site it is, such as by a breadcrumb?':
    'パンくずリストなどで、サイト内の現在位置を示していますか？',
  'Can the purpose of each link be told from its text alone?': '各リンクの目的は、テキストだけで分かりますか？',
  'Does each section of the content have a heading?': '内容の各セクションに見出しがありますか？',
  'Does what has focus stay in sight when banners, chats and other layers open?':
    'バナーやチャットなどが重なって開いても、フォーカスされた要素は見えていますか？',
  'Is no part of what has focus ever covered?': 'フォーカスされた要素は、常に全体が見えていますか？',
  'Is each focus indicator as large as a 2 pixel outline, with a contrast of 3:1 to the unfocused look?':
    '各フォーカスインジケーターは 2 ピクセルのアウトライン以上の大きさで、非フォーカス時と 3:1 のコントラスト比がありますか？',
  'Can all that takes a swipe or several fingers also be done with single taps?':
    'スワイプや複数の指が必要な操作は、すべて単純なタップでも行えますか？',
  'Do actions wait for the pointer’s release, so that they can be called off?':
    '操作はポインターを離したときに実行され、途中で取り消せますか？',
  'Where a control’s label is text in a picture, does its name hold that text?':
    'コントロールのラベルが画像内の文字の場合、名前にその文字が含まれていますか？',
  'Can all that shaking or tilting does also be done with controls, and can the motion be turned off?':
    '振ったり傾けたりする操作はすべてコントロールでも行え、動きによる操作を無効にできますか？',
  'Is each target at least 44 by 44 pixels, apart from links in text?':
    '文中のリンクを除き、各ターゲットは 44×44 ピクセル以上ですか？',
  'Can users switch between touch, mouse and keyboard at any time?':
    'タッチ、マウス、キーボードをいつでも切り替えられますか？',
  'Can all that takes dragging also be done with single clicks?':
    'ドラッグが必要な操作は、すべて単純なクリックでも行えますか？',
  'Are the targets in each dialog and menu that can be opened 24 by 24 pixels, or spaced as widely?':
    '開ける各ダイアログやメニューのターゲットは、24×24 ピクセル以上か、同等の間隔がありますか？',
  'Is the declared language the main language of the page?': '宣言された言語は、ページの主な言語ですか？',
  'Is each phrase in another language marked with its own lang, apart from names and borrowed words?':
    '固有名詞や外来語を除き、別の言語の各語句に lang が指定されていますか？',
  'Can readers find the meaning of jargon and idioms?': '専門用語や慣用句の意味を調べられますか？',
  'Can readers find what each abbreviation stands for?': '各略語の正式名称を調べられますか？',
  'Can the text be read after about nine years of school, or is there a simpler version?':
    'テキストは 9 年程度の学校教育で読める内容ですか、あるいは平易な版がありますか？',
  'Where the meaning of a word depends on how it is said, is the pronunciation given?':
    '読み方で意味が変わる語に、読みが示されていますか？',
  'Does moving focus never open a window, submit a form or change the page’s meaning?':
    'フォーカスを移動しても、ウィンドウが開いたり、フォームが送信されたり、ページの意味が変わったりしないようになっていますか？',
  'Does changing a field never leave or rearrange the page, unless users are told so beforehand?':
    '事前に知らせる場合を除き、入力欄を変更してもページの移動や再配置が起きないようになっていますか？',
  'Does the navigation that other pages repeat come in the same order on each?':
    '他のページと共通のナビゲーションは、どのページでも同じ順序ですか？',
  'Do controls that do the same job have the same name on each page?':
    '同じ機能のコントロールは、どのページでも同じ名前ですか？',
  'Does the page open windows, redirect and refresh only when the user asks for it?':
    'ウィンドウの表示、リダイレクト、再読み込みは、利用者が求めたときだけ行われますか？',
  'Does help that other pages repeat, such as a contact link, come in the same place on each?':
    '問い合わせリンクなど他のページと共通のヘルプは、どのページでも同じ位置にありますか？',
  'When a wrong value is sent, does a text say which field it is in and what is wrong?':
    '誤った値を送信したとき、どの入力欄の何が誤りかがテキストで示されますか？',
  'Does each field have a label that can be seen, and say what format it needs?':
    '各入力欄に見えるラベルがあり、必要な形式が示されていますか？',
  'Does each error message say how to put the value right?': '各エラーメッセージは修正方法を示していますか？',
  'Can each payment, legal commitment or deletion be undone, checked or confirmed?':
    '支払い、法的な契約、削除は、それぞれ取り消し、チェック、確認のいずれかができますか？',
  'Is help offered for each field whose label is not enough?': 'ラベルだけでは足りない各入力欄にヘルプがありますか？',
  'Can all that is submitted be undone, checked or confirmed?':
    '送信する内容はすべて、取り消し、チェック、確認のいずれかができますか？',
  'Is what the user has already entered in this process filled in or offered, and not asked for again?':
    '同じ手続きで入力済みの情報は、再入力を求めず、自動入力されるか選択できますか？',
  'Can users sign in without a puzzle or a feat of memory, such as by pasting a password?':
    'パスワードの貼り付けなどにより、パズルや記憶に頼らずログインできますか？',
  'Can users sign in without a puzzle, a feat of memory, or picking out objects or their own pictures?':
    'パズル、記憶、物体や自分の画像の識別に頼らずログインできますか？',
  'Are tags complete and properly nested, with unique ids and no repeated attribute?':
    'タグは完全で正しく入れ子になっており、id は一意で、属性の重複もありませんか？',
  'Does each custom control have the right role, and states that change as it is used?':
    '各カスタムコントロールに正しいロールがあり、操作に応じて状態が変わりますか？',
  'Are messages of success, progress and failure announced by a screen reader without taking focus?':
    '成功、進行状況、失敗のメッセージは、フォーカスを移さずにスクリーンリーダーで読み上げられますか？',
};
