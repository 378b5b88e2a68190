import { expect, test } from 'vitest';
import { builtInRules } from '../../src/rules/index.js';
import { runCommand } from '../harness/command.js';

test('rules lists each rule, for people and as JSON', async () => {
  const { stdout } = await runCommand(['rules']);
  expect(stdout.match(/^\S+/gm)).toEqual(builtInRules.map(({ id }) => id));
  expect(JSON.parse((await runCommand(['rules', '--format', 'json'])).stdout)).toContainEqual(
    expect.objectContaining({
      id: 'image-name',
      summary: 'Images have a text alternative',
      criteria: ['1.1.1'],
      techniques: ['H37'],
      act: ['23a2a8'],
    }),
  );
});

test('explain gives the reason, the criterion and examples', async () => {
  const { status, stdout } = await runCommand(['explain', 'image-name']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/screen reader.*1\.1\.1 Non-text Content \(level A\).*Fails\n {2}<img src="map.png">/s);
});

test('explain suggests the rule that was meant', async () => {
  const { status, stderr } = await runCommand(['explain', 'link-nam']);
  expect(status).toBe(2);
  expect(stderr).toContain('Did you mean "link-name"?');
});

test('help and the version are no wrong call, but an unknown command is', async () => {
  expect(await runCommand(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('check') });
  expect(await runCommand(['--version'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
  expect(await runCommand(['chekc'])).toMatchObject({ status: 2, stderr: expect.stringContaining('check') });
});
