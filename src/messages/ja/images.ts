import type { Catalogue } from '../translator.js';

export const images: Catalogue = {
  'Image map areas have a text alternative': 'イメージマップの領域に代替テキストがある',
  'Each area of an image map is a link.': 'イメージマップの各領域はリンクです。',
  'Without a name, a screen reader can only read out its address.':
    '名前がないと、スクリーンリーダーはアドレスを読み上げるしかありません。',
  'This image map area has no name.': 'このイメージマップの領域には名前がありません。',
  'Add an alt attribute that says where it leads.': 'リンク先を表す alt 属性を追加してください。',
  'Background images that carry meaning have a text alternative': '意味のある背景画像に代替テキストがある',
  'A screen reader says nothing of a CSS background, and a printout may leave it out.':
    'スクリーンリーダーは CSS の背景について何も伝えず、印刷でも省かれることがあります。',
  'Is the background image only decoration?': '背景画像は単なる装飾ですか？',
  'Is the background image {0} only decoration?': '背景画像 {0} は単なる装飾ですか？',
  'If it tells something that the text does not, use an <img> with an alt, or add role="img" and an aria-label.':
    '本文にない情報を伝えるなら、alt 付きの <img> を使うか、role="img" と aria-label を追加してください。',
  'Images marked as decoration stay hidden from screen readers':
    '装飾とした画像がスクリーンリーダーから隠されたままである',
  'A title, an ARIA attribute or a tabindex undoes the mark, so the image is either noise or is wrongly marked.':
    'title、ARIA 属性、tabindex は装飾の指定を打ち消すため、余計な読み上げになるか、指定そのものが誤りです。',
  'This image is marked as decoration, but its {0} attribute has screen readers announce it.':
    'この画像は装飾とされていますが、{0} 属性があるためスクリーンリーダーに読み上げられます。',
  'Remove {0}, or drop the mark and give the image a real text alternative.':
    '{0} を削除するか、装飾の指定をやめて適切な代替テキストを付けてください。',
  'Remove {0}, so that the image stays hidden.': '画像が隠されたままになるよう、{0} を削除します。',
  'Images with an empty alt are marked as decoration': 'alt が空の画像に装飾の指定がある',
  'An empty alt hides an image from screen readers.': 'alt が空の画像はスクリーンリーダーから隠されます。',
  'That suits decoration, but it is often only a text left unwritten.':
    '装飾には適切ですが、単なる書き忘れであることも少なくありません。',
  'This image has an empty alt, so screen readers skip it.':
    'この画像は alt が空のため、スクリーンリーダーに読み飛ばされます。',
  'Say in the alt what it shows, or add role="presentation" if it is decoration.':
    'alt に内容を記述するか、装飾なら role="presentation" を追加してください。',
  'an address': 'アドレス',
  'a file name': 'ファイル名',
  'a placeholder': '仮の文言',
  'Images that screen readers skip are decoration': 'スクリーンリーダーが読み飛ばす画像は装飾である',
  'Someone who can’t see the page never learns that such an image is there, so whatever it tells is lost.':
    'ページが見えない人はその画像の存在に気付けず、画像の情報が伝わりません。',
  'an alt': 'alt',
  'role="img" and an aria-label': 'role="img" と aria-label',
  'Screen readers skip {0}.': 'スクリーンリーダーは {0:phrase} を読み飛ばします。',
  'Is it only decoration, or is all that it tells in the text too?':
    '単なる装飾ですか、あるいは同じ情報がすべて本文にもありますか？',
  'If not, give it {0}.': 'そうでなければ、{0:phrase} を付けてください。',
  'If not, give it {0}, and remove aria-hidden.': 'そうでなければ、{0:phrase} を付け、aria-hidden を削除してください。',
  'Images that screen readers skip hold no words that the page lacks':
    'スクリーンリーダーが読み飛ばす画像に、ページにない文字がない',
  'Someone who can’t see the picture never learns that its words are there.':
    '画像が見えない人は、そこに文字があることに気付けません。',
  'This image reads {0}, but screen readers skip it':
    'この画像には {0} と書かれていますが、スクリーンリーダーに読み飛ばされます。',
  'an aria-label, with role="img"': 'aria-label（role="img" も指定）',
  '{0}, and the page does not say that anywhere else.': '{0:phrase}。ページの他の場所にも同じ内容がありません。',
  'Put the words in {0}.': 'その文字を {0:phrase} に記載してください。',
  'Put the words in {0}, and remove the role or aria-hidden that hides it.':
    'その文字を {0:phrase} に記載し、画像を隠しているロールや aria-hidden を削除してください。',
  'If not, put the words in {0}.': 'そうでなければ、その文字を {0:phrase} に記載してください。',
  'If not, put the words in {0}, and remove the role or aria-hidden that hides it.':
    'そうでなければ、その文字を {0:phrase} に記載し、画像を隠しているロールや aria-hidden を削除してください。',
  'Is that only decoration, or said in the text too?': 'それは単なる装飾ですか、あるいは本文にも書かれていますか？',
  'Image buttons have a text alternative': '画像ボタンに代替テキストがある',
  'A screen reader calls every unnamed image button "Submit", whatever it does, and voice control can’t pick it out.':
    '名前のない画像ボタンは機能にかかわらず「送信」と読み上げられ、音声操作でも指定できません。',
  'This image button has no name.': 'この画像ボタンには名前がありません。',
  'Add an alt attribute that says what pressing it does.': '押したときの動作を表す alt 属性を追加してください。',
  'Text alternatives serve the same purpose as their images': '代替テキストが画像と同じ目的を果たしている',
  'Someone who can’t see an image has only its text alternative, and no way to tell that it is wrong or leaves something out.':
    '画像が見えない人には代替テキストがすべてで、誤りや不足に気付く手段がありません。',
  'where this image leads or what it does': 'この画像のリンク先や機能',
  'all that matters in this image': 'この画像の重要な情報すべて',
  'Does {0} say {1}?': '{0} は、{1:phrase} を伝えていますか？',
  'If not, rewrite the text alternative.': 'そうでなければ、代替テキストを書き直してください。',
  'Text alternatives do not start with "image of"': '代替テキストに「～の画像」のような言葉がない',
  'A screen reader already says that it is an image, so its user hears that twice before anything useful.':
    '画像であることはスクリーンリーダーが伝えるため、利用者は同じことを 2 回聞くことになります。',
  'The text alternative {0} says that it is an image, as a screen reader does anyway.':
    '代替テキスト {0} は画像であることを述べていますが、それはスクリーンリーダーが伝えます。',
  'Leave out {0}.': '{0} を省いてください。',
  'The text alternative of a picture of words has those words': '文字画像の代替テキストにその文字が含まれている',
  'Someone who can’t see the picture is told something else than everyone who can.':
    '画像が見えない人に、見える人とは違う内容が伝わります。',
  'This image reads {0}, but its text alternative is {1}.':
    'この画像には {0} と書かれていますが、代替テキストは {1} です。',
  'Put the words of the image in its text alternative.': '画像の文字を代替テキストに記載してください。',
  'Does that tell the same?': '同じ内容が伝わりますか？',
  'If not, use the words of the image.': 'そうでなければ、画像の文字を使ってください。',
  'Text alternatives are not file names, addresses or placeholders':
    '代替テキストがファイル名、アドレス、仮の文言ではない',
  'Hearing "IMG_2041.jpg" or "image" tells a blind visitor no more than silence would.':
    '「IMG_2041.jpg」や「画像」と読み上げられても、目の見えない人には何も伝わりません。',
  'Say what the image shows, or use alt="" if it is decoration.':
    '画像の内容を記述してください。装飾なら alt="" にします。',
  'The text alternative {0} is {1}.': '代替テキスト {0} は {1:phrase} です。',
  'this control does': 'このコントロールの機能',
  'this image shows': 'この画像の内容',
  'Does {0} say what {1}?': '{0} は、{1:phrase} を伝えていますか？',
  'Text alternatives do not repeat the text beside the image': '代替テキストが画像の隣のテキストと重複していない',
  'A screen reader says the same words twice in a row, and nothing about the picture.':
    'スクリーンリーダーは同じ言葉を 2 回続けて読み、画像については何も伝えません。',
  'The text alternative {0} repeats the text beside it.': '代替テキスト {0} は隣のテキストと重複しています。',
  'Say what the picture adds, or use {0} if it adds nothing.':
    '画像が加える情報を記述するか、なければ {0} を使ってください。',
  'Use alt="", as the text beside the image says the same.': '画像の隣のテキストが同じ内容のため、alt="" にします。',
  'Text alternatives are short': '代替テキストが簡潔である',
  'A screen reader says a text alternative in one go.': 'スクリーンリーダーは代替テキストを一気に読み上げます。',
  'It has no paragraphs or lists, so it is hard to skim or go back in.':
    '段落やリストがないため、拾い読みや読み返しが困難です。',
  'This text alternative has {0} characters.': 'この代替テキストは {0} 文字あります。',
  'Keep it to {0} at most, and put the details in a caption or in the text near the image.':
    '{0} 文字以内にし、詳細はキャプションや画像の近くの本文に記載してください。',
  'Images have a text alternative': '画像に代替テキストがある',
  'A screen reader has nothing to say for an image without one, or reads out its file name.':
    '代替テキストがないと、スクリーンリーダーは何も伝えないか、ファイル名を読み上げます。',
  'This image has no text alternative.': 'この画像には代替テキストがありません。',
  'Add an alt attribute that says what it shows, or alt="" if it is decoration.':
    '内容を表す alt 属性を追加してください。装飾なら alt="" にします。',
  'Add an aria-label that says what it shows, or aria-hidden="true" if it is decoration.':
    '内容を表す aria-label を追加してください。装飾なら aria-hidden="true" にします。',
  'An image’s alt and title agree': '画像の alt と title が一致している',
  'A title shows only under a mouse, and many screen readers skip it.':
    'title はマウスを重ねたときにしか表示されず、多くのスクリーンリーダーは読み上げません。',
  'If the two differ, people are told different things.': '両者が異なると、人によって伝わる内容が変わります。',
  'This image’s alt is {0}, but its title is {1}.': 'この画像の alt は {0} ですが、title は {1} です。',
  'Put what matters in the alt or in visible text, and remove the title.':
    '重要な情報は alt か表示されるテキストに記載し、title を削除してください。',
  'Add the title to the alt, which becomes {0}.': 'title を alt に加え、{0} にします。',
  'Animated GIFs stop within five seconds': 'アニメーション GIF が 5 秒以内に止まる',
  'A GIF has no pause button.': 'GIF には一時停止ボタンがありません。',
  'Its motion draws the eye from the text, and makes some people dizzy.':
    '動きは本文から注意をそらし、めまいを起こす人もいます。',
  'The animated GIF plays {0}.': 'アニメーション GIF が {0:phrase} 再生されます。',
  'The animated GIF {0} plays {1}.': 'アニメーション GIF {0} が {1:phrase} 再生されます。',
  'Use a still picture or a video with controls, or make it stop within {0} seconds.':
    '静止画かコントロール付きの動画を使うか、{0} 秒以内に止めてください。',
  'without end': '無限に',
  'for {0} seconds': '{0} 秒間',
  'The words {0} come from the CSS content of {1}.': '{0} という文字は、{1} の CSS の content で表示されています。',
  'Put them in the HTML, unless they are only decoration.': '単なる装飾でなければ、HTML に記述してください。',
  'Words are in the HTML, and not in CSS content': '文字が CSS の content ではなく HTML にある',
  'Words that CSS adds can’t be searched for, copied or translated, and vanish in reader modes and with a visitor’s own styles.':
    'CSS で追加した文字は検索、コピー、翻訳ができず、リーダーモードや利用者独自のスタイルでは消えます。',
  'Text is real text, and not a picture of it': 'テキストが文字画像ではなく実際のテキストである',
  'People with low vision or dyslexia can’t change the size, colours, font or spacing of words in a picture.':
    'ロービジョンやディスレクシアの人は、画像内の文字の大きさ、色、フォント、間隔を変更できません。',
  'put the words in the HTML and style them with CSS.': '文字を HTML に記述し、CSS でスタイルを付けてください。',
  'Remove it, put the words in the HTML, and style them with CSS.':
    '画像を削除して文字を HTML に記述し、CSS でスタイルを付けてください。',
  'No words could be read in this picture, but ornate letters and other alphabets are missed.':
    'この画像から文字は読み取れませんでしたが、装飾的な文字やラテン文字以外は検出できません。',
  'Is it free of text that matters, logos aside?': 'ロゴを除いて、重要な文字は含まれていませんか？',
  'This image is only a picture of the words {0}.': 'この画像は {0} という文字だけの画像です。',
  'This background has the words {0}.': 'この背景には {0} という文字があります。',
  'This picture has the words {0}.': 'この画像には {0} という文字があります。',
  'Are they decoration, a part of a logo, photo, screenshot or diagram, or also on the page as text?':
    'それは装飾か、ロゴ、写真、スクリーンショット、図の一部か、あるいはページにテキストでもありますか？',
  'The longdesc attribute is empty.': 'longdesc 属性が空です。',
  'The longdesc {0} leads to another image, and not to text.':
    'longdesc {0} は、テキストではなく別の画像を指しています。',
  'The longdesc {0} is not an address, so its words are never read out.':
    'longdesc {0} はアドレスではないため、読み上げられません。',
  'The longdesc {0} is out of most people’s reach, as the attribute is obsolete.':
    'longdesc {0} は、属性が廃止されているため、ほとんどの人が参照できません。',
  'Long descriptions do not rely on longdesc': '長い説明が longdesc に依存していない',
  'Remove it, and put any description in the page or behind an ordinary link.':
    '削除し、説明はページ内か通常のリンク先に記載してください。',
  'Remove the empty longdesc.': '空の longdesc を削除します。',
  'Put an ordinary link in place of longdesc.': 'longdesc を通常のリンクに置き換えます。',
  'Space is made with CSS, and not with images': '余白を画像ではなく CSS で作っている',
  'A spacer keeps its size when a page is zoomed or narrowed, and is read out unless it has an empty alt.':
    'スペーサー画像はズームや幅の変更に追従せず、alt が空でなければ読み上げられます。',
  'This image only takes up room.': 'この画像は場所を取っているだけです。',
  'Remove it, and use a margin, padding, gap or border in CSS.':
    '削除し、CSS の margin、padding、gap、border を使ってください。',
  'Embedded documents and other objects have a name or fallback content':
    '埋め込み文書などのオブジェクトに名前かフォールバックコンテンツがある',
  'A screen reader can’t say what the object holds, and a browser that can’t show it leaves a gap.':
    'スクリーンリーダーはオブジェクトの内容を伝えられず、表示できないブラウザーでは空白になります。',
  'This object has neither a name nor fallback content.':
    'このオブジェクトには名前もフォールバックコンテンツもありません。',
  'Add a title that says what it holds, and put text or a link to the same content inside the element.':
    '内容を表す title を追加し、同じ内容のテキストかリンクを要素内に置いてください。',
  'Embedded images, sounds and videos have a text alternative': '埋め込みの画像、音声、動画に代替テキストがある',
  'A screen reader announces an unnamed object without a hint of what it holds.':
    '名前のないオブジェクトは、内容の手掛かりなしに読み上げられます。',
  'This object has no text alternative.': 'このオブジェクトには代替テキストがありません。',
  'Add an aria-label that says what it shows or plays.': '表示または再生する内容を表す aria-label を追加してください。',
  'Text inside the element is used only if it fails to load.':
    '要素内のテキストは、読み込みに失敗したときにしか使われません。',
  'SVG graphics that are marked as images have a text alternative': '画像として指定された SVG に代替テキストがある',
  'The role tells a screen reader that the graphic matters, and then gives it nothing to say.':
    'ロールで意味のある画像だと伝えながら、スクリーンリーダーが読み上げる内容がありません。',
  'This graphic has no text alternative.': 'このグラフィックには代替テキストがありません。',
  'Add a <title> child or an aria-label that says what it shows, or aria-hidden="true" if it is decoration.':
    '内容を表す子要素 <title> か aria-label を追加してください。装飾なら aria-hidden="true" にします。',
};
