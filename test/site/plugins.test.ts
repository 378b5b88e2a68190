import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { RuleTester } from '../../dist/testing.js';
import { definePlugin, defineRule, fail } from '../../src/index.js';
import { domMatchers } from '../../src/matchers/dom-matchers.js';
import { rulesFor } from '../../src/react/rules.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { simulatedDoms } from '../harness/simulated.js';
import { pageWith } from '../harness/site.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

function projectWith(files) {
  const cwd = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/curbcut'), 'junction');
  cpSync(join(ROOT, 'examples/plugin'), join(cwd, 'node_modules/curbcut-plugin-example'), { recursive: true });
  return cwd;
}

test('the example plugin is installed, and its rule, its fix and its format work', async () => {
  const cwd = projectWith({
    'index.html': pageWith('<p><a href="fares.pdf">Fares</a> and <a href="map.svg">the map</a></p>'),
    'curbcut.config.ts': `import { type Config, defineConfig } from 'curbcut';
      import example from 'curbcut-plugin-example';
      const config: Config = { plugins: [example], targets: ['index.html'], offline: true, probes: 'none' };
      export default defineConfig(config, { rules: { 'example/file-type-named': ['error', { extensions: ['pdf', 'svg'] }] } });`,
    'rule.test.js': `import { RuleTester } from 'curbcut/testing';
      import plugin from 'curbcut-plugin-example';
      const output = '<a href="a.pdf">Map<span> (PDF)</span></a>';
      await new RuleTester({ plugin }).run('file-type-named', { invalid: [{ html: '<a href="a.pdf">Map</a>', output }] });
      console.log('passed');`,
  });
  expect(await runCommand(['check', '-f', 'counts'], { cwd })).toMatchObject({ status: 1, stdout: '2 index.html\n' });
  expect(await runCommand(['fix'], { cwd })).toMatchObject({ status: 0 });
  expect(readFileSync(join(cwd, 'index.html'), 'utf8')).toContain('the map<span> (SVG)</span>');
  expect((await runCommand(['explain', 'example/file-type-named'], { cwd })).stdout).toContain(
    'extensions: ["pdf","docx"]',
  );
  expect(execFileSync(process.execPath, ['rule.test.js'], { cwd, encoding: 'utf8' })).toBe('passed\n');
});

test('a plugin that npm has linked from a folder outside the project is loaded', async () => {
  const cwd = projectWith({ 'curbcut.config.json': '{ "plugins": ["linked"] }' });
  const outside = folderWith();
  cpSync(join(ROOT, 'examples/plugin'), outside, { recursive: true });
  symlinkSync(outside, join(cwd, 'node_modules/linked'), 'junction');
  const { stdout, stderr } = await runCommand(['explain', 'example/file-type-named'], { cwd });
  expect(stdout, stderr).toContain('A link to a document says what kind it is');
});

test('a plugin in the configuration itself brings a rule with a provider, and a driver', async () => {
  const cwd = folderWith({
    'index.html': pageWith('<abbr>TBD</abbr>'),
    'words.txt': 'TBD',
    'curbcut.config.mjs': `import { readFileSync } from 'node:fs';
      import { ask, definePlugin, defineRule, fail } from 'curbcut';
      const banned = defineRule({ id: 'banned', summary: '', why: '', asks: ['own/word'], targets: (page) => page.withTag('abbr'),
        check: (abbr) => (ask(abbr, 'own/word', abbr.dom.textContent) ? fail('Spell it out.') : undefined) });
      const providers = { 'own/word': (word) => readFileSync('words.txt', 'utf8') === word };
      const length = () => ({ check: async ({ read }) => ({ findings: [], untested: [], notes: [(await read('words.txt')).text] }) });
      export default { plugins: [definePlugin({ name: 'own', rules: [banned], providers, drivers: { length } })] };`,
  });
  const pageBy = async (...flags) =>
    JSON.parse(
      (await runCommand(['check', 'index.html', '--offline', '--probes', 'none', '-f', 'json', ...flags], { cwd }))
        .stdout,
    ).pages[0];
  expect((await pageBy()).findings).toMatchObject([{ rule: 'own/banned', severity: 'warning', source: { line: 2 } }]);
  expect((await pageBy('--driver', 'length')).notes).toEqual(['TBD']);
});

const noMarquee = defineRule({
  id: 'no-marquee',
  summary: 'Nothing scrolls by itself',
  why: 'It is hard to read.',
  criteria: ['2.2.2'],
  targets: (page) => page.withTag('marquee'),
  check: () => fail('Remove it.'),
});

test('a plugin’s rule runs in the matchers and in React', () => {
  const plugins = [definePlugin({ name: 'own', rules: [noMarquee] })];
  const { body } = simulatedDoms.jsdom('<marquee>News</marquee>');
  expect(domMatchers().toBeAccessible(body, { plugins }).message()).toContain('own/no-marquee');
  expect(() => domMatchers().toBeAccessible(body, { Plugins: plugins })).toThrow('Did you mean "plugins"?');
  expect(rulesFor({ plugins }).map(({ id }) => id)).toContain('own/no-marquee');
});

describe('RuleTester', () => {
  new RuleTester({ test }).run(noMarquee, {
    valid: ['<p>News</p>'],
    invalid: [{ html: '<marquee></marquee><marquee></marquee>', count: 2, message: 'Remove' }],
  });

  test.each([
    [{ valid: ['<marquee></marquee>'] }, 'Expected no finding, but found:\n  failed at marquee: Remove it.'],
    [{ invalid: ['<p>News</p>'] }, 'Expected 1 × failed, but found none.'],
    [{ cantTell: ['<marquee></marquee>'] }, 'Expected 1 × cantTell'],
    [{ invalid: [{ html: '<marquee></marquee>', message: /Keep/ }] }, 'Expected a message with /Keep/'],
    [{}, 'no cases'],
  ])('fails for %j', (cases, message) => expect(new RuleTester().run(noMarquee, cases)).rejects.toThrow(message));
});
