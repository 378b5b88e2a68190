import type { Catalogue } from '../translator.js';

export const navigation: Catalogue = {
  'Does {0} or anything else let people skip or hide it?': '{0} などで、これをスキップまたは非表示にできますか？',
  'Wrap the content in <main>, start it with a heading, and link to it from the top of the page.':
    '本文を <main> で囲んで見出しで始め、ページの先頭からリンクしてください。',
  'If not, wrap the content in <main>, start it with a heading, and link to it from the top of the page.':
    'できなければ、本文を <main> で囲んで見出しで始め、ページの先頭からリンクしてください。',
  'If so, wrap the content in <main>, start it with a heading, and link to it from the top of the page.':
    'その場合は、本文を <main> で囲んで見出しで始め、ページの先頭からリンクしてください。',
  'Is it a fixed part of the site’s pages?': 'サイトの各ページに共通する部分ですか？',
  '{0}, and no heading, landmark, link or button gets people past it.':
    '{0:phrase} が、スキップするための見出し、ランドマーク、リンク、ボタンがありません。',
  'Repeated blocks of links can be skipped': '繰り返されるリンクのブロックをスキップできる',
  'Without a way past the site’s navigation, keyboard and screen reader users go through all of it on every page.':
    'サイトのナビゲーションを飛ばせないと、キーボードやスクリーンリーダーの利用者は毎ページそのすべてをたどることになります。',
  '{0} links come before the content, with no heading, landmark or skip link to get past them.':
    '本文の前に {0} 個のリンクがありますが、スキップするための見出し、ランドマーク、スキップリンクがありません。',
  'Are they repeated on other pages?': '他のページでも繰り返されていますか？',
  'If so, wrap the content in <main> and link to it from the top.':
    'その場合は、本文を <main> で囲み、先頭からリンクしてください。',
  'The content after a repeated block has a heading': '繰り返されるブロックの後の本文に見出しがある',
  'Most screen reader users get past a site’s menus by jumping to the next heading.':
    'スクリーンリーダーの利用者の多くは、次の見出しに移動してサイトのメニューを飛ばします。',
  '{0}, and the heading after it, {1}, can’t be seen.': '{0:phrase} が、その後の見出し {1} が表示されていません。',
  'Show it to everyone.': 'すべての利用者に表示してください。',
  '{0}, and no heading of this page’s own comes after it.':
    '{0:phrase} が、その後にこのページ固有の見出しがありません。',
  'Start the content with one, such as <h1>.': '本文を <h1> などの見出しで始めてください。',
  'The content after a repeated block is in a landmark': '繰り返されるブロックの後の本文がランドマークの中にある',
  'A screen reader can jump to a landmark, past the menus that every page starts with.':
    'スクリーンリーダーは、各ページ冒頭のメニューを飛ばしてランドマークに移動できます。',
  '{0}, and no landmark after it holds this page’s own content.':
    '{0:phrase} が、その後にこのページ固有の内容を含むランドマークがありません。',
  'Wrap the content in <main>, and leave the block outside that.':
    '本文を <main> で囲み、ブロックはその外に置いてください。',
  'A link leads past a repeated block, to the content': '繰り返されるブロックを飛ばして本文に移動するリンクがある',
  'Headings and landmarks help only screen reader users.':
    '見出しやランドマークが役立つのは、スクリーンリーダーの利用者だけです。',
  'Others who use a keyboard need a link to skip the menus.':
    'それ以外のキーボードの利用者には、メニューを飛ばすリンクが必要です。',
  'start the page with a link to the id of the content, such as <a href="#content">Skip to content</a>.':
    '<a href="#content">本文へスキップ</a> のような本文の id へのリンクを、ページの先頭に置いてください。',
  'Does {0} or another control move focus past it?': '{0} などのコントロールで、フォーカスをその先に移せますか？',
  '{0}, and no link leads past it to this page’s own content.':
    '{0:phrase} が、それを飛ばしてこのページ固有の内容に移動するリンクがありません。',
  'To skip it, {0}': 'スキップできるよう、{0:phrase}',
  'Start the page with a link to its content.': 'ページの先頭に本文へのリンクを置きます。',
  'Links to different addresses have different names': 'リンク先の異なるリンクは名前も異なる',
  'In a screen reader’s list of links, and for someone who says a link’s name to click it, they are all one.':
    'スクリーンリーダーのリンク一覧でも、名前を発声してクリックする人にとっても、区別がつきません。',
  '{0} links are named {1}, and lead to {2}.': '{1} という名前のリンクが {0} 個あり、リンク先は {2:phrase} です。',
  'Name each after where it leads, if need be with words that only screen readers get.':
    'それぞれリンク先を表す名前にしてください。必要ならスクリーンリーダー専用のテキストを使えます。',
  'Repeated blocks before the content can be collapsed': '本文の前の繰り返されるブロックを折りたためる',
  'A menu that can be closed is out of the way for everyone, whatever they browse with.':
    '閉じられるメニューなら、どの閲覧手段でも邪魔になりません。',
  'put it in <details>, or add a button with aria-expanded and aria-controls that hides it.':
    '<details> に入れるか、aria-expanded と aria-controls を付けた非表示用のボタンを追加してください。',
  'Does {0} or another control hide all of it, from screen readers too?':
    '{0} などのコントロールで、スクリーンリーダーからも含めて全体を非表示にできますか？',
  '{0}, and no control hides all of it.': '{0:phrase} が、全体を非表示にするコントロールがありません。',
  'To let people close it, {0}': '閉じられるよう、{0:phrase}',
  'The block {0} is repeated on {1}': 'ブロック {0} は {1} でも繰り返されています',
  'where a script decides': 'スクリプトが決める場所',
  '{0}, {1} and {2} more': '{0:phrase}、{1:phrase} ほか {2} 件',
  'Links with the same name in one paragraph, list item or cell serve the same purpose':
    '同じ段落、リスト項目、セル内の同名のリンクは目的も同じである',
  'A screen reader user turns to the text around a link to learn where it leads, and here that is the same too.':
    'スクリーンリーダーの利用者は周囲のテキストでリンク先を判断しますが、ここではそれも同じです。',
  'Links named {0}, with the same text around them, lead to {1}.':
    '名前が {0} で周囲のテキストも同じリンクが、{1:phrase} を指しています。',
  'They look different, but sound the same in a screen reader.':
    '見た目は異なりますが、スクリーンリーダーでは同じに聞こえます。',
  'Name each link after where it leads.': '各リンクをリンク先を表す名前にしてください。',
  'Do those serve the same purpose?': 'それらの目的は同じですか？',
  'If not, and only someone who sees the page can tell which is which, name each link after where it leads.':
    '目的が異なり、ページが見える人にしか区別できないなら、各リンクをリンク先を表す名前にしてください。',
  'Frames with the same title serve the same purpose': '同じタイトルのフレームは目的も同じである',
  'Screen reader users choose a frame by its title, and can’t tell two with one title apart.':
    'スクリーンリーダーの利用者はタイトルでフレームを選ぶため、同じタイトルでは区別できません。',
  'Frames titled {0} show {1}.': 'タイトルが {0} のフレームが、{1:phrase} を表示しています。',
  'Frames titled {0} show {1}, which are about different things.':
    'タイトルが {0} のフレームが、内容の異なる {1:phrase} を表示しています。',
  'Give each a title that says what it holds.': 'それぞれに内容を表すタイトルを付けてください。',
  'If not, give each a title that says what it holds.':
    'そうでなければ、それぞれに内容を表すタイトルを付けてください。',
  'Links with the same name serve the same purpose': '同じ名前のリンクは目的も同じである',
  'A screen reader can list a page’s links by name alone, and there nothing tells two of one name apart.':
    'スクリーンリーダーはリンクを名前だけで一覧にでき、そこでは同名のリンクを区別できません。',
  'Links named {0} lead to {1}, which is about that, and to {2}, which is not.':
    '{0} という名前のリンクが、名前に合う {1:phrase} と、合わない {2:phrase} を指しています。',
  'Links named {0} lead to {1}.': '{0} という名前のリンクが、{1:phrase} を指しています。',
  'If not, name each link after where it leads.': 'そうでなければ、各リンクをリンク先を表す名前にしてください。',
};
