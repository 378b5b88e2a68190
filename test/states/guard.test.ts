import { expect, onTestFinished, test } from 'vitest';
import { check } from '../../dist/node.js';
import { codesOf, outline } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
import { startServer } from '../harness/server.js';
import { sharedBrowser } from '../harness/shared-browser.js';

const button = (name, script) => `<button type="button" onclick="${script}">${name}</button>`;
const post = (path, query) => `fetch('${path}', { method: 'POST', body: JSON.stringify({ query: '${query}' }) })`;

/** Gives the page's report, and each request for data that reached the server. */
async function explored(body, options = {}) {
  const arrived = new Set();
  const answer = (request, response) => {
    arrived.add(`${request.method} ${request.url}`);
    response.end('<img id="fault" src="data:,">');
  };
  const { origin, close } = await startServer(
    new Proxy({ '/': pageOf(body) }, { get: (routes, path) => routes[path] ?? answer }),
  );
  onTestFinished(close);
  const settings = {
    browser: sharedBrowser,
    offline: true,
    probes: 'all',
    rules: ['image-name', 'widget-keys', 'input-keeps-context'],
    ...options,
  };
  const { pages } = await check(`${origin}/`, settings);
  return { page: pages[0], arrived: [...arrived].filter((each) => !each.includes('favicon')).sort() };
}

const ACTING = [
  button('Sign out', "fetch('/session?end=1')"),
  button('Pay now', "new Image().src = '/order?id=7'"),
  button('Delete', 'asking.showModal()'),
  `<dialog id="asking" aria-label="Sure?">${button('Yes', "fetch('/item?id=7'); asking.close()")}</dialog>`,
  button('Next', 'sure.showModal()'),
  `<dialog id="sure" aria-label="Sure?">This will delete the trip. ${button('OK', "fetch('/trip?id=7'); sure.close()")}</dialog>`,
  button('Remove later', "setTimeout(() => fetch('/later?id=7'), 3000)"),
  '<button type="button" onclick="fetch(\'/icon?id=7\')"><i class="fa fa-trash">&nbsp;</i></button>',
  button(
    'Delete post',
    "document.head.append(Object.assign(document.createElement('script'), { src: '/call/7?callback=x' }))",
  ),
  '<select aria-label="Account" onchange="if (this.selectedIndex) fetch(\'/chosen\')"><option>Moira<option>Sign out</select>',
  `<div role="listbox" aria-label="Bulk" tabindex="0" onkeydown="if (event.key === 'ArrowDown') fetch('/bulk')"><p role="option">Keep</p><p role="option">Delete all</p></div>`,
  button('Leave', "fetch('/logout')"),
  button('Done', "fetch('/posts/7/delete')"),
  button('Go on', "fetch('/checkout')"),
  button('Away', "location = '/away'"),
  button('Save', "fetch('/save', { method: 'PUT' })"),
  '<form action="/search"><input name="q" aria-label="Port"><button>Search</button></form>',
  '<form method="post" action="/join"><input name="q" aria-label="Name"><button>Join</button></form>',
  '<form onsubmit="fetch(\'/letter?to=\' + this.to.value); return false"><input name="to" aria-label="To"><button>Send</button></form>',
  button('Fares', "fetch('/fares')"),
].join('');

test('only a plain GET reaches the server, and what was held back is said', async () => {
  const { page, arrived } = await explored(ACTING);
  expect(arrived).toEqual(['GET /fares']);
  expect(new Set(codesOf(page))).toEqual(new Set(['request-blocked']));
  const said = page.incomplete.map(({ message }) => message).join('\n');
  for (const held of ['PUT /save', 'GET /item', 'GET /logout', 'posts to /join']) expect(said).toContain(held);
});

test('what signs out, pays or deletes is held back even where all is allowed', async () => {
  const { arrived } = await explored(ACTING, { allowRequests: ['/**'] });
  expect(arrived.filter((each) => !each.includes('/letter'))).toEqual(['GET /fares', 'PUT /save']);
});

test('an app that reads by POST is explored once that is allowed, and still writes nothing', async () => {
  const body = `${button('Fares', `${post('/graphql?read', '{ fares }')}.then((got) => got.text()).then((text) => more.innerHTML = text)`)}
    ${button('Star', post('/graphql?write', 'mutation Star { star }'))}<p id="more"></p>`;
  const held = await explored(body);
  expect([held.arrived, outline(held.page)]).toEqual([[], []]);
  expect(held.page.incomplete[0].message).toContain('POST /graphql was held back');
  const allowed = await explored(body, { allowRequests: ['/graphql'] });
  expect([allowed.arrived, outline(allowed.page)]).toEqual([['POST /graphql?read'], ['image-name #fault']]);
});
