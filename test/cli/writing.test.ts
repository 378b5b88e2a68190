import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { findingOf, reportOf } from '../harness/reports.js';

const findings = Array.from({ length: 200 }, (_, index) => findingOf({ fingerprint: `logo-${index}` }));
const files = { 'shard.json': JSON.stringify(reportOf([{ findings }])) };
const onPosix = test.skipIf(process.platform === 'win32');

onPosix.for([
  ['a report', '-f json=kept.json'],
  ['a baseline', '--baseline kept.json --update-baseline'],
])('%s that does not fit on the disk leaves the one before', ([, flags]) => {
  const before = '{ "formatVersion": 1, "pages": {} }';
  const cwd = folderWith({ ...files, 'kept.json': before });
  const script = `ulimit -f 4; exec "$0" "$1" merge shard.json ${flags}`;
  const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, resolve('dist/cli.js')], { cwd });
  expect(`${stderr}`).toMatch(/be written.*too large/);
  expect(status).toBe(2);
  expect(readFileSync(join(cwd, 'kept.json'), 'utf8')).toBe(before);
  expect(readdirSync(cwd).sort()).toEqual(['kept.json', 'shard.json']);
});

onPosix('a report can go to /dev/stdout', async () => {
  const { stdout } = await runCommand(['merge', 'shard.json', '-f', 'json=/dev/stdout'], { cwd: folderWith(files) });
  expect(JSON.parse(stdout).pages[0].findings).toHaveLength(200);
});
