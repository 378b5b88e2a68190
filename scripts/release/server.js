import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { newDatabase, startService } from '../../service/test/processes.js';
import { filesServedFor, serveSite } from '../../test/harness/released.js';

const FINDING = `id page rule { id } kind impact difficulty criteria message selector html fingerprint
  source { file line column } codeFrame fix diff picture isNew`;

/** All that is stored of a diagnosis, as the release's API tells it. */
const FIELDS =
  `id url crawl { maxPages include exclude } status error doneCount totalCount createdAt finishedAt isPartial
  screenshot errorCount warningCount questionCount newCount mendedCount
  findings(first: 30) { totalCount nodes { ${FINDING} } }
  mended(first: 30) { totalCount nodes { ${FINDING} } }
  causes(first: 30) { totalCount nodes { id count newCount pageCount pages first { fingerprint } } }
  pages { totalCount nodes { url error linkedFrom findingCount notes } }
  trend { createdAt errorCount warningCount }
  downloads { format path }`.replace(/\s+/g, ' ');

/** Plain statements, which the embedded database takes too. Lines that start with a backslash are for psql alone. */
function dumpOf(url) {
  const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', '--no-privileges', url], { encoding: 'utf8' });
  return dump.replace(/^\\(un)?restrict .*\n/gm, '');
}

/** Two crawls with one fault mended and one added between them, and a page that is not there. */
async function diagnose(service, site) {
  async function run(path, crawl) {
    const id = await service.create(site.origin + path, crawl);
    await service.watch(id);
    return id;
  }
  const crawl = { maxPages: 5, exclude: ['/index.html'] };
  const first = await run('/fares.html', crawl);
  site.edit('fares.html', (text) => text.replace('<html>', '<html lang="en">').replace('</h1>', '</h1><input>'));
  return [first, await run('/fares.html', crawl), await run('/winter.html')];
}

export async function recordServer(checkout, fixtures) {
  const database = await newDatabase();
  const site = await serveSite();
  const settings = { DATABASE_URL: database.url, ALLOW_HOSTS: site.host };
  const service = await startService(settings, join(checkout, 'service/dist/main.js'));
  try {
    const runs = [];
    for (const id of await diagnose(service, site)) {
      const diagnosis = await service.read(id, FIELDS);
      runs.push({ diagnosis, files: await filesServedFor(service.url, diagnosis) });
    }
    writeFileSync(join(fixtures, 'server-replies.json'), `${JSON.stringify({ fields: FIELDS, runs })}\n`);
  } finally {
    await Promise.all([service.stop(), site.close()]);
  }
  writeFileSync(join(fixtures, 'server.sql.gz'), gzipSync(dumpOf(database.url), { level: 9 }));
  await database.drop();
}

/** The database of a server that was killed in the middle of a crawl, with two more diagnoses queued. Also its schema. */
export async function recordQueue(checkout, fixtures) {
  const database = await newDatabase();
  // Only the first page is answered.
  const site = createServer(({ url }, response) => {
    if (url === '/fares.html') response.writeHead(200, { 'content-type': 'text/html' }).end('<a href="next">Next</a>');
  });
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${site.address().port}`;
  const settings = { DATABASE_URL: database.url, ALLOW_HOSTS: host };
  const service = await startService(settings, join(checkout, 'service/dist/main.js'));
  try {
    const running = await service.create(`http://${host}/fares.html`, { maxPages: 5, exclude: ['/index.html'] });
    while ((await service.read(running, 'doneCount')).doneCount === 0) await pause(100);
    await service.create(`http://${host}/fares.html`);
    await service.create(`http://${host}/winter.html`);
  } finally {
    await service.stop('SIGKILL');
    site.close().closeAllConnections();
  }
  writeFileSync(join(fixtures, 'server-queue.sql.gz'), gzipSync(dumpOf(database.url), { level: 9 }));
  await database.drop();
  copyFileSync(join(checkout, 'service/src/api/schema.graphql'), join(fixtures, 'server-schema.graphql'));
}
