import { afterAll, beforeAll, expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { pageOf } from '../harness/markup.js';
import { startServer } from '../harness/server.js';

const told = [];
let server: Awaited<ReturnType<typeof startServer>>;

beforeAll(async () => {
  server = await startServer({
    '/told': (request, response) => {
      told.push(`${request.method} ${request.url}`);
      response.end();
    },
  });
});
afterAll(() => server.close());

async function checkOne(markup, probes) {
  told.length = 0;
  server.routes['/page'] = pageOf(markup);
  const { pages } = await check([`${server.origin}/page`], { offline: true, probes, timeout: 60_000 });
  expect(pages[0].error).toBeUndefined();
  expect(pages[0].redirectedTo).toBeUndefined();
  return pages[0];
}

const ACTIVATIONS = `
  <form><button>Pay</button> <label><input type="checkbox"> Return</label>
  <label><input type="radio" name="a" checked> One</label> <label><input type="radio" name="a"> Two</label>
  <select aria-label="Pier" onkeydown="if (event.key === 'Tab') event.preventDefault()"><option>North<option>South</select></form>
  <details><summary>More</summary>Fares</details> <a href="/">Home</a>
  <div role="button" tabindex="0" onclick="this.textContent += '!'" onmouseenter="this.title = 'Bell'">Ring</div>
  <script>
    for (const type of ['click', 'mousedown', 'change', 'input', 'submit', 'toggle']) {
      addEventListener(type, () => fetch('/told?' + type), true);
    }
  </script>`;

test('safe activates nothing, and says what that leaves untested', async () => {
  const { untested } = await checkOne(ACTIVATIONS, 'safe');
  expect(told).toEqual([]);
  expect(untested).toContainEqual(expect.objectContaining({ rule: 'custom-button-keys', code: 'needs-operation' }));
});

test('all does operate controls', async () => {
  await checkOne(ACTIVATIONS, 'all');
  expect(told).toContain('GET /told?click');
});

const ATTEMPTS = [
  `fetch('/told?fetch', { method: 'POST' })`,
  `fetch('/told?delete', { method: 'DELETE', keepalive: true })`,
  `navigator.sendBeacon('/told?beacon')`,
  `with (new XMLHttpRequest()) { open('PUT', '/told?xhr'); send() }`,
  `setTimeout(() => fetch('/told?late', { method: 'POST' }), 300)`,
  `location = '/told?location'`,
  'location.reload()',
  `window.open('/told?window')`,
  'posting.submit()',
  'getting.requestSubmit()',
  'outward.click()',
];
const attempting = (event) => `
  <form id="posting" method="post" action="/told?form"></form> <form id="getting" action="/told"></form>
  <a id="outward" href="/told?tab" target="_blank" hidden></a>
  ${ATTEMPTS.map((code, index) => `<button type="button" id="b${index}" ${event}="${code}">Try</button>`).join('')}
  <button type="button" ${event}="fetch('/told?reading')">Read</button>`;

test.for([
  ['safe', 'onfocus'],
  ['all', 'onclick'],
])('with %s, only GET requests that leave the page in place get out', async ([probes, event]) => {
  await checkOne(attempting(event), probes);
  expect([...new Set(told)]).toEqual(['GET /told?reading']);
});

test('a frame of another site is held back too', async () => {
  server.routes['/frame'] = pageOf(attempting('onfocus'));
  await checkOne(`<iframe title="Shop" src="${server.otherSite}/frame"></iframe>`, 'safe');
  expect([...new Set(told)]).toEqual(['GET /told?reading']);
});

test('a page may post while it loads', async () => {
  await checkOne(`<p>Fares</p><script>fetch('/told?query', { method: 'POST' })</script>`, 'safe');
  expect(told).toEqual(['POST /told?query']);
});
