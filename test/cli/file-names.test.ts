import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { pageWith } from '../harness/site.js';

const PAGE = pageWith('<img src="a.png">');
const CHECK = ['check', '--offline', '--driver', 'jsdom'];
const filesIn = (json) => JSON.parse(json).pages.map(({ file }) => file);

test('merge expands a wildcard that the shell has left', async () => {
  const cwd = folderWith({ 'site/a.html': PAGE, 'site/b.html': PAGE });
  await Promise.all(
    [1, 2].map((n) => runCommand([...CHECK, 'site', '--shard', `${n}/2`, '-f', `json=out/shard-${n}.json`], { cwd })),
  );
  const { stdout } = await runCommand(['merge', join('out', 'shard-*.json'), '-f', 'json'], { cwd });
  expect(filesIn(stdout)).toEqual(['site/a.html', 'site/b.html']);
  expect((await runCommand(['merge', 'part-*.json'], { cwd })).stderr).toContain('There is no report in part-*.json.');
});

test('a glob may start in a folder whose name has brackets', async () => {
  const cwd = folderWith({ 'Files (x86)/[id]/a.html': PAGE, 'Files (x86)/i/b.html': PAGE });
  const { stdout } = await runCommand([...CHECK, join(cwd, 'Files (x86)/[id]/*.html'), '-f', 'json'], { cwd });
  expect(filesIn(stdout)).toEqual(['Files (x86)/[id]/a.html']);
});

test('a report does not overwrite a target that it names in another way', async () => {
  const cwd = folderWith({ 'site/a.html': PAGE });
  symlinkSync(join(cwd, 'site'), join(cwd, 'alias'), 'junction');
  const { stderr } = await runCommand([...CHECK, 'site/a.html', '-f', 'html=alias/a.html'], { cwd });
  expect(stderr).toContain('would overwrite it');
  expect(readFileSync(join(cwd, 'site/a.html'), 'utf8')).toBe(PAGE);
});

test('a tilde in a format’s file is the home folder', async () => {
  const [cwd, home] = [folderWith({ 'a.html': PAGE }), folderWith()];
  await runCommand([...CHECK, 'a.html', '-f', 'json=~/report.json'], { cwd, env: { HOME: home, USERPROFILE: home } });
  expect(filesIn(readFileSync(join(home, 'report.json'), 'utf8'))).toEqual(['a.html']);
});

test('a plugin’s module is found in a folder whose name has brackets', async () => {
  const cwd = folderWith({
    'a.html': PAGE,
    'Files (x86)/curbcut.config.ts': `import { definePlugin, defineRule, fail } from 'curbcut';
      const rule = defineRule({ id: 'no-image', summary: 'No images', why: 'It is a test.',
        targets: (page) => page.withTag('img'), check: () => fail('Remove this image.') });
      export default { plugins: [definePlugin({ name: 'acme', rules: [rule] })] };`,
  });
  const args = ['check', 'a.html', '--offline', '--probes', 'none', '-c', 'Files (x86)/curbcut.config.ts'];
  const { stdout, stderr } = await runCommand(args, { cwd });
  expect(stdout, stderr).toContain('Remove this image.');
});
