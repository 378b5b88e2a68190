// @vitest-environment jsdom
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { defineRule, fail } from '../../src/index.js';
import { type AccessibleOptions, domMatchers } from '../../src/matchers/dom-matchers.js';
import { projectOnDisk } from '../../src/matchers/project/on-disk.js';
import type { MatcherResult } from '../../src/matchers/verdict.js';
import { check } from '../../src/node.js';
import { folderWith } from '../harness/files.js';

const MAP = '<img src="map.png">';
const CLOSE = '<button class="close"></button>';
const LONG_NAME = '<img src="pier.png" alt="The north pier at dawn">';
const STRICT = { 'image-name-short': ['error', { maxLength: 5 }] };

afterEach(() => vi.unstubAllEnvs());

function projectWith(files: Record<string, string | object>) {
  const texts = Object.entries(files).map(([name, each]) => [
    name,
    typeof each === 'string' ? each : JSON.stringify(each),
  ]);
  const folder = folderWith({ 'package.json': '{}', ...Object.fromEntries(texts) });
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => stderr.mockRestore());
  const { toBeAccessible } = domMatchers(undefined, projectOnDisk);
  const judge = (markup: string, options?: AccessibleOptions, { file = 'src/a.test.js', isNot = false } = {}) =>
    toBeAccessible.call({ testPath: join(folder, file), isNot }, markup, options) as MatcherResult;
  return { folder, judge, baseline: join(folder, 'known.json'), said: () => stderr.mock.calls.join('') };
}

describe('a configuration that was not asked for', () => {
  const off = { rules: { 'image-name': 'off' } };
  test.for<[string, object, string, AccessibleOptions, boolean]>([
    ['turns a rule off', off, MAP, {}, true],
    ['leaves the other rules on', off, CLOSE, {}, false],
    ['lowers a rule', { rules: { 'image-name': 'warn' } }, MAP, {}, true],
    ['leaves a lowered rule to failOn', { rules: { 'image-name': 'warn' } }, MAP, { failOn: 'warning' }, false],
    ['ignores an element', { ignores: [{ rule: 'image-name', selector: 'img', reason: 'Known' }] }, MAP, {}, true],
    ['narrows the preset', { preset: 'wcag-a' }, '<p lang="zz-x">Hello</p>', {}, true],
    ['gives way to the call’s preset', { preset: 'wcag-a' }, '<p lang="zz-x">Hello</p>', { preset: 'wcag-aa' }, false],
    ['gives way to the call’s rules', off, MAP, { rules: ['image-name'] }, false],
    ['gives way to the call’s settings', off, MAP, { ruleSettings: { 'image-name': 'error' } }, false],
    ['is not read with config: false', off, MAP, { config: false }, false],
    ['has no entry for certain addresses', { urls: ['**'], ...off }, MAP, {}, false],
    [
      'adds nothing',
      { preset: 'all', failOn: 'warning', rules: { ...off.rules, ...STRICT } },
      MAP + LONG_NAME,
      {},
      true,
    ],
  ])('%s', ([, config, markup, options, passes]) => {
    expect(projectWith({ 'curbcut.config.json': config }).judge(markup, options).pass).toBe(passes);
  });

  test('takes nothing from a test that expects a barrier', () => {
    expect(projectWith({ 'curbcut.config.json': off }).judge(MAP, {}, { isNot: true }).pass).toBe(false);
  });

  test('may be a script, which changes nothing in the test’s process', () => {
    const { judge } = projectWith({
      'curbcut.config.ts': `process.env.SET_BY_CONFIG = 'yes'; console.log('Hello'); setInterval(() => {}, 1000);
        const level: string = await Promise.resolve('off');
        export default [{ signIn() {} }, { rules: { 'image-name': level } }];`,
    });
    expect(judge(MAP).pass).toBe(true);
    expect(process.env.SET_BY_CONFIG).toBeUndefined();
  });

  test.for([
    ['throw new Error("No token")', 'No token'],
    ['process.exit(1)', 'it has ended the process'],
    ['export default { rulez: {} }', 'Did you mean "rules"?'],
  ])('is only a warning if it is broken: %s', ([code, warning]) => {
    const { judge, said } = projectWith({ 'curbcut.config.mjs': code });
    expect(judge('<p>Fares</p>').pass).toBe(true);
    expect(judge(MAP).message()).toContain('image-name');
    expect(said()).toContain(warning);
    expect(() => judge('<p>Fares</p>', { config: true })).toThrow(warning);
  });
});

