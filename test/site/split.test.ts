import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { check, joinVisits, SplitCheck } from '../../dist/node.js';
import { folderWith } from '../harness/files.js';
import { installReact } from '../harness/packed-app.js';
import { respond } from '../harness/server.js';
import { inBrowser, linksTo, pageWith, pathsOf, quickly, siteWith } from '../harness/site.js';

const sheet = (text) => respond(text, { 'content-type': 'text/css' });
const redirectTo = (location) => respond('', { location }, { status: 302 });

/** Two checks take turns. Of the pages that are known, the last is visited first, and each visit goes through JSON. */
async function visitsOf(url, options) {
  const parts = [await SplitCheck.open(url, options), await SplitCheck.open(url, options)];
  onTestFinished(() => Promise.all(parts.map((part) => part.close())));
  const visits = [];
  while (visits.length < parts[0].total) {
    const first = visits.length;
    for (let index = parts[0].total - 1; index >= first; index--)
      visits[index] = JSON.parse(JSON.stringify(await parts[index % 2].visit(index)));
    for (const { summary } of visits) for (const part of parts) part.take(summary);
  }
  return visits;
}

const asJson = (value) => JSON.parse(JSON.stringify(value));

/** Gives the report, once it is seen to be that of a single run. */
async function sameAsWhole(url, options) {
  const joined = await joinVisits(url, await visitsOf(url, options), options);
  expect(asJson(joined)).toEqual(asJson(await check(url, options)));
  return joined;
}

test('a split crawl keeps to the rules of a whole one, and reads robots.txt once', async () => {
  const site = await siteWith({
    '/robots.txt': respond('User-agent: *\nDisallow: /private'),
    '/': linksTo('/a', '/old', '/private', '/logout', '/file.pdf', '/skip', '/away', '/a?utm_source=x', '/gone', '/b'),
    '/a': linksTo('/', '/c', '/enter?token=abc123secret456'),
    '/b': linksTo('/d', '/c', '/e'),
    '/c': pageWith('<img src="data:,"><input value="abc123secret456">'),
    '/old': redirectTo('/a'),
    '/enter': redirectTo('/c?token=abc123secret456'),
    '/elsewhere': linksTo('/never'),
  });
  site.routes['/away'] = redirectTo(`${site.otherSite}/elsewhere`);
  const options = { ...quickly, crawl: true, robots: true, maxPages: 6, exclude: ['/skip'] };
  await visitsOf(site.origin, options);
  expect(site.requests.filter((path) => path === '/robots.txt')).toHaveLength(1);
  const report = await sameAsWhole(site.origin, options);
  expect(pathsOf(report.pages).slice(0, 5)).toEqual(['/', '/a', '/gone', '/b', '/c']);
  expect(pathsOf(report.skipped)).toEqual(expect.arrayContaining(['/logout', '/file.pdf', '/private', '/away', '/e']));
  expect(JSON.stringify(report)).not.toContain('abc123secret456');
});

test('a sitemap is listed, and a robots.txt that fails is told of', async () => {
  const site = await siteWith({ '/a': linksTo('/b'), '/b': pageWith('<img src="data:,">') });
  site.routes['/sitemap.txt'] = respond(`${site.origin}/a\n${site.origin}/b`, { 'content-type': 'text/plain' });
  const listed = await sameAsWhole(`${site.origin}/sitemap.txt`, quickly);
  expect(pathsOf(listed.pages)).toEqual(['/a', '/b']);

  site.routes['/robots.txt'] = respond('', {}, { status: 500 });
  const { pages } = await sameAsWhole(`${site.origin}/a`, { ...quickly, crawl: true, robots: true });
  expect(pages).toMatchObject([{ incomplete: [{ code: 'robots-unreadable' }] }]);
});

test('a crawl delay is known after the first page, and each pause is told', async () => {
  const site = await siteWith({
    '/robots.txt': respond('User-agent: *\nCrawl-delay: 0.2'),
    '/': linksTo('/a'),
    '/a': linksTo('/'),
  });
  const pauses = [];
  const options = { ...quickly, crawl: true, robots: true };
  const [{ summary }] = await visitsOf(site.origin, options);
  const other = await SplitCheck.open(site.origin, { ...options, onPause: (pause) => pauses.push(pause) });
  onTestFinished(() => other.close());
  other.take(summary);
  expect([other.hasCrawlDelay, other.total]).toEqual([true, 2]);
  await other.visit(1);
  expect(pauses).toEqual([200]);
});

/** By this a page is known to use Tailwind, and only then are its styles sought in its markup. */
const TAILWIND_BASE = '*{--tw-ring-offset-width:0px}';

const withFixes = { ...inBrowser, crawl: true, patch: true, rules: ['text-contrast', 'image-name', 'target-size'] };

