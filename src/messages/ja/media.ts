import type { Catalogue } from '../translator.js';

export const media: Catalogue = {
  'Audio recordings have a transcript': '音声コンテンツに書き起こしがある',
  'People who are deaf or hard of hearing get nothing from a recording unless they can read what is in it.':
    '耳の聞こえない人や聞こえにくい人には、文字で読めなければ音声の内容が伝わりません。',
  'Write out what is said in it, or name the music or sounds, as visible text or behind a link.':
    '発言の内容や音楽、効果音の説明を、表示されるテキストかリンク先に記載してください。',
  'Is there a transcript of {0}?': '{0:phrase} の書き起こしはありますか？',
  'Nothing near the player mentions one.': 'プレーヤーの近くに案内がありません。',
  'Sound that starts by itself ends within three seconds, even if it can be stopped':
    '自動再生される音声が、停止できる場合でも 3 秒以内に終わる',
  'The user of a screen reader has to find the stop button by ear, while the sound is playing over the speech.':
    'スクリーンリーダーの利用者は、読み上げに音が重なる中、耳で停止ボタンを探すことになります。',
  'Sound starts by itself and lasts {0} seconds.': '音声が自動再生され、{0} 秒間続きます。',
  'End it within three, or play it only when asked.': '3 秒以内に終えるか、操作されたときだけ再生してください。',
  'Sound that starts by itself ends within three seconds, or can be stopped':
    '自動再生される音声が 3 秒以内に終わるか、停止できる',
  'It drowns out a screen reader, so its user can’t even find the way to turn it off.':
    'スクリーンリーダーの音声がかき消され、止める方法さえ見つけられません。',
  'Play it only when asked, or add a button that stops it.':
    '操作されたときだけ再生するか、停止ボタンを追加してください。',
  'Remove autoplay, or add controls or muted.': 'autoplay を削除するか、controls か muted を追加してください。',
  'This plays by itself.': 'これは自動再生されます。',
  'Does it make sound for over three seconds?': '3 秒を超えて音が出ますか？',
  'over and over': '繰り返し',
  'This plays sound by itself, {0}': '音声が {0:phrase} 自動再生されます',
  'A script on this page plays sound by itself, {0}': 'このページのスクリプトが音声を {0:phrase} 自動再生します',
  'Does {0} stop or mute it?': '{0} で停止またはミュートできますか？',
  'Does the page around its frame have a way to stop it?': 'フレームの外側のページに停止する手段はありますか？',
  '{0}, and nothing on the page stops it.': '{0:phrase} が、ページに停止する手段がありません。',
  'Captions give all the speech and the sounds that matter': 'キャプションがすべての発言と重要な音を伝えている',
  'Automatic captions get words wrong, and subtitles leave out who is speaking and what else is heard.':
    '自動生成のキャプションには誤りがあり、翻訳字幕には話者やその他の音の情報がありません。',
  'Does {0} have captions that keep time with it, and give every word, who says it, and the sounds that matter?':
    '{0:phrase} には、映像と同期し、すべての発言、話者、重要な音を伝えるキャプションがありますか？',
  'If not, add or correct them.': 'なければ、追加または修正してください。',
  'Videos have a captions track': '動画にキャプショントラックがある',
  'Unlike captions that are burned into the picture, a track can be enlarged, recoloured and sent to a braille display.':
    '映像に焼き込んだキャプションと違い、トラックなら拡大、色の変更、点字ディスプレイへの出力ができます。',
  'The captions track for {0} does not load.': '{0:phrase} のキャプショントラックを読み込めません。',
  'Point its src at a WebVTT file that this page may read.':
    'このページから読み取れる WebVTT ファイルを src に指定してください。',
  'There is no captions track for {0}.': '{0:phrase} にキャプショントラックがありません。',
  'Unless it is silent, add a <track kind="captions"> with a WebVTT file.':
    '無音でなければ、WebVTT ファイルを指定した <track kind="captions"> を追加してください。',
  'What tilting or shaking the device does can be done with controls, and turned off':
    '端末を傾けたり振ったりする操作をコントロールでも行え、無効にもできる',
  'A device that is fixed to a wheelchair can’t be tilted, and a hand with a tremor shakes it by accident.':
    '車いすに固定した端末は傾けられず、手の震えがあると意図せず振ってしまいます。',
  'A script listens for the device being tilted or shaken.': 'スクリプトが端末の傾きや振動を監視しています。',
  'If that changes anything, can controls do the same, and can people turn it off?':
    'それで何かが変わる場合、コントロールでも同じ操作ができ、無効にもできますか？',
  'If not, add both.': 'できなければ、両方を用意してください。',
  'Scrolling marquees can be paused': 'スクロールするマーキーを一時停止できる',
  'Text that never stops moving is hard to read, and distracts people with attention disorders from the rest.':
    '動き続けるテキストは読みにくく、注意障害のある人は他の内容に集中できません。',
  'Does the page’s pause control stop this marquee?': 'ページの一時停止コントロールで、このマーキーは止まりますか？',
  'Does this marquee come to rest within five seconds?': 'このマーキーは 5 秒以内に止まりますか？',
  'If not, it needs a pause button.': '止まらなければ、一時停止ボタンが必要です。',
  'This marquee scrolls for ever and can’t be paused.': 'このマーキーはスクロールし続け、一時停止できません。',
  'Show the text standing still, or add a pause button.': 'テキストを静止させるか、一時停止ボタンを追加してください。',
  'Show the content standing still.': '内容を静止させて表示します。',
  'The text for an audio recording or a silent video holds all that is in it':
    '音声や無音の動画の代替となるテキストが内容をすべて含む',
  'A summary, or a transcript of an older recording, leaves out what everyone else gets to know.':
    '要約や古い版の書き起こしでは、他の人が得られる情報が抜け落ちます。',
  'Is all that is heard in {0} also in visible text, here or behind a link, with who is speaking?':
    '{0:phrase} で聞こえる内容は、話者も含めてすべて、このページかリンク先に表示されるテキストにありますか？',
  'Unless {0} is decoration, is all that it shows also told in text or audio?':
    '{0:phrase} が装飾でない場合、映像の内容はすべてテキストか音声でも伝えられていますか？',
  'Unless {0} is decoration or has sound, is all that it shows also told in text or audio?':
    '{0:phrase} が装飾でなく音声もない場合、映像の内容はすべてテキストか音声でも伝えられていますか？',
  'If not, add what is missing.': 'そうでなければ、不足分を追加してください。',
  'screen readers': 'スクリーンリーダー',
  sight: '画面',
  everyone: 'すべての利用者',
  'Where a recording repeats a text, neither the text nor the note that says so is hidden':
    'メディアがテキストの代替である場合、テキストもその旨の注記も隠されていない',
  'Someone who can’t hear or see the recording needs the text, and needs to know that they are missing nothing.':
    'メディアを視聴できない人には、テキストと、情報に不足がないと分かる案内が必要です。',
  'The note {0} near {1} is hidden from {2}.': '{1:phrase} の近くの注記 {0} が、{2:phrase} から隠されています。',
  'The page says {0}, but the text {1} is hidden from {2}.':
    'ページには {0} とありますが、テキスト {1} が {2:phrase} から隠されています。',
  'Content that moves or updates for over five seconds can be paused':
    '5 秒を超えて動く、または更新される内容を一時停止できる',
  'Movement keeps drawing the eye from the rest of the page, and text that is replaced is gone before a slow reader is done.':
    '動きは他の内容から注意をそらし続け、切り替わるテキストはゆっくり読む人が読み終える前に消えます。',
  'This moves by itself for over five seconds': 'これは 5 秒を超えて自動的に動きます',
  'This blinks by itself for over five seconds': 'これは 5 秒を超えて自動的に点滅します',
  'This updates by itself for over five seconds': 'これは 5 秒を超えて自動的に更新されます',
  'Does {0} pause, stop or hide it?': '{0} で一時停止、停止、非表示にできますか？',
  'Does the page around its frame have a way to pause it?': 'フレームの外側のページに一時停止する手段はありますか？',
  'Is that essential to what it does?': 'それは機能上不可欠ですか？',
  'If not, add a pause button.': 'そうでなければ、一時停止ボタンを追加してください。',
  'It heeds prefers-reduced-motion, which many people have not set.':
    'prefers-reduced-motion には従いますが、設定していない人も多くいます。',
  'Can it be paused on the page too?': 'ページ上でも一時停止できますか？',
  'Does it distract from the page?': 'ページの閲覧の妨げになりますか？',
  'If so, add a pause button.': 'その場合は、一時停止ボタンを追加してください。',
  '{0}, and nothing on the page pauses it.': '{0:phrase} が、ページに一時停止する手段がありません。',
  'Add a pause button, or let it stop in time.': '一時停止ボタンを追加するか、時間内に止まるようにしてください。',
  'Audio and video wait to be started': '音声や動画が自動再生されない',
  'Sudden sound covers the voice of a screen reader, and sudden movement distracts people or makes them dizzy.':
    '突然の音はスクリーンリーダーの音声をかき消し、突然の動きは注意をそらしたりめまいを起こしたりします。',
  'This {0} starts by itself.': 'この {0:phrase} は自動再生されます。',
  'Remove autoplay, and let people start it when they are ready.':
    'autoplay を削除し、利用者が自分で再生できるようにしてください。',
  'this embedded video': 'この埋め込み動画',
  'This does not apply if it is live.': 'ライブの場合は対象外です。',
  'Videos with no sound are described in text or in audio': '無音の動画がテキストか音声で説明されている',
  'To someone who can’t see it, a video with no sound is not there at all.':
    '見えない人にとって、無音の動画は存在しないのと同じです。',
  'Describe what happens in it in text, behind a link, or in an audio recording.':
    '動画の内容を、テキスト、リンク先、音声のいずれかで説明してください。',
  'There is no sound in {0}.': '{0:phrase} には音声がありません。',
  'There may be no sound in {0}.': '{0:phrase} には音声がない可能性があります。',
  'Does the page tell in words all that it shows?': '映像の内容はすべて、ページ内で言葉でも伝えられていますか？',
  'Let people start it themselves.': '利用者が自分で再生するようにします。',
  'What a video with sound shows is also spoken or written': '音声付き動画の映像の内容が音声か文字でも伝えられている',
  'People who are blind hear the sound track alone, and miss the actions, charts and names that it does not mention.':
    '目の見えない人は音声だけを聞くため、言及されない動作、図表、名前が伝わりません。',
  'Is all that matters in the picture of {0} also in its sound, or in text on this page or behind a link?':
    '{0:phrase} の映像の重要な情報はすべて、音声か、このページやリンク先のテキストにもありますか？',
  'If not, add narration or a transcript that describes it.':
    'なければ、映像を説明するナレーションか書き起こしを追加してください。',
  'What a video with sound shows is also spoken': '音声付き動画の映像の内容が音声でも伝えられている',
  'Narration lets people who are blind follow a video as it plays, which a transcript does not.':
    '書き起こしと違い、ナレーションがあれば目の見えない人も再生に合わせて内容を追えます。',
  'Can {0} be followed by ear alone, or does the page say that it only repeats a text?':
    '{0:phrase} は音声だけで理解できますか、あるいはテキストの代替にすぎないとページに明記されていますか？',
  'If not, offer a version whose narration describes the picture.':
    'そうでなければ、映像を説明する音声解説付きの版を提供してください。',
  'Browsers do not speak a descriptions track by themselves.':
    'ブラウザーは descriptions トラックを自動では読み上げません。',
  'Videos with sound have captions': '音声付きの動画にキャプションがある',
  'Without captions, people who are deaf or hard of hearing miss what is said and what is heard.':
    'キャプションがないと、耳の聞こえない人や聞こえにくい人に発言や音が伝わりません。',
  'The captions track does not load for {0}.': '{0:phrase} のキャプショントラックを読み込めません。',
  'The captions track does not load for {0}, which has sound.':
    '{0:phrase} には音声がありますが、キャプショントラックを読み込めません。',
  'There is no captions track for {0}, which has sound.':
    '{0:phrase} には音声がありますが、キャプショントラックがありません。',
  'Does its picture or its player show captions?': '映像かプレーヤーにキャプションが表示されますか？',
  'If it has sound, does its picture or its player show captions?':
    '音声がある場合、映像かプレーヤーにキャプションが表示されますか？',
  'If not, add a <track kind="captions"> with a WebVTT file.':
    '表示されなければ、WebVTT ファイルを指定した <track kind="captions"> を追加してください。',
  'Video that plays by itself for over five seconds can be paused': '5 秒を超えて自動再生される動画を一時停止できる',
  'A moving picture keeps drawing the eye, so people with attention disorders can’t read what is beside it.':
    '動く映像は注意を引き続けるため、注意障害のある人は隣の内容を読めません。',
  'With no controls, {0} plays by itself.': '{0:phrase} はコントロールなしで自動再生されます。',
  'With no controls, {0} plays by itself, over and over.': '{0:phrase} はコントロールなしで繰り返し自動再生されます。',
  'Can people pause it, or does it come to rest within five seconds?':
    '一時停止できますか、あるいは 5 秒以内に止まりますか？',
  'If not, add controls or a pause button.': 'そうでなければ、controls か一時停止ボタンを追加してください。',
  'Videos have a transcript of their sound and their picture': '動画に音声と映像の書き起こしがある',
  'People who are deafblind can use neither captions nor narration, but can read a transcript in braille.':
    '盲ろうの人はキャプションもナレーションも利用できませんが、書き起こしなら点字で読めます。',
  'Write out all that is said and shown in it, on this page or behind a link.':
    '発言と映像の内容をすべて、このページかリンク先に記載してください。',
  'Is there a full transcript of {0}?': '{0:phrase} の完全な書き起こしはありますか？',
  'Does anything else tell everyone what the recording repeats?':
    'メディアが何の代替であるかは、他の方法ですべての利用者に伝えられていますか？',
  'If not, show it to all.': 'そうでなければ、すべての利用者に提示してください。',
  'Is that the text that the recording repeats?': 'メディアはそのテキストの代替ですか？',
  'If so, show it to all.': 'その場合は、すべての利用者に提示してください。',
};
