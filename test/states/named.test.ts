import { afterAll, beforeAll, expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { codesOf } from '../harness/checked.js';
import { pageOf } from '../harness/markup.js';
import { respond, startServer } from '../harness/server.js';
import { sharedBrowser } from '../harness/shared-browser.js';

const PAGE = pageOf(`<img src="data:," id="logo" width="30" height="30">
  <p><label>Code <input id="code"></label></p>
  <button type="button" onclick="fetch('/find', { method: 'POST', body: code.value }).then((got) => got.text()).then((text) => found.innerHTML = text)">Find</button>
  <div id="found" aria-live="polite"></div>`);
const FOUND =
  '<input id="seat"><details><summary style="padding: 9px">Map</summary><img src="data:," id="map" width="30" height="30"></details>';
const steps = [
  { action: 'fill', role: 'textbox', name: 'Code', value: 'OBAN-1234' },
  { action: 'click', role: 'button', name: 'Find' },
];

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ '/': PAGE, '/find': respond(FOUND) });
});
afterAll(() => server.close());

async function checked(options) {
  const rules = ['image-name', 'field-name'];
  const { pages } = await check(server.origin, { browser: sharedBrowser, offline: true, rules, ...options });
  return pages[0];
}
const placesOf = ({ findings }) => findings.map(({ selector, state }) => [selector, state?.name]);

test.for([
  ['steps', [{ name: 'Found', steps }]],
  ['a function', [{ name: 'Found', setUp: (page) => page.getByRole('button').click() }]],
  ['an object of names', { Found: steps }],
])('a state is named by %s, and checked at the default level', async ([, states]) => {
  const page = await checked({ config: { states } });
  expect(placesOf(page)).toEqual([
    ['#logo', undefined],
    ['#seat', 'Found'],
  ]);
  expect(codesOf(page)).toEqual([]);
  expect(JSON.stringify(page.states)).not.toContain('OBAN');
});

test('exploring goes on from a named state', async () => {
  const page = await checked({ states: [{ name: 'Found', steps }], probes: 'all' });
  expect(placesOf(page)).toContainEqual(['#map', 'Found, then click the element "Map"']);
});

test('the steps of a finding can be taken again as a named state', async () => {
  const explored = await checked({ probes: 'all', allowRequests: ['/find'] });
  const { state } = explored.findings.find(({ selector }) => selector === '#map');
  expect(state.steps).toHaveLength(2);
  const replayed = await checked({ states: [{ name: 'Again', steps: state.steps }] });
  expect(placesOf(replayed)).toContainEqual(['#map', 'Again']);
});

test('a state that can’t be reached makes the page incomplete, and costs no other', async () => {
  const fail = () => Promise.reject(new Error('No such booking'));
  const page = await checked({ states: { Lost: fail, Found: steps } });
  expect(page.incomplete).toMatchObject([
    { code: 'state-not-reached', message: expect.stringMatching(/"Lost".*No such booking/) },
  ]);
  expect(placesOf(page)).toContainEqual(['#seat', 'Found']);
});

test('a step that fails is named by its number', async () => {
  const page = await checked({ states: { Lost: [steps[0], { ...steps[0], action: 'press', value: 'Return key' }] } });
  expect(page.incomplete).toMatchObject([
    {
      code: 'state-not-reached',
      message: expect.stringMatching(/^The state "Lost" was not checked\. Step 2 failed: .*Return key/),
    },
  ]);
});

test('a driver with no browser says that it has not checked them', async () => {
  expect(codesOf(await checked({ states: { Found: steps }, driver: 'jsdom' }))).toContain('state-not-reached');
});

test.for([
  [[{ name: 'Empty' }]],
  [[{ name: 'Tap', steps: [{ action: 'tap', name: 'Find' }] }]],
  [{ Vague: [{ action: 'click' }] }],
])('wrong states are refused: %j', async ([states]) => {
  await expect(checked({ states })).rejects.toThrow('The option "states" must be a list of { name, steps }');
});
