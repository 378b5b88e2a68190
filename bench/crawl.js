// The command on whole sites from a local server. These take long, so each is run once.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join, relative } from 'node:path';
import { withSlashes } from '../src/source/paths.js';
import { mediaTypeOf } from '../src/targets/local-page.js';
import { runningProcesses } from '../test/harness/process-list.js';
import { PYTHON_DOCS, pagesIn } from './pages.js';
import { timed } from './rounds.js';
import { throughPlaywright, withAxe } from './site.js';

const CONCURRENCY = 2;
const OUTPUT = '.cache/bench';

async function serving(bodyAt, work) {
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body = await bodyAt(path);
    response
      .writeHead(body ? 200 : 404, {
        'content-type': mediaTypeOf(path) ?? 'text/html',
        'cache-control': 'max-age=3600',
      })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return work(`http://127.0.0.1:${server.address().port}`).finally(() => server.close());
}

/** In megabytes: a process with all that it has started. */
function memoryOf(id) {
  const all = runningProcesses();
  const family = all.filter((each) => each.id === id);
  for (const member of family) family.push(...all.filter(({ parent }) => parent === member.id));
  return family.reduce((sum, { kilobytes }) => sum + kilobytes / 1024, 0);
}

async function crawl(origin, name, formats, weighs = false) {
  const flags = `--crawl --offline --probes none --quiet --concurrency ${CONCURRENCY} --format ${formats} --output ${OUTPUT}/${name}`;
  const start = performance.now();
  const child = spawn(process.execPath, ['dist/cli.js', 'check', origin, ...flags.split(' ')], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  let peak = 0;
  const watch = setInterval(() => {
    if (weighs) peak = Math.max(peak, memoryOf(child.pid));
  }, 500);
  await once(child, 'exit').finally(() => clearInterval(watch));
  const time = performance.now() - start;
  const { pages } = JSON.parse(readFileSync(`${OUTPUT}/${name}/curbcut.json`, 'utf8'));
  return {
    time,
    peak,
    urls: pages.filter(({ error }) => !error).map(({ url }) => url),
    findings: pages.flatMap(({ findings }) => findings).length,
  };
}

/** Curbcut finds the pages and writes every format. axe-core is given the list of files, and writes nothing. */
export const crawlPython = (axe) =>
  serving(
    (path) => readFile(join(PYTHON_DOCS, path)).catch(() => undefined),
    async (origin) => {
      const listed = pagesIn(PYTHON_DOCS).map((path) => `${origin}/${withSlashes(relative(PYTHON_DOCS, path))}`);
      const theirs = await timed(() => throughPlaywright(listed, withAxe(axe), CONCURRENCY))();
      const { time, urls } = await crawl(origin, 'python', 'pretty,json,sarif,junit,html,markdown,csv,earl');
      const ratio = (one, other) => Number((one / other).toFixed(1));
      return {
        files: listed.length,
        crawled: urls.length,
        'axe-core, s': ratio(theirs.time, 1000),
        'Curbcut, s': ratio(time, 1000),
        'axe-core ÷ Curbcut': ratio(theirs.time, time),
      };
    },
  );

/** Each page leads to five more, and has faults of its own beside those of a shared header and style sheet. */
function generatedSite(count) {
  const times = (length, part) => Array.from({ length }, (_, index) => part(index)).join('\n');
  return (path) => {
    if (path === '/site.css') return '.faint { color: #999 }';
    const page = Number(/\d+/.exec(path)?.[0] ?? 0);
    const links = times(5, (index) =>
      page * 5 + index + 1 < count ? `<li><a href="/${page * 5 + index + 1}.html">Part ${index}</a>` : '',
    );
    return `<!doctype html><html lang="en"><title>Harbour ${page}</title><link rel="stylesheet" href="/site.css">
      <header><img src="data:,logo"><button></button></header><main><h1>Harbour ${page}</h1><ul>${links}</ul>
      ${times(60, (index) => `<p${index % 6 ? '' : ' class="faint"'}>The ferry from harbour ${page} leaves at ${index} minutes past.</p>`)}
      ${times(3, (index) => `<input name="field-${page}-${index}">`)}</main>`;
  };
}

export async function crawlMemory() {
  const table = {};
  let least;
  for (const count of [200, 2000]) {
    const { peak, urls, findings, time } = await serving(generatedSite(count), (origin) =>
      crawl(origin, `memory-${count}`, 'json,html', true),
    );
    least ??= peak;
    table[`${urls.length} pages`] = {
      findings,
      seconds: Math.round(time / 1000),
      'peak, MB': Math.round(peak),
      '÷ the first': Number((peak / least).toFixed(2)),
    };
  }
  return table;
}
