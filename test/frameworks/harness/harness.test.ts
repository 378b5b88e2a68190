import { expect, test } from 'vitest';
import { folderWith } from '../../harness/files.js';
import { startDevelopmentServer } from './development-server.js';
import { scoreLines } from './faults.js';
import { run } from './shell.js';

test('each fault is scored by the lines of its findings', () => {
  const folder = folderWith({ 'a.vue': 'one\ntwo\nthree\nfour\n' });
  const faults = ['one', 'two', 'three', 'four'].map((at) => ({ rule: 'image-name', shows: at, file: 'a.vue', at }));
  const error = { rule: 'image-name', severity: 'error', outcome: 'failed', selector: 'img', message: '' };
  const findings = [
    { ...error, html: 'one', source: { file: 'a.vue', line: 1 } },
    { ...error, html: 'two', source: { file: 'a.vue', line: 3 } },
    { ...error, html: 'three' },
    { ...error, html: 'five' },
  ];
  expect(scoreLines({ pages: [{ findings }] }, faults, folder)).toEqual({
    right: ['image-name at a.vue:1'],
    wrong: ['image-name at a.vue:2 is said to be at a.vue:3'],
    unplaced: ['image-name at a.vue:3'],
    unreported: ['image-name at a.vue:4'],
    unplanted: ['image-name five'],
    shareRight: 0.25,
  });
});

test('a server runs with telemetry off until it is stopped', async () => {
  const folder = folderWith({
    'server.cjs': `require('http').createServer((_, response) => response.end(process.env.DO_NOT_TRACK + process.env.VITEST))
      .listen(process.argv[2], '127.0.0.1');`,
  });
  const { origin, stop } = await startDevelopmentServer('node server.cjs {port}', folder, ['/']);
  const text = await (await fetch(origin)).text();
  await stop();
  expect(text).toBe('1undefined');
  await expect(fetch(origin)).rejects.toThrow();
});

test('a command that fails throws with its output', async () => {
  await expect(run('echo broken && exit 3', folderWith())).rejects.toThrow(/status 3:\nbroken/);
});
