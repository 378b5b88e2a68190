import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { curbcutPlugin } from '../../dist/cypress-plugin.js';
import { built, test } from '../harness/browser.js';
import { samplesIn } from '../harness/doc-samples.js';
import { folderWith } from '../harness/files.js';
import { respond } from '../harness/server.js';
import { pageWith, siteWith } from '../harness/site.js';

const APP =
  pageWith(`<style>button, input { min-height: 28px; margin: 4px } #booking { animation: fade 5s } @keyframes fade { from { opacity: 0.1 } }</style>
  <nav><a href="/">Fares</a></nav><img class="harbour" src="data:," width="30" height="30">
  <label>Code <input id="code"></label>
  <button onclick="setTimeout(() => { booking.hidden = false }, 100)">Book</button>
  <div id="booking" hidden><p>Who is travelling?</p><input name="passenger"><button onclick="booking.hidden = true">Cancel</button></div>`);

const BOOKING = `it('cancels', () => {
  cy.visit('/basket');
  cy.get('#code').type('secret');
  cy.contains('button', 'Book').click();
  cy.get('#booking:not([hidden]) button').click();
});
it('goes home', () => cy.visit('/basket'));`;

/** Runs a support file and a file of tests, and then ends the run. */
async function run(browser, spec, options = {}) {
  const output = join(folderWith({}), 'report.json');
  const handlers = {};
  await curbcutPlugin((event, handler) => Object.assign(handlers, { [event]: handler }), {
    output,
    config: false,
    ...options,
  });
  const script = (text) => respond(text, { 'content-type': 'text/javascript' });
  const { origin } = await siteWith({
    '/basket': APP,
    '/runner': '<body><script src="/stand-in.js"></script><script type="module" src="/spec.js"></script>',
    '/stand-in.js': script(readFileSync('test/watch/cypress-stand-in.js', 'utf8')),
    '/curbcut.js': script(built('cypress.js')),
    '/spec.js': script(spec.replaceAll('curbcut/cypress', '/curbcut.js')),
  });
  const page = await browser.newPage();
  const spies = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  onTestFinished(() => Promise.all([page.close(), ...spies.map((spy) => spy.mockRestore())]));
  await page.exposeFunction('runTask', (name, value) => handlers.task[name](value));
  await page.goto(`${origin}/runner`);
  const errors = await page.evaluate('runTests()');
  const failure = await handlers['after:run']().catch(({ message }) => message);
  return { errors, failure, report: JSON.parse(readFileSync(output, 'utf8')), origin };
}

const sampleWith = (text) =>
  samplesIn('js').find(({ doc, code }) => doc === 'docs/cypress.md' && code.includes(text)).code;

test('watching finds what a test opens and closes, fails the run, and leaves the tests as they were', async ({
  browser,
}) => {
  const { errors, failure, report, origin } = await run(browser, `${sampleWith('watch()')}\n${BOOKING}`);
  expect(errors).toEqual({ cancels: null, 'goes home': null });
  expect(failure).toContain('Curbcut has failed the run');
  expect(report.pages.map(({ url, tests }) => [url, tests.length])).toEqual([[`${origin}/basket`, 2]]);
  expect(report.pages[0].findings.map(({ rule, state, test }) => [rule, state?.name, test.title])).toEqual([
    ['image-name', undefined, 'cancels'],
    ['field-name', 'Fill in the element at #code, then click the element "Book"', 'cancels'],
  ]);
  expect(JSON.stringify(report)).not.toContain('secret');
});

test('the configuration’s rules and a baseline hold', async ({ browser }) => {
  const folder = folderWith({
    'curbcut.config.json': '{ "rules": { "image-name": "off" }, "baseline": "known.json" }',
  });
  const options = { config: join(folder, 'curbcut.config.json') };
  const spec = `${sampleWith('watch()')}\n${BOOKING}`;
  await run(browser, spec, { ...options, updateBaseline: true });
  const { failure, report } = await run(browser, spec, options);
  expect([failure, report.baseline]).toEqual([undefined, { known: 1, mended: [] }]);
});

test('checkAccessibility() checks the page or its subject, and yields that', async ({ browser }) => {
  const { errors } = await run(
    browser,
    `${sampleWith('checkAccessibility')}
    it('passes', () => {
      cy.visit('/basket').checkAccessibility({ skipRules: ['image-name'] });
      cy.contains('button', 'Book').checkAccessibility().click();
      cy.get('#booking:not([hidden])');
    });
    it('is misspelt', () => cy.checkAccessibility({ skipRule: [] }));`,
  );
  expect(errors).toEqual({
    'has an accessible basket': expect.stringMatching(/error {2}image-name {2}WCAG 1\.1\.1/),
    passes: null,
    'is misspelt': expect.stringContaining('Did you mean "skipRules"?'),
  });
});
