import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { type CheckOptions, check, formatReport, type PageReport, type Report } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { sharedBrowser } from '../harness/shared-browser.js';
import { pageWith } from '../harness/site.js';
import { type StandInStories, type StandInStory, servedStorybook, storybookFiles } from '../harness/storybook.js';

const IMAGE = '<img src="data:," width="40" height="40">';
const PALE = '<p style="color: #bbb">Ferries leave hourly.</p>';
const plainly: CheckOptions = { browser: sharedBrowser, offline: true, probes: 'none' };

const checkStories = (stories: StandInStories, options: CheckOptions = {}): Promise<Report> =>
  check(folderWith(storybookFiles(stories)), { ...plainly, ...options });

async function checkStory(story: StandInStory, options?: CheckOptions): Promise<PageReport> {
  return (await checkStories({ 'Harbour/Story': story }, options)).pages[0] as PageReport;
}

const outcomeOf = ({ error, findings, incomplete = [] }: PageReport): string | string[] =>
  error ?? [...findings.map(({ rule }) => rule), ...incomplete.map(({ code }) => code)];

describe('a story is a component', () => {
  test.each<[string, StandInStory, string[]]>([
    ['with no landmark, title or top heading', { html: '<h3>Fares</h3><a href="#adults">Adult fares</a>' }, []],
    ['that is a spinner', { html: '<div class="spinner" aria-busy="true" style="height: 40px"></div>' }, []],
    ['that shows nothing', {}, []],
    [
      'in another language than Storybook',
      { html: '<p>フェリーは北の桟橋から三十分ごとに出発します。ご注意ください。</p>' },
      [],
    ],
    ['with a portal', { render: `document.body.insertAdjacentHTML('beforeend', '${IMAGE}')` }, ['image-name']],
    ['that is bare text', { html: 'Ferries leave hourly.', render: 'root.style.color = "#bbb"' }, ['text-contrast']],
    ['whose dialog hides Storybook’s root', { html: '<button>Book</button>', render: 'root.ariaHidden = true' }, []],
    ['with a frame', { html: `<iframe title="Map of the pier" srcdoc='${IMAGE}'></iframe>` }, ['image-name']],
    [
      'whose dialog is what is checked',
      {
        html: `${PALE}<dialog aria-label="Booking">${IMAGE}<button>Close</button></dialog>`,
        render: 'root.lastChild.showModal()',
      },
      ['image-name'],
    ],
  ])('%s', async (_, story, rules) => {
    expect(outcomeOf(await checkStory(story, { probes: 'safe' }))).toEqual(rules);
  });

  test('whose rules leave out those about a whole page', async () => {
    const { rules } = await checkStory({});
    expect(rules).toContain('image-name');
    expect(rules).not.toContain('page-title');
  });

  test('that is probed, and explored from where its play function ends', async () => {
    const html = `<button style="outline: none" aria-expanded="false" hidden>Fares</button><div hidden>${IMAGE}</div>`;
    const play = `const [button, panel] = root.children;
      button.onclick = () => button.setAttribute('aria-expanded', !panel.toggleAttribute('hidden'));
      await pause(50);
      button.hidden = false;`;
    const page = await checkStory({ html, play }, { probes: 'all' });
    expect(outcomeOf(page)).toEqual(['focus-visible', 'image-name']);
    expect(page.findings[1]?.state?.steps).toMatchObject([{ action: 'click', name: 'Fares' }]);
  });
});

