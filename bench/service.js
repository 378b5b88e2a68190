// The team server under load, on PostgreSQL: 200 diagnoses for two workers, one of which is killed.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { newDatabase, startService } from '../service/test/processes.js';

const [DIAGNOSES, READERS, LONGEST] = [200, 4, 1_200_000];
const PAGE =
  '<!doctype html><html lang="en"><title>Harbour times</title><main><h1>Harbour times</h1><p style="color: #999">Fares</p><input></main>';
const FIELDS = 'status doneCount totalCount causes { nodes { count first { message diff rule { summary } } } }';

export async function serviceUnderLoad() {
  const site = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${site.address().port}`;
  const database = await newDatabase();
  const settings = { DATABASE_URL: database.url, ALLOW_HOSTS: host, PROBES: 'safe', REQUESTS_A_MINUTE: '100000' };
  const all = await Promise.all(['web', 'worker', 'worker'].map((ROLE) => startService({ ...settings, ROLE })));
  const [web, doomed] = all;
  try {
    const start = performance.now();
    const ids = await Promise.all(
      Array.from({ length: DIAGNOSES }, (_, index) => web.create(`http://${host}/${index}`)),
    );
    const times = [];
    let isOver = false;
    async function read() {
      while (!isOver) {
        const asked = performance.now();
        await web.read(ids[times.length % DIAGNOSES], FIELDS);
        times.push(performance.now() - asked);
        await pause(200);
      }
    }
    const readers = Array.from({ length: READERS }, read);
    let stats;
    while (!isOver) {
      await pause(500);
      ({ stats } = await web.ask('{ stats { done failed } }'));
      if (stats.done >= DIAGNOSES / 2 && doomed.logs.at(-1).msg === 'A diagnosis started') await doomed.stop('SIGKILL');
      isOver = stats.done + stats.failed === DIAGNOSES || performance.now() - start > LONGEST;
    }
    await Promise.all(readers);
    const ends = all.flatMap(({ logs }) =>
      logs.filter(({ msg }) => msg === 'A diagnosis ended').map(({ diagnosis }) => diagnosis),
    );
    const retried = all.flatMap(({ logs }) => logs.filter(({ msg }) => msg === 'A job had lost its worker')).length;
    times.sort((one, other) => one - other);
    const percentile = (share) => Math.round(times[Math.floor(times.length * share)]);
    const seconds = Math.round((performance.now() - start) / 1000);
    return {
      ...stats,
      retried,
      'ended twice': ends.length - new Set(ends).size,
      seconds,
      reads: times.length,
      'median, ms': percentile(0.5),
      '95th, ms': percentile(0.95),
    };
  } finally {
    await Promise.all(all.map((each) => each.stop()));
    await database.drop();
    site.close();
  }
}
