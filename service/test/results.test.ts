import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bytesIn, ENCODINGS } from '../../test/harness/encodings.js';
import { folderWith } from '../../test/harness/files.js';
import { respond, startServer } from '../../test/harness/server.js';
import { linksTo, pageWith } from '../../test/harness/site.js';
import { startService } from './processes.js';

const DATA_DIR = mkdtempSync(join(tmpdir(), 'curbcut-data-'));
const [site, forbidden] = await Promise.all([startServer(), startServer()]);
let service: Awaited<ReturnType<typeof startService>>;

beforeAll(async () => {
  service = await startService({ DATA_DIR, ALLOW_HOSTS: `127.0.0.1:${site.port}` });
});
afterAll(async () => {
  await Promise.all([service.stop(), site.close(), forbidden.close()]);
  rmSync(DATA_DIR, { recursive: true });
});

const CHANGES = 'newCount mendedCount untestedCount isComplete failedPageCount incompletePageCount overLimitPageCount';
const css = (text) => respond(text, { 'content-type': 'text/css' });

async function run(path, crawl, fields = `${CHANGES} trend { errorCount isComplete }`) {
  const id = await service.create(site.origin + path, crawl);
  return { id, ...(await service.watch(id, fields)).at(-1) };
}

test('a missing style sheet mends nothing, a changed price is the same fault, and a real change is mended', async () => {
  const priced = (price) => pageWith(`<p>Price ${price}</p>`, '<link rel="stylesheet" href="/price.css">');
  Object.assign(site.routes, { '/price': priced(10), '/price.css': css('p { color: #999 }') });
  await run('/price');
  delete site.routes['/price.css'];
  expect(await run('/price')).toMatchObject({ mendedCount: 0, untestedCount: 1, incompletePageCount: 1 });
  Object.assign(site.routes, { '/price': priced(12), '/price.css': css('p { color: #999 }') });
  expect(await run('/price')).toMatchObject({ newCount: 0, mendedCount: 0, untestedCount: 0, isComplete: true });
  site.routes['/price.css'] = css('p { color: #333 }');
  const last = await run('/price');
  expect([last.mendedCount, last.trend.map(({ errorCount }) => errorCount)]).toEqual([1, [1, 1, 1, 0]]);
});

test('the faults of a page that failed, or lay behind one or beyond the limit, stay known', async () => {
  const routes = {
    '/a': linksTo('/b'),
    '/b': pageWith('<input><p><a href="/c">On</a></p>'),
    '/c': pageWith('<input>'),
  };
  const runWith = (changed) => {
    Object.assign(site.routes, routes, changed);
    return run('/a', { maxPages: 3 });
  };
  await runWith({});
  const down = await runWith({ '/b': respond('', {}, { status: 500 }) });
  expect(down).toMatchObject({ mendedCount: 0, untestedCount: 2, failedPageCount: 1, isComplete: false });
  const cut = await runWith({ '/a': linksTo('/b', '/d'), '/d': linksTo() });
  expect(cut).toMatchObject({ newCount: 0, mendedCount: 0, untestedCount: 1, overLimitPageCount: 1 });
  await service.ask(`mutation { deleteDiagnosis(id: "${down.id}") }`);
  const back = await runWith({});
  expect(back).toMatchObject({ newCount: 0, mendedCount: 0, untestedCount: 0 });
  expect(back.trend).toEqual([true, false, true].map((isComplete) => ({ errorCount: 2, isComplete })));
});

test('a crawl tells our own refusal and a dropped connection from the site’s answers', async () => {
  Object.assign(site.routes, {
    '/links': linksTo('/away', '/dropped', '/private'),
    '/away': respond('', { location: forbidden.origin }, { status: 302 }),
    '/dropped': (request) => request.socket.destroy(),
    '/private': respond('No', {}, { status: 403 }),
  });
  const { id, pages } = await run('/links', { maxPages: 5 }, 'pages(hasGap: true) { nodes { error } }');
  expect(pages.nodes.map(({ error }) => error)).toEqual([
    expect.stringContaining(`127.0.0.1:${forbidden.port} is not a public address`),
    'The site closed the connection without an answer.',
    expect.stringContaining('HTTP 403'),
  ]);
  const report = await (await fetch(`${service.url}/diagnoses/${id}/report.json?lang=ja`)).text();
  expect([report.includes('接続を閉じました'), /HTTP 59|errorSentence/.test(report)]).toEqual([true, false]);
  expect(forbidden.requests).toEqual([]);
});

