import type { Catalogue } from '../translator.js';

export const headings: Catalogue = {
  'Headings describe what follows them': '見出しが後に続く内容を表している',
  'People choose what to read by the headings, and screen reader users hear them in a list, out of context.':
    '人は見出しで読む箇所を選び、スクリーンリーダーの利用者は文脈のない一覧で見出しを聞きます。',
  'Does the heading {0} describe the content after it?': '見出し {0} は、後に続く内容を表していますか？',
  'Does the heading {0} describe the content after it, which starts {1}?':
    '見出し {0} は、後に続く {1} で始まる内容を表していますか？',
  'If not, reword it to name that content’s topic or purpose.':
    'そうでなければ、内容の主題や目的を表す文言にしてください。',
  'Headings are not hidden from screen readers': '見出しがスクリーンリーダーから隠されていない',
  'Sighted readers get a heading that screen reader users can’t hear or jump to.':
    '画面には見える見出しを、スクリーンリーダーの利用者は聞くことも、そこへ移動することもできません。',
  'The heading {0} is shown, but hidden from screen readers.':
    '見出し {0} は表示されていますが、スクリーンリーダーから隠されています。',
  'Remove its aria-hidden.': 'aria-hidden を削除してください。',
  'Headings do not have role="text"': '見出しに role="text" がない',
  'Safari takes such a heading for plain text, so VoiceOver users can’t jump to it.':
    'Safari はこの見出しを通常のテキストとして扱うため、VoiceOver の利用者は移動できません。',
  'In Safari, role="text" stops this <{0}> from being a heading.':
    'Safari では、role="text" によりこの <{0}> が見出しとして扱われません。',
  'Put the role on a <span> inside it.': 'ロールは内側の <span> に指定してください。',
  'Text that looks like a heading is one': '見出しに見えるテキストが見出しとしてマークアップされている',
  'Screen reader users skim by real headings.':
    'スクリーンリーダーの利用者は、マークアップされた見出しで拾い読みします。',
  'Text that is only large or bold is not in their list.': '大きいだけ、太いだけのテキストは一覧に現れません。',
  '{0} looks like a heading, but is not marked up as one.':
    '{0} は見出しに見えますが、見出しとしてマークアップされていません。',
  'If it heads what follows, use <h2> to <h6>.': '後に続く内容の見出しなら、<h2> から <h6> を使ってください。',
  'Mark it as a heading of level {0}, which leaves its look as it is.':
    '見た目は変えずに、レベル {0} の見出しにします。',
  'Headings are not placeholders': '見出しが仮の文言ではない',
  'People who skim by headings learn nothing from one that a template left behind.':
    'テンプレートのまま残った見出しでは、拾い読みする人に何も伝わりません。',
  'The heading {0} is a placeholder.': '見出し {0} は仮の文言です。',
  'Say in it what the content after it is about.': '後に続く内容の主題を記載してください。',
  'Headings are not empty': '見出しが空ではない',
  'Screen reader users skim a page by its headings.': 'スクリーンリーダーの利用者は、見出しでページを拾い読みします。',
  'An empty one is a stop that tells them nothing.': '空の見出しでは、止まっても何も分かりません。',
  'This heading is empty.': 'この見出しは空です。',
  'This heading is empty, and its {0} makes browsers ignore its role.':
    'この見出しは空で、{0} があるためブラウザーはロールを無視します。',
  'Remove that attribute, or give it text.': 'その属性を削除するか、テキストを入れてください。',
  'Remove the empty heading.': '空の見出しを削除します。',
  'Headings go down one level at a time': '見出しのレベルが 1 つずつ下がる',
  'This heading has level {0}, but the one before it, {1}, has level {2}.':
    'この見出しはレベル {0} ですが、直前の見出し {1} はレベル {2} です。',
  'Give it level {0}, and set its size with CSS.': 'レベル {0} にし、大きさは CSS で指定してください。',
  'Raise it to level {0}, with its peers.': '同列の見出しとともにレベル {0} に上げます。',
  'aria-level leaves their look as it is.': 'aria-level を使うため、見た目は変わりません。',
  'Name it after the heading {0}.': '見出し {0} を名前にします。',
  'Pages have a first-level heading': 'ページにレベル 1 の見出しがある',
  'Screen reader users jump to the first-level heading to find where the content starts, and what it is.':
    'スクリーンリーダーの利用者は、レベル 1 の見出しに移動して本文の開始位置と主題を知ります。',
  'This page has no first-level heading.': 'このページにはレベル 1 の見出しがありません。',
  'Start its content with an <h1> that says what it is about.': '主題を表す <h1> で本文を始めてください。',
  'Give level 1 to {0}, which leaves its look as it is.': '見た目は変えずに、{0} をレベル 1 にします。',
  'Sections and articles have a heading': 'セクションや記事に見出しがある',
  'People who skim by headings pass by a part of the page that has none.':
    '見出しで拾い読みする人は、見出しのない部分を通り過ぎてしまいます。',
  'This {0} has no heading.': 'この {0} には見出しがありません。',
  'Add one, or use a plain <div> if it is only there for layout.':
    '見出しを追加するか、レイアウト目的だけなら <div> を使ってください。',
};
