import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { RELEASED, releasedJson, releasedText, serveSite } from '../../test/harness/released.js';
import { POSTGRES } from './processes.js';
import { embeddedWith, postgresWith, started } from './storages.js';

const graphql = createRequire(resolve('service/package.json'))('graphql');
const dump = gunzipSync(readFileSync(join(RELEASED, 'server-queue.sql.gz'))).toString();
const { runs } = releasedJson('server-replies.json');

test.for([
  ['PGlite', embeddedWith],
  ['PostgreSQL', postgresWith],
])(
  'the released server’s queue is worked off on %s, and its queries stay valid',
  async ([name, storageWith], { skip }) => {
    skip(name === 'PostgreSQL' && !POSTGRES);
    expect(dump.match(/^INSERT INTO public\.diagnosis .*/gm).map((row) => /QUEUED|PROCESSING/.exec(row)[0])).toEqual([
      'PROCESSING',
      'QUEUED',
      'QUEUED',
    ]);
    const site = await serveSite();
    onTestFinished(site.close);
    const storage = await storageWith([dump.replace(/127\.0\.0\.1:\d+/g, site.host)]);
    const service = await started({ ...storage, ALLOW_HOSTS: site.host });

    const { diagnoses } = await service.ask('{ diagnoses { nodes { id } } }');
    const ids = diagnoses.nodes.map(({ id }) => id).reverse();
    const ends = [];
    for (const id of ids) ends.push((await service.watch(id, 'status doneCount errorCount error')).at(-1));
    const { doneCount, errorCount } = runs[0].diagnosis;
    expect(ends).toMatchObject([
      { status: 'DONE', doneCount, errorCount },
      { status: 'DONE', doneCount: 1 },
      { status: 'FAILED', error: expect.stringContaining('404') },
    ]);
    const starts = service.logs.filter(({ msg }) => msg === 'A diagnosis started');
    expect(starts.map(({ diagnosis }) => diagnosis)).toEqual(ids);

    const released = graphql.buildSchema(releasedText('server-schema.graphql'));
    const today = graphql.buildClientSchema(await service.ask(graphql.getIntrospectionQuery()));
    const isOfOurTypes = ({ type }) => !type.startsWith('DIRECTIVE');
    expect(graphql.findBreakingChanges(released, today).filter(isOfOurTypes)).toEqual([]);
  },
);