test('fixes are planned across the pages: a shared colour gets one value, in one patch', async () => {
  const head = ['site', 'tailwind', 'kit.min'].map((name) => `<link rel="stylesheet" href="/${name}.css">`).join('');
  const utilities = '.text-gray-400{color:#9ca3af}.text-gray-500{color:#6b7280}.text-gray-600{color:#4b5563}';
  const site = await siteWith({
    '/site.css': respond(Buffer.from(`/* caf\xe9 ${'x'.repeat(2000)} */\n.dim {\n  color: #999;\n}\n`, 'latin1'), {
      'content-type': 'text/css; charset=iso-8859-1',
    }),
    '/kit.min.css': sheet('@layer kit{.faint{color:#a0a0a0}}'),
    '/tailwind.css': sheet(`/*! tailwindcss v3.4.1 */${TAILWIND_BASE}${utilities}`),
    '/': pageWith('<p class="dim">Single</p>\n<a href="/tinted">Tinted</a> <a href="/more">More</a>', head),
    '/tinted': pageWith('<p class="dim" style="background: #ddd">Return</p>\n<img src="/north-pier.png">', head),
    '/more': pageWith(
      '<p class="text-gray-400">Child</p>\n<p style="color: #aaa">Dog</p>\n<p class="faint">Bike</p>',
      head,
    ),
  });
  const { pages, patch, patchBase64 } = await sameAsWhole(site.origin, withFixes);
  const [onWhite, onTint] = pages.map(({ findings }) => findings.find(({ rule }) => rule === 'text-contrast').colour);
  const alone = await check(site.origin, { ...withFixes, crawl: false });
  expect(onWhite).toBe(onTint);
  expect(onWhite).not.toBe(alone.pages[0].findings.find(({ colour }) => colour).colour);
  for (const change of [`+  color: ${onTint};`, 'alt="North pier"', 'class="text-gray-500"', '+@layer kit'])
    expect(patch).toContain(change);
  expect(Buffer.from(patchBase64, 'base64').toString('latin1')).toContain('caf\xe9');
});

test('the fixes of JSX from a source map are those of a single run', async () => {
  const root = folderWith({
    'app.jsx': `import { createRoot } from 'react-dom/client';
const small = <button style={{ width: 10, height: 10, padding: 0 }} aria-label="Up" />;
const Fares = ({ tint }) => (
  <main>
    <img src="/north-pier.png" />
    <p style={{ color: '#aaa' }}>Single</p>
    <p style={{ color: tint }}>Return</p>
    {small}<button style={{ width: 10, height: 10, padding: 0 }} aria-label="Down" />
  </main>
);
createRoot(document.getElementById('root')).render(<Fares tint={'#b'.padEnd(4, 'b')} />);`,
  });
  installReact(root, 18);
  const bundling = { bundle: true, jsx: 'automatic', jsxDev: true, sourcemap: 'inline', write: false };
  const { outputFiles } = buildSync({ ...bundling, absWorkingDir: root, entryPoints: ['app.jsx'] });
  const site = await siteWith({
    '/': pageWith('<div id="root"></div><script src="/app.js"></script>', `<style>${TAILWIND_BASE}</style>`),
    '/app.js': respond(outputFiles[0].text, { 'content-type': 'text/javascript' }),
  });
  const { patch } = await sameAsWhole(site.origin, withFixes);
  for (const change of ['app.jsx', 'alt="North pier"', "color: '#767676'", 'minWidth: 24'])
    expect(patch).toContain(change);
});

test('each cause keeps one picture, and the first page its screenshot', async () => {
  const fault = '<button></button>';
  const site = await siteWith({ '/': linksTo('/a', '/b'), '/a': pageWith(fault), '/b': pageWith(fault) });
  const options = { ...inBrowser, crawl: true, pictures: true };
  const { pages } = await joinVisits(site.origin, await visitsOf(site.origin, options), options);
  const shown = pages.map(({ screenshot, findings }) => [Boolean(screenshot), findings.some(({ picture }) => picture)]);
  expect(shown).toEqual([
    [true, false],
    [false, true],
    [false, false],
  ]);
});

test('a missing visit makes the report partial, and what does not fit is refused', async () => {
  const site = await siteWith({ '/': linksTo('/a', '/b'), '/a': linksTo('/'), '/b': linksTo('/') });
  const options = { ...quickly, crawl: true };
  const [first, , last] = await visitsOf(site.origin, options);
  const report = await joinVisits(site.origin, [first, last], options);
  expect([report.partial, pathsOf(report.pages)]).toEqual([true, ['/', '/b']]);

  await expect(joinVisits(`${site.origin}/a`, [first], options)).rejects.toThrow('belongs to another check');
  await expect(SplitCheck.open('site/index.html')).rejects.toThrow('takes one http: or https: address');
  await expect(SplitCheck.open(site.origin, { root: '.' })).rejects.toThrow('does not take the option "root"');
  const fresh = await SplitCheck.open(site.origin, options);
  onTestFinished(() => fresh.close());
  expect(() => fresh.take(last.summary)).toThrow('The visit of page 0 must be taken first.');
  await expect(fresh.visit(1)).rejects.toThrow('leads to a page 1');
});
