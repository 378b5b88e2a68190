import type { Catalogue } from '../translator.js';

export const react: Catalogue = {
  'Non-interactive element received a click event handler.':
    'インタラクティブでない要素にクリックイベントハンドラーがあります。',
  'Consider using a <button> or <a>.': '<button> か <a> の使用を検討してください。',
  'Elements with an onClick handler are controls': 'onClick ハンドラーのある要素はコントロールである',
  'A plain element takes no focus and is announced as text, so only someone with a mouse can use it.':
    '通常の要素はフォーカスできずテキストとして読み上げられるため、マウスでしか使えません。',
  'This "{0}" has a click handler, but takes no focus.':
    'この "{0}" にはクリックハンドラーがありますが、フォーカスできません。',
  'Add tabIndex={0} and a key handler, or use a native control.':
    'tabIndex={0} とキーハンドラーを追加するか、ネイティブのコントロールを使ってください。',
  'Missing alt text for <img> tag.': '<img> タグに代替テキストがありません。',
  'Interactive element (<{0}>) has no accessible name.':
    'インタラクティブな要素（<{0}>）にアクセシブルな名前がありません。',
  'Add aria-label or aria-labelledby.': 'aria-label か aria-labelledby を追加してください。',
};
