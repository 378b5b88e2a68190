import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { check, fix } from '../../dist/node.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { pageOf } from '../harness/markup.js';
import { respond, startServer } from '../harness/server.js';

const QUICK = { offline: true, probes: 'none' };
const FLAGS = ['--offline', '--probes', 'none'];
const TEXT = '<p class="note">Prices include tax.</p>';
const link = (href, more = '') => `<link rel="stylesheet" href="${href}"${more}>`;
const [FAINT, MENDED] = ['.note { color: #999 }\n', '.note { color: #767676 }\n'];
const read = (folder, path) => readFileSync(join(folder, path), 'utf8');
const failuresOf = (pages) => pages.flatMap(({ findings }) => findings.filter(({ outcome }) => outcome === 'failed'));

test('writes the safe fixes, sums up what is left, and changes nothing the second time', async () => {
  const tight = '<nav style="line-height: 1"><a href="/a">Arrivals</a><br><a href="/d">Departures</a></nav>';
  const cwd = folderWith({
    'site/a.html': pageOf(TEXT + tight, link('site.css')),
    'site/b.html': pageOf(TEXT, link('site.css')),
    'site/site.css': FAINT,
  });
  chmodSync(join(cwd, 'site/site.css'), 0o750);
  const first = await runCommand(['fix', 'site', ...FLAGS], { cwd });
  expect(first.stdout).toContain('Change color from #999 to #767676 for .note.  site/site.css:1:9 and 1 more');
  expect(first.stdout).toMatch(
    /--suggestions tries a fix for 2 more findings.*\nWrote 1 file\. Fixed 2 errors.*\nLeft: 2 errors/,
  );
  expect([first.status, read(cwd, 'site/site.css')]).toEqual([1, MENDED]);
  if (process.platform !== 'win32') expect(statSync(join(cwd, 'site/site.css')).mode & 0o777).toBe(0o750);
  expect((await runCommand(['fix', 'site', ...FLAGS], { cwd })).stdout).toContain('Nothing was changed.');
});

test('prints a patch that git applies, byte for byte as it would write', async () => {
  const untitled = (heading) =>
    `<!doctype html>\r\n<html lang="fr">\r\n<head>\r\n\t<meta charset="windows-1252">\r\n</head>\r\n<h1>${heading}</h1>`;
  const files = {
    'é "odd" name.html': Buffer.from(untitled('Café du port'), 'latin1'),
    'with space.html': `\ufeff${pageOf(TEXT, link('lib.min.css'))}`,
    'wide.html': Buffer.from(`\ufeff${untitled('Quai nord')}`, 'utf16le'),
    'lib.min.css': '.note{color:#999}',
  };
  const [cwd, written] = [folderWith(files), folderWith(files)];
  const [{ stderr }] = await Promise.all([
    runCommand(['fix', '.', '--dry-run', '--suggestions', '-o', 'all.patch', ...FLAGS], { cwd }),
    runCommand(['fix', '.', '--suggestions', ...FLAGS], { cwd: written }),
  ]);
  expect(stderr).toContain('The patch changes 4 files');
  for (const [name, content] of Object.entries(files))
    expect(readFileSync(join(cwd, name))).toEqual(Buffer.from(content));
  execFileSync('git', ['apply', '--whitespace=nowarn', 'all.patch'], { cwd, stdio: 'pipe' });
  for (const name of [...Object.keys(files), 'curbcut-lib.css'])
    expect(readFileSync(join(cwd, name))).toEqual(readFileSync(join(written, name)));
  expect(readFileSync(join(cwd, 'é "odd" name.html'), 'latin1')).toContain(
    '1252">\r\n\t<title>Caf&#xe9; du port</title>\r\n</head>\r\n<h1>Café',
  );
});

test('drops a fix that harms another page, keeps the others, and loads pages in batches', async () => {
  const many = Array.from({ length: 40 }, (_, index) => `<p style="color: #999">Line ${index}</p>`).join('');
  const prose =
    '<p style="color: #000">Please read the <a class="note" href="/t">terms of hire</a> before you book.</p>';
  const server = await startServer({ '/count.js': respond('', { 'cache-control': 'no-store' }) });
  onTestFinished(() => server.close());
  const folder = folderWith({
    'a.html': pageOf(`<div style="background: #ccc">${TEXT}</div>`, link('site.css')),
    'b.html': pageOf(prose, link('site.css')),
    'c.html': pageOf(`${many}<script src="${server.origin}/count.js"></script>`),
    'site.css': '.note { color: #666; text-decoration: none }',
  });
  const { pages, files } = await fix(folder, QUICK);
  expect(pages[0].findings[0].noFix).toMatch(
    /^Dropped "Change color from #666 .* on .*b\.html it would bring a new link-distinguishable finding/,
  );
  expect(pages[2].findings.map((finding) => finding.fix.verified)).toEqual(Array(40).fill(true));
  expect(files.map(({ file }) => file.at(-6))).toEqual(['c']);
  expect(server.requests).toHaveLength(2);
});

