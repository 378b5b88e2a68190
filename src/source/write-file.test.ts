import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../test/harness/files.js';
import { writeOutput } from './write-file.js';

const textOf = (path) => fs.readFileSync(path, 'utf8');

test('a write that fails half-way leaves the old file, and nothing beside it', async () => {
  const folder = folderWith({ 'report.json': 'old' });
  function* failing() {
    yield 'new';
    throw new Error('The reporter broke.');
  }
  for (const name of ['report.json', 'other.json'])
    await expect(writeOutput(join(folder, name), failing())).rejects.toThrow('The reporter broke.');
  expect(fs.readdirSync(folder)).toEqual(['report.json']);
  expect(textOf(join(folder, 'report.json'))).toBe('old');
});

test('each piece is on the disk before the next is made, and the old file is whole until the end', async () => {
  const folder = folderWith({ report: 'old' });
  function* pieces() {
    yield 'one ';
    const texts = fs.readdirSync(folder).map((name) => textOf(join(folder, name)));
    expect(texts.sort()).toEqual(['old', 'one ']);
    yield 'two';
  }
  await writeOutput(join(folder, 'report'), pieces());
  expect(textOf(join(folder, 'report'))).toBe('one two');
});

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  test('links and the mode stay, also where a link leads to no file yet', async () => {
    const folder = folderWith({ 'real/old': 'old' });
    fs.chmodSync(join(folder, 'real/old'), 0o640);
    for (const name of ['old', 'new']) {
      fs.symlinkSync(`real/${name}`, join(folder, name));
      await writeOutput(join(folder, name), 'text');
      expect(fs.readlinkSync(join(folder, name))).toBe(`real/${name}`);
      expect(textOf(join(folder, 'real', name))).toBe('text');
    }
    expect(fs.statSync(join(folder, 'real/old')).mode & 0o777).toBe(0o640);
  });

  test('a link to itself is refused', async () => {
    const path = join(folderWith(), 'loop');
    fs.symlinkSync('loop', path);
    await expect(writeOutput(path, 'text')).rejects.toThrow('leads back to itself');
  });

  test('a named pipe is written to, and stays a pipe', async () => {
    const path = join(folderWith(), 'pipe');
    execFileSync('mkfifo', [path]);
    const [read] = await Promise.all([readFile(path, 'utf8'), writeOutput(path, ['one ', 'two'])]);
    expect(read).toBe('one two');
    expect(fs.statSync(path).isFIFO()).toBe(true);
  });

  test('the file behind a descriptor is added to', async () => {
    const path = join(folderWith({ log: 'earlier ' }), 'log');
    const descriptor = fs.openSync(path, 'a');
    await writeOutput(`/dev/fd/${descriptor}`, 'report ');
    fs.writeSync(descriptor, 'later');
    fs.closeSync(descriptor);
    expect(textOf(path)).toBe('earlier report later');
  });
});
