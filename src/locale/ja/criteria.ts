import type { Catalogue } from '../translator.js';

/** The titles of the WCAG criteria, and the questions of their manual checks. */
export const criteria: Catalogue = {
  'Non-text Content': '非テキストコンテンツ',
  'Audio-only and Video-only (Prerecorded)': '音声のみ及び映像のみ（収録済）',
  'Captions (Prerecorded)': 'キャプション（収録済）',
  'Audio Description or Media Alternative (Prerecorded)': '音声解説、又はメディアに対する代替（収録済）',
  'Captions (Live)': 'キャプション（ライブ）',
  'Audio Description (Prerecorded)': '音声解説（収録済）',
  'Sign Language (Prerecorded)': '手話（収録済）',
  'Extended Audio Description (Prerecorded)': '拡張音声解説（収録済）',
  'Media Alternative (Prerecorded)': 'メディアに対する代替（収録済）',
  'Audio-only (Live)': '音声のみ（ライブ）',
  'Info and Relationships': '情報及び関係性',
  'Meaningful Sequence': '意味のあるシーケンス',
  'Sensory Characteristics': '感覚的な特徴',
  Orientation: '表示の向き',
  'Identify Input Purpose': '入力目的の特定',
  'Identify Purpose': '目的の特定',
  'Use of Color': '色の使用',
  'Audio Control': '音声の制御',
  'Contrast (Minimum)': 'コントラスト（最低限）',
  'Resize Text': 'テキストのサイズ変更',
  'Images of Text': '文字画像',
  'Contrast (Enhanced)': 'コントラスト（高度）',
  'Low or No Background Audio': '小さな背景音、又は背景音なし',
  'Visual Presentation': '視覚的提示',
  'Images of Text (No Exception)': '文字画像（例外なし）',
  Reflow: 'リフロー',
  'Non-text Contrast': '非テキストのコントラスト',
  'Text Spacing': 'テキストの間隔',
  'Content on Hover or Focus': 'ホバー又はフォーカスで表示されるコンテンツ',
  Keyboard: 'キーボード',
  'No Keyboard Trap': 'キーボードトラップなし',
  'Keyboard (No Exception)': 'キーボード（例外なし）',
  'Character Key Shortcuts': '文字キーのショートカット',
  'Timing Adjustable': 'タイミング調整可能',
  'Pause, Stop, Hide': '一時停止、停止、非表示',
  'No Timing': 'タイミング非依存',
  Interruptions: '割り込み',
  'Re-authenticating': '再認証',
  Timeouts: 'タイムアウト',
  'Three Flashes or Below Threshold': '3 回の閃光、又は閾値以下',
  'Three Flashes': '3 回の閃光',
  'Animation from Interactions': 'インタラクションによるアニメーション',
  'Bypass Blocks': 'ブロックスキップ',
  'Page Titled': 'ページタイトル',
  'Focus Order': 'フォーカス順序',
  'Link Purpose (In Context)': 'リンクの目的（コンテキスト内）',
  'Multiple Ways': '複数の手段',
  'Headings and Labels': '見出し及びラベル',
  'Focus Visible': 'フォーカスの可視化',
  Location: '現在位置',
  'Link Purpose (Link Only)': 'リンクの目的（リンクのみ）',
  'Section Headings': 'セクション見出し',
  'Focus Not Obscured (Minimum)': '隠されないフォーカス（最低限）',
  'Focus Not Obscured (Enhanced)': '隠されないフォーカス（高度）',
  'Focus Appearance': 'フォーカスの外観',
  'Pointer Gestures': 'ポインタのジェスチャ',
  'Pointer Cancellation': 'ポインタのキャンセル',
  'Label in Name': 'ラベルを含む名前',
  'Motion Actuation': '動きによる起動',
  'Target Size (Enhanced)': 'ターゲットのサイズ（高度）',
  'Concurrent Input Mechanisms': '入力メカニズムの共存',
  'Dragging Movements': 'ドラッグ動作',
  'Target Size (Minimum)': 'ターゲットのサイズ（最低限）',
  'Language of Page': 'ページの言語',
  'Language of Parts': '一部分の言語',
  'Unusual Words': '一般的ではない用語',
  Abbreviations: '略語',
  'Reading Level': '読解レベル',
  Pronunciation: '発音',
  'On Focus': 'フォーカス時',
  'On Input': '入力時',
  'Consistent Navigation': '一貫したナビゲーション',
  'Consistent Identification': '一貫した識別性',
  'Change on Request': '要求による変化',
  'Consistent Help': '一貫したヘルプ',
  'Error Identification': 'エラーの特定',
  'Labels or Instructions': 'ラベル又は説明',
  'Error Suggestion': 'エラー修正の提案',
  'Error Prevention (Legal, Financial, Data)': 'エラー回避（法的、金融、データ）',
  Help: 'ヘルプ',
  'Error Prevention (All)': 'エラー回避（すべて）',
  'Redundant Entry': '冗長な入力項目',
  'Accessible Authentication (Minimum)': 'アクセシブルな認証（最低限）',
  'Accessible Authentication (Enhanced)': 'アクセシブルな認証（高度）',
  'Name, Role, Value': '名前・役割・値',
  'Status Messages': 'ステータスメッセージ',

  'Does each picture, icon, chart and CAPTCHA have a text alternative that does the same job?':
    '写真、アイコン、グラフ、CAPTCHA のそれぞれに、同じ役割を果たす代替テキストがありますか？',
  'Does each recording with only sound or only pictures have a transcript, or a sound track that describes it?':
    '音声だけ、または映像だけの収録コンテンツに、書き起こしや内容を説明する音声がありますか？',
  'Does each recorded video have captions for its speech and its meaningful sounds?':
    '収録済みの動画に、発話と意味のある音を伝えるキャプションがありますか？',
  'Is what each recorded video shows also told, in its sound track or in a text?':
    '収録済みの動画に映る内容は、音声かテキストでも伝えられていますか？',
  'Does each live video with sound have captions?': '音声のあるライブ動画にキャプションがありますか？',
  'Does the sound track of each recorded video describe what can only be seen?':
    '収録済みの動画で、見なければわからない内容を音声で解説していますか？',
  'Does each recorded video with sound have sign language interpretation?':
    '音声のある収録済みの動画に手話通訳がありますか？',
  'Where a video’s pauses are too short for a description, is there a version that stops to give one?':
    '解説を入れる間が足りない動画に、映像を止めて解説する版がありますか？',
  'Does each recorded video have a full text of all that is said and shown?':
    '収録済みの動画に、話される内容と映る内容をすべて記したテキストがありますか？',
  'Does each live audio stream have live captions or a script?':
    'ライブの音声配信に、リアルタイムのキャプションか台本がありますか？',
  'Is all that looks like a heading, a list, a table, a label or a group marked up as one?':
    '見出し、リスト、表、ラベル、グループに見えるものは、すべてそのとおりにマークアップされていますか？',
  'Does the page make sense when it is read in the order of its markup?':
    'マークアップの順に読んでも意味が通じますか？',
  'Can each instruction be followed without seeing a shape, a colour or a position, and without hearing a sound?':
    '形、色、位置が見えず、音が聞こえなくても、それぞれの指示に従えますか？',
  'Does the page work both upright and on its side, with no script that locks it?':
    'スクリプトで向きを固定せず、縦向きでも横向きでも使えますか？',
  'Does each field that asks about the user have the matching autocomplete value?':
    '利用者自身の情報を尋ねる入力欄に、適切な autocomplete の値がありますか？',
  'Can software tell the purpose of each region, icon and control from its markup?':
    '領域、アイコン、コントロールの目的を、ソフトウェアがマークアップから判別できますか？',
  'Is all that colour tells, such as in charts and states, also told in another way?':
    'グラフや状態など、色で伝えている情報を、色以外の方法でも伝えていますか？',
  'Does any sound that a script starts by itself end within three seconds, or have a control that stops it?':
    'スクリプトが自動で鳴らす音は、3 秒以内に終わるか、止める手段がありますか？',
  'Does the text inside pictures have a contrast of 4.5:1, or 3:1 if it is large?':
    '画像内の文字のコントラスト比は 4.5:1（大きな文字は 3:1）以上ですか？',
  'At 200% zoom, can all text be read and each control be used, with nothing overlapping?':
    '200% に拡大しても重なりがなく、すべての文字が読め、コントロールを使えますか？',
  'Is real text used in place of pictures of text, apart from logos?':
    'ロゴを除き、文字画像ではなくテキストを使っていますか？',
  'Does the text inside pictures have a contrast of 7:1, or 4.5:1 if it is large?':
    '画像内の文字のコントラスト比は 7:1（大きな文字は 4.5:1）以上ですか？',
  'In recorded speech, is any background sound 20 decibels quieter, or can it be turned off?':
    '収録された発話の背景音は、20 デシベル以上小さいか、消すことができますか？',
  'Can readers choose colours, and get unjustified lines of up to 80 characters with room between them?':
    '利用者が色を選べ、両端揃えでない 80 字（全角 40 字）以内の行を、十分な行間で読めますか？',
  'Are pictures of text used only as decoration, or where the look is essential?':
    '文字画像は、装飾か、見た目が不可欠な場合にだけ使われていますか？',
  'In a window 320 pixels wide, is all content and function still there, menus and dialogs too?':
    '幅 320 ピクセルのウィンドウでも、メニューやダイアログを含むすべての内容と機能を使えますか？',
  'Do icons, the parts of charts and the states of controls have a contrast of 3:1?':
    'アイコン、グラフの各部、コントロールの状態のコントラスト比は 3:1 以上ですか？',
  'With wider letter, word, line and paragraph spacing, does all text stay clear of other text?':
    '文字、単語、行、段落の間隔を広げても、文字どうしが重なりませんか？',
  'Can what appears on hover or focus be dismissed and be pointed at, and does it stay until then?':
    'ホバーやフォーカスで現れる内容は、閉じることもポインタを重ねることもでき、それまで表示され続けますか？',
  'Can every task be done with the keyboard alone?': 'すべての操作をキーボードだけで行えますか？',
  'Can the keyboard leave each dialog, menu and editor that can be opened?':
    '開いたダイアログ、メニュー、エディタから、キーボードで抜け出せますか？',
  'Can every task be done with the keyboard alone, even drawing and other free movement?':
    '描画などの自由な動きも含め、すべての操作をキーボードだけで行えますか？',
  'Can each single-character shortcut be turned off or changed, or does it work only on a focused control?':
    '1 文字のショートカットは、無効化や変更ができるか、フォーカス中のコントロールでだけ働きますか？',
  'Can each time limit, such as a session’s, be turned off, adjusted or extended?':
    'セッションなどの制限時間を、解除、調整、または延長できますか？',
  'Can each animated image or video that runs by itself for over five seconds be paused?':
    '自動で 5 秒を超えて動く画像や動画を一時停止できますか？',
  'Is the page free of time limits, apart from live events?':
    'ライブのイベントを除き、制限時間のないページになっていますか？',
  'Can alerts and updates be put off or turned off, apart from emergencies?':
    '緊急時を除き、通知や更新を延期または停止できますか？',
  'After a session ends and the user signs in again, is their work still there?':
    'セッションが切れてログインし直した後も、作業内容が残っていますか？',
  'Are users told how long they may be idle before they lose data?':
    '操作しないままどれだけ経つとデータが失われるかを、利用者に伝えていますか？',
  'Is the page free of large or red flashes that come more than three times a second?':
    '1 秒に 3 回を超える大きな閃光や赤い閃光のないページになっていますか？',
  'Is the page free of anything that flashes more than three times a second?':
    '1 秒に 3 回を超える閃光がまったくないページになっていますか？',
  'Can motion that is set off by scrolling or clicking be turned off?':
    'スクロールやクリックで始まる動きを無効にできますか？',
  'Does a skip link, a heading or a landmark lead past each block that other pages repeat?':
    '各ページで繰り返されるブロックを、スキップリンク、見出し、ランドマークで飛ばせますか？',
  'Does the title say what the page is about?': 'タイトルはページの内容を表していますか？',
  'Does focus move in an order that makes sense, also after something opens or closes?':
    '何かを開閉した後も含め、フォーカスは意味の通る順に移動しますか？',
  'Can the purpose of each link be told from its text, with its sentence, list item or cell?':
    'リンクの目的は、そのテキストと、それを含む文、リスト項目、セルからわかりますか？',
  'Can the page be found in two ways, such as by a menu and by a search, unless it is a step of a process?':
    '一連の手順の途中である場合を除き、メニューと検索など 2 通りの方法でページにたどり着けますか？',
  'Does each heading and each label describe what it stands for?':
    '見出しとラベルは、それが指す内容を説明していますか？',
  'Can focus be seen on the controls in each dialog and menu that can be opened?':
    '開いたダイアログやメニューのコントロールでも、フォーカスが見えますか？',
  'Does the page show where in the site it is, such as by a breadcrumb?':
    'パンくずリストなどで、サイト内の現在位置を示していますか？',
  'Can the purpose of each link be told from its text alone?': 'リンクの目的は、そのテキストだけでわかりますか？',
  'Does each section of the content have a heading?': 'コンテンツの各セクションに見出しがありますか？',
  'Does what has focus stay in sight when banners, chats and other layers open?':
    'バナーやチャットなどが重なって開いても、フォーカスのある要素は見えていますか？',
  'Is no part of what has focus ever covered?': 'フォーカスのある要素は、常に全体が見えていますか？',
  'Is each focus indicator as large as a 2 pixel outline, with a contrast of 3:1 to the unfocused look?':
    'フォーカス表示は 2 ピクセルの輪郭線以上の大きさで、非フォーカス時とのコントラスト比が 3:1 以上ですか？',
  'Can all that takes a swipe or several fingers also be done with single taps?':
    'スワイプや複数の指を使う操作は、1 本指のタップでも行えますか？',
  'Do actions wait for the pointer’s release, so that they can be called off?':
    '操作はポインタを離したときに実行され、途中で取り消せますか？',
  'Where a control’s label is text in a picture, does its name hold that text?':
    'ラベルが画像内の文字であるコントロールの名前に、その文字が含まれていますか？',
  'Can all that shaking or tilting does also be done with controls, and can the motion be turned off?':
    '端末を振る、傾けるといった操作はコントロールでも行え、動きへの反応を無効にできますか？',
  'Is each target at least 44 by 44 pixels, apart from links in text?':
    '文中のリンクを除き、ターゲットは 44×44 ピクセル以上ですか？',
  'Can users switch between touch, mouse and keyboard at any time?':
    'タッチ、マウス、キーボードをいつでも切り替えられますか？',
  'Can all that takes dragging also be done with single clicks?': 'ドラッグで行う操作は、クリックだけでも行えますか？',
  'Are the targets in each dialog and menu that can be opened 24 by 24 pixels, or spaced as widely?':
    '開いたダイアログやメニューのターゲットは、24×24 ピクセル以上か、同等の間隔がありますか？',
  'Is the declared language the main language of the page?': '宣言された言語は、ページの主な言語と一致していますか？',
  'Is each phrase in another language marked with its own lang, apart from names and borrowed words?':
    '固有名詞や外来語を除き、他の言語の語句に lang が指定されていますか？',
  'Can readers find the meaning of jargon and idioms?': '専門用語や慣用句の意味を調べられますか？',
  'Can readers find what each abbreviation stands for?': '略語の元の語を調べられますか？',
  'Can the text be read after about nine years of school, or is there a simpler version?':
    '文章は中学校卒業程度で読めるか、より易しい版がありますか？',
  'Where the meaning of a word depends on how it is said, is the pronunciation given?':
    '読み方で意味が変わる語に、読み方が示されていますか？',
  'Does moving focus never open a window, submit a form or change the page’s meaning?':
    'フォーカスを移しただけでは、ウィンドウが開く、フォームが送信される、ページの意味が変わるといったことが起きないようになっていますか？',
  'Does changing a field never leave or rearrange the page, unless users are told so beforehand?':
    '入力欄を変更しても、予告なくページが移動したり組み替わったりしないようになっていますか？',
  'Does the navigation that other pages repeat come in the same order on each?':
    '各ページで繰り返されるナビゲーションは、どのページでも同じ順序ですか？',
  'Do controls that do the same job have the same name on each page?':
    '同じ働きのコントロールは、どのページでも同じ名前ですか？',
  'Does the page open windows, redirect and refresh only when the user asks for it?':
    'ウィンドウを開く、転送する、再読み込みするのは、利用者が求めたときだけですか？',
  'Does help that other pages repeat, such as a contact link, come in the same place on each?':
    '問い合わせリンクなど、各ページで繰り返されるヘルプは、どのページでも同じ位置にありますか？',
  'When a wrong value is sent, does a text say which field it is in and what is wrong?':
    '誤った値が送信されたとき、どの欄の何が誤りかをテキストで伝えていますか？',
  'Does each field have a label that can be seen, and say what format it needs?':
    '各入力欄に見えるラベルがあり、必要な形式を伝えていますか？',
  'Does each error message say how to put the value right?': 'エラーメッセージは、値の直し方を伝えていますか？',
  'Can each payment, legal commitment or deletion be undone, checked or confirmed?':
    '支払い、契約、削除は、取り消し、チェック、または確認ができますか？',
  'Is help offered for each field whose label is not enough?': 'ラベルだけではわからない入力欄に、ヘルプがありますか？',
  'Can all that is submitted be undone, checked or confirmed?':
    '送信する内容はすべて、取り消し、チェック、または確認ができますか？',
  'Is what the user has already entered in this process filled in or offered, and not asked for again?':
    '同じ手順の中で入力済みの情報は、再入力を求めず、自動入力されるか選べるようになっていますか？',
  'Can users sign in without a puzzle or a feat of memory, such as by pasting a password?':
    'パスワードの貼り付けなどにより、パズルや記憶に頼らずログインできますか？',
  'Can users sign in without a puzzle, a feat of memory, or picking out objects or their own pictures?':
    'パズル、記憶、物や自分の画像の識別に頼らずログインできますか？',
  'Does each custom control have the right role, and states that change as it is used?':
    '独自のコントロールに正しい役割があり、操作に応じて状態が変わりますか？',
  'Are messages of success, progress and failure announced by a screen reader without taking focus?':
    '成功、進行状況、失敗のメッセージは、フォーカスを移さずにスクリーンリーダーで読み上げられますか？',
};
