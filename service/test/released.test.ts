import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { filesServedFor, RELEASED, releasedJson, serveSite } from '../../test/harness/released.js';
import { POSTGRES } from './processes.js';
import { embeddedWith, postgresWith, started } from './storages.js';

const dump = gunzipSync(readFileSync(join(RELEASED, 'server.sql.gz'))).toString();
const { fields, runs } = releasedJson('server-replies.json');

test.for([
  ['PGlite', embeddedWith],
  ['PostgreSQL', postgresWith],
])('the released server’s data opens whole on %s, and takes new runs', async ([name, storageWith], { skip }) => {
  skip(name === 'PostgreSQL' && !POSTGRES);
  const site = await serveSite();
  onTestFinished(site.close);
  // The runs are as old as the recording, and would expire.
  const service = await started({ ...(await storageWith([dump])), RETENTION_DAYS: '0', ALLOW_HOSTS: site.host });

  expect(runs.map(({ diagnosis }) => diagnosis.status)).toEqual(['DONE', 'DONE', 'FAILED']);
  for (const { diagnosis, files } of runs) {
    expect(await service.read(diagnosis.id, fields)).toEqual(diagnosis);
    expect(await filesServedFor(service.url, diagnosis)).toMatchObject(files);
  }

  const id = await service.create(`${site.origin}/fares.html`);
  const states = await service.watch(id, 'status errorCount');
  expect(states.at(-1)).toEqual({ status: 'DONE', errorCount: runs[0].diagnosis.errorCount });
  const { diagnoses } = await service.ask('{ diagnoses { nodes { id } } }');
  const storedIds = runs.map(({ diagnosis }) => diagnosis.id);
  expect(diagnoses.nodes.map((node) => node.id)).toEqual([id, ...storedIds.toReversed()]);
});