test('drops a fix that changes nothing, and one that would get its sheet blocked', async () => {
  const integrity = ` integrity="sha256-${createHash('sha256').update(FAINT).digest('base64')}"`;
  const folder = folderWith({
    'a.html':
      '<!doctype html><html lang="en"><head></head><h1>Ferries</h1><script>document.querySelector("title")?.remove()</script>',
    'b.html': pageOf(TEXT, link('site.css', integrity)),
    'site.css': FAINT,
  });
  const { pages, files } = await fix(folder, QUICK);
  expect(failuresOf(pages).map(({ noFix }) => noFix)).toEqual([
    expect.stringContaining('the finding was still there'),
    expect.stringContaining('keep a style sheet from loading'),
  ]);
  expect(failuresOf(pages).map(({ noFixCode }) => noFixCode)).toEqual(['not-mended', 'harmful']);
  expect(files).toEqual([]);
});
test('leaves alone what is outside the root, in node_modules or generated, and says so', async () => {
  const sheets = ['../outside.css', 'link.css', 'node_modules/lib/lib.css', 'built.css'];
  const built = `${FAINT}/*# sourceMappingURL=built.css.map */`;
  const folder = folderWith({
    ...Object.fromEntries(sheets.map((href, index) => [`site/${index}.html`, pageOf(TEXT, link(href))])),
    'outside.css': FAINT,
    'target.css': FAINT,
    'secret.scss': 'secret',
    'site/node_modules/lib/lib.css': FAINT,
    'site/built.css': built,
    'site/built.css.map': JSON.stringify({ version: 3, sources: ['../secret.scss'], mappings: 'AAAA' }),
  });
  symlinkSync(join(folder, 'target.css'), join(folder, 'site/link.css'));
  const report = await fix(join(folder, 'site'), QUICK);
  expect(report.files).toEqual([]);
  expect(
    failuresOf(report.remaining).map(({ fix, codeFrame }) => [
      fix.description.replace(/.*\.css /, ''),
      codeFrame !== undefined,
    ]),
  ).toEqual([
    ['lies outside the root, which the option "root" sets.', true],
    ['lies outside the root, which the option "root" sets.', true],
    ['is in node_modules.', true],
    [expect.stringMatching(/^is minified or generated, and its source is .*secret\.scss:1\.$/), false],
  ]);

  expect(failuresOf((await fix(join(folder, 'site'), { ...QUICK, suggestions: true })).remaining)).toEqual([]);
  expect(
    ['outside.css', 'target.css', 'site/node_modules/lib/lib.css', 'site/built.css', 'secret.scss'].map((path) =>
      read(folder, path),
    ),
  ).toEqual([FAINT, FAINT, FAINT, built, 'secret']);
});

test('an override keeps its at-rules, and spares what a later rule styles', async () => {
  const folder = folderWith({
    'pages/a.html': pageOf(`${TEXT}<p class="note warn">Last boat</p>`, link('../lib.min.css')),
    'lib.min.css': '@media screen{.note{color:#999}}.warn{color:#b00}',
  });
  await fix(folder, { ...QUICK, suggestions: true });
  expect(read(folder, 'curbcut-lib.css')).toContain(
    '@media screen {\n  .note:where(:not(.warn)) {\n    color: #767676;\n  }\n}\n',
  );
  expect(read(folder, 'pages/a.html')).toContain(`${link('../lib.min.css')}${link('../curbcut-lib.css')}</head>`);
});

test('an override reaches only the pages that use its sheet, also under a base address', async () => {
  const folder = folderWith({
    'a.html': pageOf(TEXT, `<base href="sub/">${link('../one.min.css')}`),
    'b.html': pageOf(`${TEXT}<p>Black text</p>`, link('two.min.css')),
    'one.min.css': 'p{color:#999}',
    'two.min.css': '.note{color:#999}',
  });
  expect(failuresOf((await fix(folder, { ...QUICK, suggestions: true })).remaining)).toEqual([]);
  expect(['a.html', 'b.html'].map((page) => read(folder, page).match(/[./]*curbcut-\w+/g))).toEqual([
    ['../curbcut-one'],
    ['curbcut-two'],
  ]);
});

test('leaves alone a file that changes meanwhile', async () => {
  const folder = folderWith({ 'a.html': pageOf(TEXT, link('site.css')), 'site.css': FAINT });
  const edited = `/* mine */\n${FAINT}`;
  const onProgress = ({ done }) => done === 1 && writeFileSync(join(folder, 'site.css'), edited);
  const { files, patch } = await fix(folder, { ...QUICK, onProgress });
  expect(files).toMatchObject([
    { status: 'leftAlone', code: 'changed', reason: 'It changed while it was being checked.' },
  ]);
  expect([read(folder, 'site.css'), patch]).toEqual([edited, '']);
});