describe('a configuration that was asked for', () => {
  test('applies whole, from its file or as an object', () => {
    const { judge, folder } = projectWith({
      'curbcut.config.json': { rules: STRICT },
      'other.json': { rules: STRICT },
    });
    expect(judge(LONG_NAME).pass).toBe(true);
    for (const config of [true, join(folder, 'other.json'), [{ rules: STRICT }]])
      expect(judge(LONG_NAME, { config } as AccessibleOptions).message()).toContain('error  image-name-short');
  });

  test('brings a plugin’s rules if it is imported, and says so if it is not', () => {
    const rule = defineRule({
      id: 'no-b',
      summary: 'No text is bold',
      why: 'It is our style.',
      examples: { passed: '<i>Fares</i>', failed: '<b>Fares</b>' },
      targets: (page) => page.withTag('b'),
      check: () => fail('Remove it.'),
    });
    const { judge } = projectWith({
      'curbcut.config.mjs': `export default { plugins: [{ name: 'own', rules: [{ id: 'no-b', needs: [] }] }] }`,
    });
    expect(
      judge('<b>Fares</b>', { config: { plugins: [{ name: 'own', rules: [rule] }], rules: { 'own/no-b': 'error' } } })
        .pass,
    ).toBe(false);
    expect(() => judge('<b>Fares</b>', { config: true })).toThrow('Import the configuration');
  });

  test('keeps the matcher synchronous, and never lets it pass a barrier for failOn', () => {
    const config = { providers: { language: async () => null }, failOn: 'never' } as const;
    expect(projectWith({}).judge(MAP, { config }).pass).toBe(false);
  });

  test('must be there', () => {
    expect(() => projectWith({}).judge(MAP, { config: true })).toThrow('no curbcut.config.* was found');
  });
});

describe('a baseline', () => {
  function withKnown(markup: string) {
    const project = projectWith({});
    const { baseline } = project;
    expect(project.judge(markup, { baseline, updateBaseline: true }).pass).toBe(true);
    return { ...project, passes: (each: string, file?: string) => project.judge(each, { baseline }, { file }).pass };
  }

  test('holds a fault in every test file, and no new one or further copy', () => {
    const { passes, judge, baseline } = withKnown(MAP);
    expect([passes(MAP), passes(`<p>Fares</p>${MAP}`, 'b.test.js')]).toEqual([true, true]);
    expect([passes(MAP + MAP), passes('<img src="pier.png">')]).toEqual([false, false]);
    expect(judge(MAP + CLOSE, { baseline }).message()).toMatch(
      /^(?!.*image-name).*button-name.*CURBCUT_UPDATE_BASELINE/s,
    );
  });

  test('does not take another file’s nameless button for the known one', () => {
    const { passes } = withKnown(CLOSE);
    expect([passes(CLOSE, 'b.test.js'), passes('<button class="share"></button>', 'b.test.js')]).toEqual([true, false]);
  });

  test('does not add up the copies of several files', () => {
    const { passes, judge, baseline } = withKnown(MAP);
    judge(MAP, { baseline, updateBaseline: true }, { file: 'b.test.js' });
    expect(passes(MAP + MAP)).toBe(false);
  });

  test('is the configuration’s by default, and the environment has it written', () => {
    const { judge, baseline } = projectWith({ 'curbcut.config.json': { baseline: 'known.json' } });
    expect(judge(MAP).message()).toContain('There is no baseline in');
    vi.stubEnv('CURBCUT_UPDATE_BASELINE', '1');
    for (const markup of [MAP, MAP + CLOSE, MAP]) judge(markup);
    judge('<a href="/"></a>', { baseline }, { isNot: true });
    vi.unstubAllEnvs();
    expect(JSON.parse(readFileSync(baseline, 'utf8')).pages).toEqual({
      'src/a.test.js': [expect.objectContaining({ rule: 'button-name' }), expect.objectContaining({ html: MAP })],
    });
    expect([judge(MAP).pass, judge(MAP, { baseline: false }).pass]).toEqual([true, false]);
  });

  test('is shared with the command, and neither takes the other’s entries out', async () => {
    const page = `<!doctype html><html lang="en"><title>Fares</title><main><h1>Fares</h1>${MAP}</main>`;
    const { judge, baseline, folder } = projectWith({ 'index.html': page, 'src/a.test.js': '' });
    const update = () => check(join(folder, 'index.html'), { driver: 'jsdom', baseline, updateBaseline: true });
    await update();
    expect(judge(MAP, { baseline }).pass).toBe(true);
    judge(CLOSE, { baseline, updateBaseline: true });
    await update();
    expect(Object.keys(JSON.parse(readFileSync(baseline, 'utf8')).pages)).toEqual(['index.html', 'src/a.test.js']);
  });

  test('that is no baseline is never written over', () => {
    const { judge, baseline } = projectWith({});
    writeFileSync(baseline, '{ "name": "app" }');
    expect(() => judge(MAP, { baseline, updateBaseline: true })).toThrow('does not hold a baseline');
    expect(readFileSync(baseline, 'utf8')).toBe('{ "name": "app" }');
  });

  test('may have a byte-order mark and CRLF', () => {
    const { passes, baseline } = withKnown(MAP);
    writeFileSync(baseline, `\ufeff${readFileSync(baseline, 'utf8').replaceAll('\n', '\r\n')}`);
    expect(passes(MAP)).toBe(true);
  });

  test('is written though a killed worker has left its lock, and the test has stopped the clock', () => {
    const { judge, baseline } = projectWith({});
    mkdirSync(`${baseline}.lock`);
    vi.useFakeTimers({ now: 0 });
    const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    onTestFinished(() => {
      vi.useRealTimers();
      wait.mockRestore();
    });
    judge(MAP, { baseline, updateBaseline: true });
    expect(judge(MAP, { baseline }).pass).toBe(true);
  });
});

test('an unknown option is refused with the nearest one', () => {
  expect(() => projectWith({}).judge(MAP, { skipRule: [] } as AccessibleOptions)).toThrow('Did you mean "skipRules"?');
});
