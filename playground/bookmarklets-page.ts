import debugSheet from '../dist/bookmarklets/debug.txt';
import overlay from '../dist/bookmarklets/overlay.txt';
import { build } from '../src/overlay/build.js';

function bookmarklet(title: string, href: string, text: string): HTMLElement {
  return build('li', {}, build('a', { class: 'bookmarklet', href }, title), build('p', {}, text));
}

export function bookmarkletsPage(): HTMLElement {
  const source = JSON.stringify(new URL('overlay.js', location.href).href);
  const loader = `{const s=document.createElement("script");s.src=${source};s.dataset.open="";s.onerror=()=>alert("Curbcut could not be loaded on this page.");document.head.append(s);s.remove()}`;
  return build(
    'div',
    { class: 'article' },
    build('h1', { tabindex: '-1' }, 'Bookmarklets'),
    build(
      'p',
      {},
      'Drag a link to your bookmarks bar, or copy its address into a new bookmark. Use it on any page to turn Curbcut on, and again to turn it off.',
    ),
    build(
      'ul',
      { class: 'bookmarklets' },
      bookmarklet(
        'Curbcut overlay',
        overlay,
        'Marks, the list of findings and the accessibility tree. It holds the whole engine and loads nothing.',
      ),
      bookmarklet('Curbcut debug.css', debugSheet, 'The debug style sheet. It loads nothing either.'),
      bookmarklet(
        'Curbcut overlay for Firefox',
        `javascript:${encodeURIComponent(loader)};void 0`,
        'Firefox keeps no bookmark as long as the first, so this one loads the overlay from this site. A strict content security policy blocks it.',
      ),
    ),
  );
}
