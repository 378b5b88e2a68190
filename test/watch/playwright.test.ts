import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { merge } from '../../dist/node.js';
import { samplesIn } from '../harness/doc-samples.js';
import { expectJapanese } from '../harness/japanese.js';
import { startWatchedApp } from './watched-app.js';

const LONG = 300_000;

/** The rule, the file, the text on the fault's line, the page, and the way to it. */
const FAULTS = [
  ['image-name', 'src/App.jsx', 'className="harbour"', '/', undefined],
  ['button-name', 'src/App.jsx', 'className="burger"', '/', 'Make the window 375 pixels wide'],
  ['field-name', 'src/parts.jsx', 'name="passenger"', '/', 'Click the button "Book"'],
  ['button-name', 'src/parts.jsx', 'className="share"', '/', 'Click the button "Actions"'],
  ['text-contrast', 'src/styles.css', 'color: #aaa', '/', 'Click the tab "Terms"'],
  [
    'link-name',
    'src/parts.jsx',
    'className="why"',
    '/',
    'Fill in the element "Email", then click the button "Subscribe"',
  ],
  ['image-name', 'src/parts.jsx', 'className="tick"', '/', 'Click the button "Keep trip"'],
  ['keyboard-operable', 'src/parts.jsx', 'className="boat"', '/', 'Click the button "Find boats"'],
  ['field-name', 'src/parts.jsx', 'name="bicycle"', '/', 'Click the element "Luggage"'],
  ['field-name', 'help.html', 'name="question"', '/help.html', undefined],
  ['field-name', 'src/App.jsx', 'name="port"', '/timetable', undefined],
  [
    'frame-name',
    'src/App.jsx',
    'name="tides"',
    '/timetable',
    'Go to /, then click the link "Timetable", then choose "Mallaig" in the combobox',
  ],
];

let app: Awaited<ReturnType<typeof startWatchedApp>>;
beforeAll(async () => {
  app = await startWatchedApp();
}, LONG);
afterAll(() => app?.close());

const lineWith = (file, text) =>
  app
    .read(file)
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;
const findingsOf = ({ pages }) => pages.flatMap(({ findings }) => findings);
const placesOf = (report) =>
  [...new Set(findingsOf(report).map(({ rule, source }) => `${rule} ${source?.file}:${source?.line}`))].sort();
const reporterWith = (options) => ({ REPORTER_OPTIONS: JSON.stringify(options) });
const specsOf = (suite) => [...(suite.specs ?? []), ...(suite.suites ?? []).flatMap(specsOf)];
const outcomesOf = (results) =>
  specsOf(results).map(({ title, tests }) => [
    title,
    tests[0].results.map(({ status, error }) => [status, error?.stack]),
  ]);