describe('a story is checked at its end', () => {
  test('though its play function has had it rendered again', async () => {
    const play = `rerender(); await pause(2500); root.innerHTML = '${IMAGE}'`;
    expect(outcomeOf(await checkStory({ html: '<button></button>', play }))).toEqual(['image-name']);
  });

  test.each<[StandInStory, string]>([
    [{ render: 'throw new Error("No fares")' }, 'The story threw an error while it was rendered: No fares'],
    [{ loader: 'throw new Error("No fares")' }, 'The story threw an error in a loader or in beforeEach: No fares'],
    [{ play: 'throw new Error("No fares\\n<body>")' }, 'The story’s play function threw an error: No fares'],
  ])('and %j is an error', async (story, error) => {
    expect(outcomeOf(await checkStory({ html: IMAGE, ...story }))).toBe(error);
  });

  test('and one that has none is an error', async () => {
    const page = await checkStory({ play: 'await new Promise(() => {})' }, { timeout: 8000 });
    expect(page.error).toContain('play function did not end in time');
  });

  test('and one that leaves Storybook is an error', async () => {
    const site = await servedStorybook({ 'Harbour/Story': { play: 'location = "/home"; await pause(9000)' } });
    site.routes['/home'] = pageWith('');
    expect((await check(site.origin, plainly)).pages[0]?.error).toContain('/home, which is not Storybook');
  });

  test('and a preview that does not start is an error', async () => {
    const files = { ...storybookFiles({ 'Harbour/Story': {} }), 'preview.js': 'throw new Error("No theme")' };
    const { pages } = await check(folderWith(files), plainly);
    expect(pages.map(outcomeOf)).toEqual(['Storybook’s preview did not start: No theme']);
  });
});

describe('parameters.a11y', () => {
  const off = { html: IMAGE, parameters: { a11y: { test: 'off' } }, play: 'throw new Error("No fares")' };

  test('turns a story off, which is then listed as skipped', async () => {
    const { pages, skipped } = await checkStories({
      'Harbour/Off': off,
      'Harbour/Manual': { html: IMAGE, globals: { a11y: { manual: true } } },
      'Harbour/To Do': { html: IMAGE, parameters: { a11y: { test: 'todo' } } },
    });
    expect(pages.map(outcomeOf)).toEqual([['image-name']]);
    expect(skipped).toMatchObject([
      { story: { name: 'Off' }, reason: "Checks are turned off with parameters.a11y.test: 'off'." },
      { story: { name: 'Manual' }, reason: 'Checks are turned off with globals.a11y.manual.' },
    ]);
  });

  test('does not let a run pass with no story checked', async () => {
    expect((await checkStory(off)).error).toContain('Checks are turned off');
  });

  test('turns rules off and excludes elements, whose findings are listed as ignored', async () => {
    const rules = ['color-contrast', 'select-name', 'region'].map((id) => ({ id, enabled: false }));
    const page = await checkStory({
      html: `${PALE}<select><option>Adult</option></select><input><div class="advert">${IMAGE}</div>`,
      parameters: { a11y: { config: { rules }, context: { exclude: ['.advert', 'not a ) selector'] } } },
    });
    expect(page.findings).toMatchObject([{ rule: 'field-name', html: '<input>' }]);
    expect(page.ignored?.map(({ reason }) => reason)).toEqual([
      'parameters.a11y.config.rules: color-contrast',
      'parameters.a11y.config.rules: select-name',
      'parameters.a11y.context.exclude: .advert',
    ]);
  });
});

test('every format names a story by its title', async () => {
  const report = await checkStories({
    'Harbour/Bad': { html: IMAGE },
    'Harbour/Throws': { render: 'throw new Error("No fares")' },
    'Harbour/Off': { parameters: { a11y: { disable: true } } },
  });
  for (const format of ['pretty', 'markdown', 'html', 'junit', 'sarif', 'earl', 'csv'] as const) {
    const text = await formatReport(report, format);
    for (const name of ['Harbour/Bad', 'Harbour/Throws']) expect(text, format).toContain(name);
    if (format !== 'csv') expect(text, format).toContain('Harbour/Off');
  }
  const schema = JSON.parse(readFileSync(new URL('../../docs/report.schema.json', import.meta.url), 'utf8'));
  expect(new Ajv().validate(schema, report)).toBe(true);
});