test('the patch applies to files in any encoding, met by several addresses', async () => {
  const [utf8, marked, , latin, shiftJis, utf16] = ENCODINGS;
  const faint = '<p style="color: #999">~</p>';
  const linked = (query) => `<link rel="stylesheet" href="/old.css${query}">`;
  const files = {
    'book.html': bytesIn(utf8, pageWith(faint, '<meta charset="utf-8">')),
    'marked.html': bytesIn(marked, pageWith(faint)),
    'latin.html': bytesIn(latin, pageWith(faint)),
    'wide.html': bytesIn(utf16, pageWith(faint)),
    'old.html': bytesIn(shiftJis, pageWith(`${faint}\r\n<b>~</b>`, linked('?v=1'))),
    'untitled.html': bytesIn(
      shiftJis,
      `<!doctype html><html lang="ja"><head>${linked('?v=2')}</head>\n<h1>~</h1><b>~</b>`,
    ),
    'old.css': bytesIn(shiftJis, '/* ~ */\nb { color: #999 }\n'),
  };
  for (const [name, bytes] of Object.entries(files))
    site.routes[`/${name}`] = name.endsWith('.css') ? css(bytes) : respond(bytes);
  const pages = Object.keys(files).filter((name) => name.endsWith('.html'));
  site.routes['/all'] = linksTo('book.html?from=home', ...pages);
  const { id } = await run('/all', { maxPages: 10 });
  const input = Buffer.from(await (await fetch(`${service.url}/diagnoses/${id}/fixes.patch`)).arrayBuffer());
  const cwd = folderWith(files);
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], { cwd, input });
  const textOf = (name) => readFileSync(join(cwd, name), 'latin1').replaceAll('\0', '');
  expect(Object.keys(files).filter((name) => !textOf(name).includes('#767676'))).toEqual(['untitled.html']);
  expect(textOf('untitled.html')).toContain('<title>&#x8868;&#x793a;</title>');

  // The command that the app shows, for a site whose pages are not all files.
  const partial = folderWith({ 'old.css': files['old.css'] });
  expect(() => execFileSync('git', ['apply', '--reject'], { cwd: partial, input, stdio: 'pipe' })).toThrow();
  expect(readFileSync(join(partial, 'old.css'), 'latin1')).toContain('#767676');
});

test('a browser gets a page for an error, and a program gets JSON', async () => {
  for (const path of ['/nothing', '/diagnoses/x/report.csv', '/diagnoses/%zz<b>']) {
    const [page, json] = await Promise.all(
      ['text/html', '*/*'].map((accept) => fetch(service.url + path, { headers: { accept } })),
    );
    expect([page.status, await page.text()]).toEqual([json.status, expect.stringContaining('<h1>')]);
    expect((await json.json()).errors).toHaveLength(1);
  }
});

test('what was stored is still given in Japanese after a restart', async () => {
  Object.assign(site.routes, {
    '/pale': pageWith('<p style="color: #999">Pale</p>', '<link rel="stylesheet" href="/gone.css">'),
    '/teapot': respond('No', {}, { status: 418 }),
  });
  const [done, failed] = [await run('/pale'), await run('/teapot', undefined, 'status')];
  await service.stop();
  service = await startService({ DATA_DIR, ALLOW_HOSTS: `127.0.0.1:${site.port}` });

  const JAPANESE = { 'accept-language': 'ja' };
  const fields = 'findings { nodes { message } } pages { nodes { notes incomplete { message } } }';
  const { findings, pages } = await service.read(done.id, fields, JAPANESE);
  const missingSheet = `スタイルシート ${site.origin}/gone.css を読み込めませんでした。`;
  expect(findings.nodes).toContainEqual({ message: expect.stringMatching(/#999.*4\.5:1 が必要です/) });
  expect(pages.nodes[0].notes).toContain(missingSheet);
  expect(pages.nodes[0].incomplete[0].message).toContain(missingSheet);
  expect((await service.read(failed.id, 'error', JAPANESE)).error).toMatch(/^サーバー.*418/);
});