describe('a suite of a dozen tests', () => {
  let run: Awaited<ReturnType<typeof app.run>>;
  beforeAll(async () => {
    const reports = { sarif: 'out/report.sarif', html: 'out/report.html', csv: 'out/report.csv' };
    run = await app.run(['test', '--workers=1'], reporterWith({ reports }));
  }, LONG);

  test('passes, and the reporter fails the run', () => {
    expect(run.results.stats, run.output).toMatchObject({ expected: 12, unexpected: 0 });
    expect(run.status).toBe(1);
    expect(run.output).toContain('Reached by the test "cancels a booking" at tests/ferries.spec.js:10.');
  });

  test.for(FAULTS)('has %s in %s, at %s', ([rule, file, text, path, way]) => {
    const { findings } = run.report.pages.find(({ url }) => url === app.origin + path);
    const found = findings.find(({ source }) => source?.file === file && source.line === lineWith(file, text));
    expect([found?.rule, found?.state?.name, found?.test.file]).toEqual([rule, way, 'tests/ferries.spec.js']);
    expectJapanese([found]);
  });

  test('has nothing else, and nothing unseen', () => {
    expect(placesOf(run.report)).toEqual(
      FAULTS.map(([rule, file, text]) => `${rule} ${file}:${lineWith(file, text)}`).sort(),
    );
    expect(run.report.pages.map(({ incomplete, notes }) => incomplete ?? notes)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('has each format, and none tells what was filled in', () => {
    for (const name of ['report.json', 'out/report.sarif', 'out/report.html', 'out/report.csv']) {
      expect(app.read(name)).toContain('cancels a booking');
      expect(app.read(name)).not.toContain('secret-moira');
    }
  });

  test('checks a state once, however many tests reach it', () => {
    const attachments = specsOf(run.results).flatMap(({ tests }) => tests[0].results[0].attachments);
    const pages = attachments.flatMap(({ body }) => JSON.parse(Buffer.from(body, 'base64').toString()).pages);
    const checksOfHome = pages.filter(({ url, rules, states }) => url === `${app.origin}/` && rules && !states);
    expect(checksOfHome).toHaveLength(1);
  });

  test('has the same findings over shards and workers', { timeout: LONG }, async () => {
    const reports = [];
    for (const shard of ['1/2', '2/2'])
      reports.push((await app.run(['test', '--workers=2', `--shard=${shard}`])).report);
    const merged = await merge(reports);
    expect(merged.partial).toBeUndefined();
    expect(merged.pages).toHaveLength(3);
    expect(
      findingsOf(merged)
        .map(({ fingerprint }) => fingerprint)
        .sort(),
    ).toEqual(
      findingsOf(run.report)
        .map(({ fingerprint }) => fingerprint)
        .sort(),
    );
  });
});

test('blob reports are merged into one report', { timeout: LONG }, async () => {
  for (const [name, title] of [
    ['one', 'cancels'],
    ['two', 'turns from'],
  ]) {
    await app.run(['test', '--reporter=blob', '-g', title], {
      PLAYWRIGHT_BLOB_OUTPUT_FILE: `blob-${name}/${name}.zip`,
    });
    cpSync(join(app.folder, `blob-${name}`), join(app.folder, 'blobs'), { recursive: true });
  }
  const { report, output } = await app.run(['merge-reports', '-c', 'playwright.config.js', 'blobs']);
  expect(
    findingsOf(report)
      .map(({ rule }) => rule)
      .sort(),
    output,
  ).toEqual(['field-name', 'image-name', 'text-contrast']);
});

test('watching changes no test’s outcome, and each try counts', { timeout: LONG }, async () => {
  const args = ['test', '--workers=1', '--retries=1'];
  const plain = await app.run(args, { TESTS: 'more', UNWATCHED: '1' });
  const watched = await app.run(args, { TESTS: 'more' });
  expect(plain.results.stats).toMatchObject({ expected: 6, unexpected: 1, flaky: 1 });
  expect(outcomesOf(watched.results)).toEqual(outcomesOf(plain.results));
  // One is reached by a first try alone, and one under a clock that stands still.
  expect(placesOf(watched.report)).toContain(
    `button-name src/parts.jsx:${lineWith('src/parts.jsx', 'className="share"')}`,
  );
  expect(placesOf(watched.report)).toContain(
    `image-name src/parts.jsx:${lineWith('src/parts.jsx', 'className="tick"')}`,
  );
});

test('a baseline holds what is known, and keeps what a run has not reached', { timeout: LONG }, async () => {
  const running = (title, variables = {}) =>
    app.run(['test', '--workers=1', '-g', title], { ...reporterWith({ baseline: 'known.json' }), ...variables });
  const update = { CURBCUT_UPDATE_BASELINE: '1' };
  const missing = await running('shows the home');
  expect([missing.status, missing.output]).toEqual([1, expect.stringContaining('There is no baseline in known.json.')]);
  expect((await running('cancels', update)).status).toBe(0);
  const withNew = await running('turns from');
  expect([withNew.status, withNew.report.baseline]).toEqual([1, { known: 1, mended: [] }]);
  expect(findingsOf(withNew.report).map(({ rule }) => rule)).toEqual(['text-contrast']);
  await running('turns from', update);
  expect(app.read('known.json')).toContain('passenger');
});

test('the reporter may only report, and the probes may run too', { timeout: LONG }, async () => {
  const variables = { ...reporterWith({ failOn: 'never' }), WATCH_OPTIONS: '{ "probes": "safe" }' };
  const { status, report } = await app.run(['test', '-g', 'shows the home'], variables);
  expect(status).toBe(0);
  expect(findingsOf(report).map(({ rule }) => rule)).toContain('image-name');
  expect(report.pages[0].untested.map(({ rule }) => rule)).not.toContain('focus-visible');
});

test('the guide’s samples work together', { timeout: LONG }, async () => {
  const [fixtures, config] = samplesIn('js').filter(({ doc }) => doc === 'docs/watching.md');
  writeFileSync(join(app.folder, 'fixtures.js'), fixtures.code);
  const launching = `use: { baseURL: process.env.BASE_URL, launchOptions: { executablePath: process.env.BROWSER_PATH, args: ['--disable-background-networking'] } }, testDir: 'tests',`;
  writeFileSync(join(app.folder, 'sample.config.js'), config.code.replace('defineConfig({', `$&${launching}`));
  const { output } = await app.run(['test', '-c', 'sample.config.js', '-g', 'cancels']);
  expect(output).toContain('To see it: Click the button "Book".');
});
