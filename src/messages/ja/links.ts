import type { Catalogue } from '../translator.js';

export const links: Catalogue = {
  'Neighbouring links do not lead to the same place': '隣り合うリンクのリンク先が同じではない',
  'A picture and its caption that are linked one by one cost two presses of Tab, and are read out as two choices.':
    '画像とキャプションを別々のリンクにすると、Tab が 2 回必要になり、2 つの選択肢として読み上げられます。',
  'This link and the one just before it both lead to {0}.': 'このリンクと直前のリンクは、どちらもリンク先が {0} です。',
  'Make them one link.': '1 つのリンクにまとめてください。',
  'a document': '文書',
  'an archive': 'アーカイブ',
  'an image': '画像',
  'audio or video': '音声または動画',
  'Links to documents, images, audio and video say so': '文書、画像、音声、動画へのリンクがその旨を示している',
  'People expect a web page.': '利用者はウェブページが開くと考えます。',
  'A file opens in another program, which they may be unable to use, and sound drowns out a screen reader.':
    'ファイルは使えないかもしれない別のプログラムで開かれ、音はスクリーンリーダーの音声をかき消します。',
  'This link leads to {0} and does not say so.': 'このリンク先は {0:phrase} ですが、その旨が示されていません。',
  'Add "({0})" to its text.': 'テキストに "({0:any})" を追加してください。',
  'Add "({0})" to the link’s text.': 'リンクのテキストに "({0:any})" を追加します。',
  'Links within the page lead to something': 'ページ内リンクのリンク先が存在する',
  'Nothing moves and nothing is announced, so someone who can’t see the page does not know that the link has failed.':
    '移動も読み上げも起きないため、ページが見えない人はリンクが機能しなかったことに気付けません。',
  'Nothing in the page has the id {0}.': 'id が {0} の要素はページにありません。',
  'Nothing in the page has the id {0} outside a shadow root.': 'id が {0} の要素は、シャドウルートの外にはありません。',
  'Correct the link, or give its target that id.': 'リンクを修正するか、リンク先にその id を付けてください。',
  'Link to {0}.': 'リンク先を {0} にします。',
  'Links lead somewhere, and buttons do things': '移動にはリンク、操作にはボタンを使っている',
  'A screen reader announces a link, so people expect another page.':
    'リンクと読み上げられるため、利用者は別のページに移ると考えます。',
  'The space bar scrolls instead of pressing it.': 'スペースキーを押しても作動せず、スクロールしてしまいます。',
  'This link leads nowhere (href={0}).': 'このリンクにはリンク先がありません（href={0}）。',
  'Use a <button> for an action, or give it an address.': '操作には <button> を使うか、アドレスを指定してください。',
  'The name of each link says by itself where it leads': '各リンクの名前だけでリンク先が分かる',
  'A screen reader can list a page’s links, and the list has none of the text around them.':
    'スクリーンリーダーはページのリンクを一覧にできますが、そこに周囲のテキストは含まれません。',
  'By itself, {0} does not say where this link leads.': '{0} だけでは、リンク先が分かりません。',
  'Name the destination in its text.': 'テキストでリンク先を示してください。',
  'Does {0}, with nothing around it, say what {1} is for?': '{0} だけで、{1:phrase} の目的が分かりますか？',
  'this link': 'このリンク',
  'this link to {0}': 'この {0} へのリンク',
  'If not, name the destination in its text.': 'そうでなければ、テキストでリンク先を示してください。',
  'Each link, with the text around it, says where it leads': '各リンクのリンク先が周囲のテキストと合わせて分かる',
  'People who use a screen reader or a keyboard pay dearly for each link that they follow in vain.':
    'スクリーンリーダーやキーボードの利用者にとって、無駄なリンクをたどるのは大きな負担です。',
  'Does {0} say what {1} is for?': '{0} から、{1:phrase} の目的が分かりますか？',
  'Does {0}, read with {1}, say what {2} is for?': '{0} を {1} と合わせて読むと、{2:phrase} の目的が分かりますか？',
  'A vaguely named link has text around it that says where it leads':
    '名前があいまいなリンクの周囲に、リンク先を示すテキストがある',
  'A screen reader can read out the paragraph, list item or cell of a link.':
    'スクリーンリーダーは、リンクを含む段落、リスト項目、セルを読み上げられます。',
  'If that says nothing either, the only way to learn where it leads is to follow it.':
    'そこにも手掛かりがなければ、リンクをたどる以外にリンク先を知る方法がありません。',
  '{0} does not say where this link leads, and no other words share its paragraph, list item or cell.':
    '{0} ではリンク先が分からず、同じ段落、リスト項目、セルに他の言葉もありません。',
  'Name the destination in the link’s text.': 'リンクのテキストでリンク先を示してください。',
  'Links use HTTPS': 'リンクが HTTPS を使っている',
  'A browser may put a security warning before a plain HTTP page, which is one more thing to understand and get past.':
    'HTTP のページではブラウザーがセキュリティ警告を出すことがあり、理解して先へ進む手間が増えます。',
  'This link to {0} uses plain HTTP.': 'この {0} へのリンクは、暗号化されない HTTP を使っています。',
  'Use https: if the site has it.': 'サイトが対応していれば https: を使ってください。',
  'Links say more than "click here" or "read more"': 'リンクのテキストが「こちら」や「続きを読む」だけではない',
  'People skim a page by its links, with their eyes or with a screen reader, and such words tell them nothing.':
    '人は目やスクリーンリーダーでリンクを拾い読みしますが、このような言葉では何も伝わりません。',
  '{0} could lead anywhere.': '{0} では、リンク先を特定できません。',
  'Make the words that name the destination the link.': 'リンク先を表す言葉をリンクにしてください。',
  'Something stands between links on one line': '同じ行のリンクの間に区切りがある',
  'Links that run together look like one, so people miss the second or hit the wrong one.':
    'つながったリンクは 1 つに見え、2 つ目を見落としたり押し間違えたりします。',
  'The links {0} and {1} run together.': 'リンク {0} と {1} がつながっています。',
  'Put a separator or a margin between them, or make them a list.':
    '間に区切りやマージンを入れるか、リストにしてください。',
  'Put a margin between the links.': 'リンクの間にマージンを入れます。',
  'Links that open a new window say so': '新しいウィンドウを開くリンクがその旨を示している',
  'Someone who does not see the new window open finds that the Back button has stopped working.':
    '新しいウィンドウが開いたことに気付かない人には、「戻る」ボタンが効かなくなったように思えます。',
  'This link opens a new window with no warning.': 'このリンクは予告なく新しいウィンドウを開きます。',
  'Add "(opens in a new tab)" to its text, or let it open in this one.':
    'テキストに「（新しいタブで開きます）」を追加するか、同じタブで開くようにしてください。',
  'Let the link open in this tab.': 'リンクを同じタブで開くようにします。',
};
