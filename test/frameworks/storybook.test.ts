import { renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import type { Report } from '../../src/node.js';
import { ENGINE } from '../harness/browser.js';
import { withPackedPackage } from '../harness/packed-app.js';
import { sharedBrowser } from '../harness/shared-browser.js';
import { App } from './harness/app.js';

vi.setConfig({ testTimeout: 300_000, hookTimeout: 600_000 });

/** By the story's name: the rules that it breaks, or a part of its error. */
const EXPECTED: Record<string, string[] | RegExp> = {
  'Bad/Unlabelled': ['button-name'],
  'Bad/Card': ['image-name', 'text-contrast', 'button-name'],
  'Bad/No Focus Ring': ['focus-visible'],
  'Bad/In Portal': ['image-name'],
  'Bad/Mouse Only': ['keyboard-operable'],
  'Bad/Closed': [],
  'Broken/File': /could not be loaded: .*fares/,
  'Good/Labelled': [],
  'Good/Section': [],
  'Good/Japanese': [],
  'Good/Loading': [],
  'Good/Nothing': [],
  'Good/Advert': [],
  'Off/One Rule': ['image-name'],
  'Playing/Opens': ['image-name'],
  'Playing/Changes Args': [],
  'Playing/Loaded': ['button-name'],
  'Throwing/In Render': /while it was rendered: No timetable/,
  'Throwing/In Loader': /in a loader .*: No fares/,
  'Throwing/In Play': /play function threw an error: Unable to find an element with the text: Cancel/,
  'Throwing/Later': /while it was rendered: The data is wrong/,
};

let app: App;

beforeAll(async () => {
  app = await App.install('storybook');
  const packed = withPackedPackage('react-app');
  renameSync(join(packed.folder, 'node_modules/curbcut'), join(app.folder, 'node_modules/curbcut'));
  packed.remove();
  symlinkSync(resolve('node_modules'), join(app.folder, 'node_modules/curbcut/node_modules'), 'junction');
});
afterAll(() => app?.remove());

/** With the command that the project has installed. */
async function check(args: string, status: number): Promise<Report> {
  const command = `node node_modules/curbcut/dist/cli.js check ${args} --offline --format json=report.json`;
  await app.run(`${command}; test $? = ${status}`);
  return JSON.parse(app.read('report.json'));
}

function expectEachResult({ pages, skipped = [] }: Report): void {
  const results = pages.map(({ story, error, findings, incomplete = [] }) => [
    `${story?.title}/${story?.name}`.replace('Harbour/', ''),
    error ?? [...findings.map(({ rule }) => rule), ...incomplete.map(({ code }) => code)],
  ]);
  const expected = Object.entries(EXPECTED).map(([name, result]) => [
    name,
    result instanceof RegExp ? expect.stringMatching(result) : result,
  ]);
  expect(Object.fromEntries(results)).toEqual(Object.fromEntries(expected));
  expect(skipped.map(({ story }) => story?.name)).toEqual(['Disable', 'Test', 'Manual', 'Global']);
}

describe('built', () => {
  beforeAll(() => app.run('storybook build --quiet'));

  test('each story has its result', async () => {
    expectEachResult(await check('storybook-static', 2));
  });

  test('what a story’s control opens is explored', async () => {
    const { pages } = await check('storybook-static --probes all --include Closed --include Labelled', 1);
    expect(pages).toMatchObject([
      { findings: [{ rule: 'image-name', state: { steps: [{ action: 'click', name: 'Fares' }] } }] },
      { findings: [] },
    ]);
    expect(pages.flatMap(({ incomplete = [] }) => incomplete)).toEqual([]);
  });
});

describe('on its development server', () => {
  let origin: string;

  beforeAll(async () => {
    [origin = ''] = await app.serve('storybook dev --host 127.0.0.1 --port {port} --ci --no-version-updates');
  });

  test('each story has its result, with lines in the source', async () => {
    const report = await check(`${origin} --root .`, 2);
    expectEachResult(report);
    const lines = report.pages
      .find(({ story }) => story?.name === 'Card')
      ?.findings.map(({ source }) => source && app.read(source.file).split('\n')[source.line - 1]?.trim());
    expect(lines).toEqual(['<Picture />', 'color: #aaa;', '<Button label="" />']);
  });

  test('an address names one story, with its args', async () => {
    const { pages } = await check(`"${origin}?path=/story/harbour-bad--unlabelled&args=label:Book+now"`, 0);
    expect(pages).toMatchObject([{ story: { name: 'Unlabelled' }, findings: [] }]);
  });

  describe('the addon', () => {
    let page: Page;
    const panel = (): Locator => page.locator('.layer:has(.bar)');
    const inStory = (selector: string): Locator => page.frameLocator('#storybook-preview-iframe').locator(selector);
    const soon = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000 });
    const status = () => soon(() => panel().getByRole('status').innerText());
    const marks = () => soon(() => inStory('curbcut-mark').count());

    async function open(colorScheme: 'light' | 'dark'): Promise<void> {
      await page?.close();
      page = await (await sharedBrowser()).newPage({ colorScheme, viewport: { width: 1280, height: 1000 } });
      await page.goto(`${origin}?path=/story/harbour-bad--card`);
      await page.getByRole('tab', { name: 'Curbcut (3)' }).click({ timeout: 120_000 });
    }

    async function choose(component: string, story: string): Promise<void> {
      const link = page.locator(`#harbour-${component}--${story}`);
      if (!(await link.isVisible())) await page.locator(`#harbour-${component}`).click();
      await link.click();
    }

    afterAll(() => page?.close());

    test.each(['dark', 'light'] as const)('has no barriers of its own in the %s theme', async (theme) => {
      await open(theme);
      await status().toBe('3 errors');
      await panel().getByText('About image-name').click();
      await page.evaluate(ENGINE);
      const findings = await panel().evaluate(
        async (root) => (await Reflect.get(window, 'curbcut').audit(root)).findings,
      );
      expect(findings).toEqual([]);
    });

    test('marks the findings while its panel is open, and points one out by mouse or keys', async () => {
      await marks().toBe(3);
      const pointedOut = () => soon(() => inStory('curbcut-mark[data-note="whole"]').allTextContents());
      await panel().getByRole('button', { name: 'Text contrast' }).click();
      await pointedOut().toEqual([expect.stringContaining('Use #767676.')]);
      for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
      await pointedOut().toEqual([expect.stringContaining('This button has no name.')]);
      await page.keyboard.press('Escape');
      await pointedOut().toEqual([]);

      await panel().getByRole('checkbox').uncheck();
      await marks().toBe(0);
      await page.keyboard.press('Space');
      await marks().toBe(3);
      await page.getByRole('tab', { name: 'Controls' }).click();
      await marks().toBe(0);
      await page.getByRole('tab', { name: 'Curbcut' }).click();
      await marks().toBe(3);
      await page.keyboard.press('Alt+a');
      await marks().toBe(0);
      await page.keyboard.press('Alt+a');
      await marks().toBe(3);
    });

    test('follows the story as it is used, played and edited', async () => {
      await choose('bad', 'closed');
      await status().toBe('No barriers found');
      await inStory('#storybook-root button').click();
      await status().toBe('1 error');
      await choose('playing', 'changes-args');
      await status().toBe('Waiting for the play function…');
      await status().toBe('No barriers found');

      await choose('bad', 'unlabelled');
      await status().toBe('1 error');
      const file = 'src/Bad.stories.jsx';
      writeFileSync(join(app.folder, file), app.read(file).replace("label: ''", "label: 'Book'"));
      await status().toBe('No barriers found');
    });

    test('obeys the configuration and the story’s parameters, and tells of a story that throws', async () => {
      await choose('off', 'one-rule');
      await status().toBe('1 error');
      await choose('good', 'advert');
      await status().toBe('No barriers found');
      await choose('off', 'global');
      await status().toBe('Skipped');
      await panel().getByRole('button', { name: 'Check it anyway' }).click();
      await status().toBe('1 error');
      await choose('throwing', 'in-play');
      await soon(() => panel().innerText()).toContain('play function threw an error');
      await choose('broken', 'file');
      await soon(() => panel().innerText()).toContain('could not be loaded');
    });
  });
});
