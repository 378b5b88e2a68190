import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { withChecker } from '../../src/checker/with-checker.js';
import { withPage } from '../../src/checker/with-page.js';
import { settingsOf } from '../../src/config/check-options.js';
import { catalogue } from '../../src/probes/catalogue.js';
import { builtInRules } from '../../src/rules/index.js';
import { SourceFiles } from '../../src/source/source-files.js';
import { startServer } from '../harness/server.js';
import { sharedBrowser } from '../harness/shared-browser.js';

const page = (body) => `<!doctype html><html lang="en"><title>Ferries</title><main><h1>Ferries</h1>${body}</main>`;

/** Something for each probe that remembers anything between its calls. */
const barriers = (server) => `
  <style>
    .sea { background: linear-gradient(#fff, #eee); color: #bbb }
    .fades:hover, .fades:focus { color: #ccc; background: linear-gradient(#fff, #eee) }
    .bare { outline: none }
    .tip { display: none }
    .help:hover .tip { display: block }
    .tight { height: 1.2em; width: 330px; overflow: hidden }
    .drifts { animation: drift 9s infinite linear }
    @keyframes drift { to { translate: 200px } }
  </style>
  <p class="sea">The crossing takes an hour.</p>
  <p><a class="fades" href="#fares">Fares</a> <a class="bare" href="#times">Times</a></p>
  <div class="help">Luggage <p class="tip">One case each is carried free.</p></div>
  <label>Name <input style="border: 1px solid #eee"></label>
  <p class="tight">Bicycles go on the lower deck of each boat.</p>
  <p style="width: 900px">Dogs travel free on every crossing of the day, as long as they are kept on a lead throughout.</p>
  <p class="drifts">Winter fares start in November.</p>
  <div id="book" onclick="this.title = 'Booked'">Book</div>
  <iframe title="Weather" src="${server.otherSite}/frame"></iframe>
  <iframe title="Tides" src="/frame"></iframe>`;

describe('a page that is examined twice', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer();
    server.routes['/barriers'] = page(barriers(server));
    server.routes['/frame'] = page('<select aria-label="Port" onfocus="location = \'/away\'"><option>Oban</select>');
    server.routes['/ticker'] = page(`<p id="news">Calm seas</p>
      <script>let count = 0; setInterval(() => { news.textContent = 'Sailing number ' + count++ }, 1500)</script>`);
  });
  afterAll(() => server.close());

  /** `between` may change the page. */
  function examineTwice(path, probes, between = async () => {}) {
    const settings = settingsOf({ offline: true, browser: sharedBrowser });
    const target = { kind: 'remote', url: server.origin + path };
    return withChecker(settings, (checker) =>
      withPage(checker, target, { files: new SourceFiles([]) }, async (open) => {
        const first = await checker.examine(open, { selection: {}, probes });
        await between(open.state.stage.page);
        const second = await checker.examine(open, { selection: {}, probes });
        return [first.result, second.result];
      }),
    );
  }
  const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

  test.each(['safe', 'all'])('has the same findings under %s', async (probes) => {
    const [first, second] = await examineTwice('/barriers', probes);
    expect(rulesOf(first)).toEqual(
      expect.arrayContaining([
        ...['text-contrast', 'hovered-text-contrast', 'focused-text-contrast', 'focus-visible', 'field-edge-contrast'],
        ...['text-spacing', 'reflow', 'motion-pausable', 'keyboard-operable', 'focus-keeps-context'],
      ]),
    );
    expect(second).toEqual(first);
  });

  test('keeps what a timer did, though the first examination has stopped that timer', async () => {
    const [first, second] = await examineTwice('/ticker', 'safe');
    expect(rulesOf(first)).toContain('motion-pausable');
    expect(second).toEqual(first);
  });

  test('is judged as it stands the second time', async () => {
    const mend = (tab) => tab.evaluate(() => document.querySelector('.bare').classList.remove('bare'));
    const [first, second] = await examineTwice('/barriers', 'safe', mend);
    expect(rulesOf(first)).toContain('focus-visible');
    expect(rulesOf(second)).toEqual(rulesOf(first).filter((rule) => rule !== 'focus-visible'));
  });
});

describe('the catalogue', () => {
  const names = catalogue.map(({ name }) => name);

  test('has each probe after those that it needs', () => {
    const late = catalogue.flatMap(({ needs = [] }, index) => needs.filter((need) => names.indexOf(need) > index));
    expect(late).toEqual([]);
  });

  test('has a probe for each observation that a rule judges, among those that the rule names', () => {
    const unobserved = builtInRules.flatMap(({ id, needs, uses, judges = [] }) => {
      const named = catalogue.filter(({ name }) => [...needs, ...uses].includes(name));
      return judges.filter((kind) => !named.some(({ observes }) => observes.includes(kind))).map((kind) => [id, kind]);
    });
    expect(unobserved).toEqual([]);
  });
});