test('for a served site it prints a patch, and with a root it writes the files', async () => {
  const markup = `<!doctype html>\n<html lang="en">\n<head>\n${link('/css/site.css')}\n</head>\n<h1>Ferries</h1>\n${TEXT}\n`;
  const cwd = folderWith({ 'www/index.html': markup, 'www/css/site.css': FAINT });
  const server = await startServer({
    // As a development server does, it adds a script, which differs each time.
    '/': (request, response) =>
      respond(read(cwd, 'www/index.html').replace('<head>', `<head>\n<script>${server.requests.length}</script>`))(
        request,
        response,
      ),
    '/css/site.css': (request, response) =>
      respond(read(cwd, 'www/css/site.css'), { 'content-type': 'text/css', 'cache-control': 'max-age=600' })(
        request,
        response,
      ),
  });
  onTestFinished(() => server.close());
  const remote = await runCommand(['fix', server.origin, ...FLAGS], { cwd });
  expect(remote.stdout).toContain(`--- a/css/site.css\n+++ b/css/site.css\n@@ -1,1 +1,1 @@\n-${FAINT}+${MENDED}`);
  expect(remote.stdout).toContain('+<title>Ferries</title>');
  expect([remote.stderr, read(cwd, 'www/index.html')]).toEqual([
    expect.stringContaining('No file was written.'),
    markup,
  ]);

  const rooted = await runCommand(['fix', server.origin, '--root', 'www', '-f', 'json', ...FLAGS], { cwd });
  const contrast = JSON.parse(rooted.stdout).pages[0].findings.at(-1);
  expect([contrast.source, contrast.elementSource]).toEqual([
    { file: 'www/css/site.css', line: 1, column: 9 },
    { file: 'www/index.html', line: 7, column: 1 },
  ]);
  expect([rooted.status, read(cwd, 'www/css/site.css'), read(cwd, 'www/index.html')]).toEqual([
    0,
    MENDED,
    markup.replace('</head>', '<title>Ferries</title>\n</head>'),
  ]);
});

test('check shows the line and the diff, and verifies only when asked', async () => {
  const cwd = folderWith({ 'a.html': pageOf(TEXT, link('site.css')), 'site.css': FAINT });
  const [{ stdout }, { pages }] = await Promise.all([
    runCommand(['check', 'a.html', ...FLAGS], { cwd }),
    check(cwd, { ...QUICK, verify: true }),
  ]);
  expect(stdout).toContain('    site.css:1:9  p\n');
  expect(stdout).toContain(
    `> 1 | ${FAINT}          |         ^\n      fix: Change color from #999 to #767676 for .note.\n        site.css\n        - ${FAINT}        + ${MENDED}`,
  );
  expect(pages[0].findings[0].fix).toMatchObject({
    safe: true,
    verified: true,
    diff: expect.stringContaining(`+${MENDED}`),
  });
  expect([read(cwd, 'site.css'), existsSync(join(cwd, 'curbcut-lib.css'))]).toEqual([FAINT, false]);
});

test('names a root that is no folder', async () => {
  const { status, stderr } = await runCommand(['fix', 'a.html', '--root', 'nowhere'], {
    cwd: folderWith({ 'a.html': pageOf('') }),
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('nowhere is not one')]);
});

test('gives a page its language, though that brings a passage in another one to light', async () => {
  const english =
    '<p>The ferry leaves from the north pier every half hour, and the last one goes at dusk. You can buy your tickets on board, or at the kiosk that stands beside the harbour office.</p>';
  const french =
    '<p>Le bateau part du quai nord toutes les demi-heures, et le dernier quitte le port à la tombée de la nuit. Vous pouvez acheter vos billets à bord.</p>';
  const folder = folderWith({
    'a.html': `<!doctype html><html><title>Ferries</title><h1>Ferries</h1>${english.repeat(6)}${french}`,
  });
  const rules = ['page-language', 'part-language-marked'];
  const { pages } = await fix(folder, { ...QUICK, rules, suggestions: true });
  expect(read(folder, 'a.html')).toMatch(/<html lang="en">.*<p lang="fr">/s);
  expect(pages[0].findings).toMatchObject(rules.map((rule) => ({ rule, fix: { verified: true } })));
});

test('with a Tailwind sheet that nothing builds, a class becomes one that the sheet has', async () => {
  const sheet = `/*! tailwindcss v4.1.0 */
    @layer theme { :root { --color-ash-400: #999; --color-ash-600: #666; --color-ash-700: #444 } }
    @layer utilities {
      .text-ash-400 { color: var(--color-ash-400) }
      .text-ash-700 { color: var(--color-ash-700) }
    }`;
  const body = '<p class="text-ash-400">Prices include tax.</p>';
  const folder = folderWith({ 'index.html': pageOf(body, link('built.css')), 'built.css': sheet });
  await fix(folder, QUICK);
  expect(read(folder, 'index.html')).toContain('<p class="text-ash-700">');
  expect(read(folder, 'built.css')).toBe(sheet);
});
