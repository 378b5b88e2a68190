import { bookmarkletsPage } from './bookmarklets-page.js';
import { EditorPage } from './editor-page.js';
import { codesPage, rulesPage } from './reference-pages.js';

const editor = new EditorPage();
const pages = new Map([
  ['editor', editor.element],
  ['rules', rulesPage()],
  ['codes', codesPage()],
  ['bookmarklets', bookmarkletsPage()],
]);
const main = document.querySelector('main') as HTMLElement;

function route(event?: Event): void {
  const [wanted = '', demo = ''] = location.hash.slice(1).split('/');
  const name = pages.has(wanted) ? wanted : 'editor';
  const page = pages.get(name) as HTMLElement;
  if (!page.isConnected) {
    main.replaceChildren(page);
    const heading = page.querySelector('h1') as HTMLElement;
    document.title = `${heading.textContent} – Curbcut`;
    if (event) heading.focus();
  }
  for (const link of document.querySelectorAll<HTMLAnchorElement>('header a'))
    link.setAttribute('aria-current', link.hash === `#${name}` ? 'page' : 'false');
  if (name === 'editor') editor.open(demo);
}

addEventListener('hashchange', route);
route();
