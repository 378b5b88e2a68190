// The same reason, as a program gets it and as the command line words it. None of this needs a browser.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { check } from '../../dist/node.js';
import { runCommand } from '../harness/command.js';
import { folderWith } from '../harness/files.js';
import { pageOf } from '../harness/markup.js';
import { findingOf, reportOf } from '../harness/reports.js';
import { sayingsInSource } from '../harness/source-messages.js';

let cwd: string;
beforeEach(() => {
  cwd = folderWith({ 'page.html': pageOf('<p>Tides</p><div role="heading">Fares</div>') });
});

const RULES = ['text-contrast', 'aria-attribute-required'];

async function pageFrom(...args: string[]) {
  const { stdout } = await runCommand([...args, '-f', 'json'], { cwd });
  return JSON.parse(stdout).pages[0];
}

const checked = (locale: string) =>
  pageFrom('check', 'page.html', '--offline', '--driver', 'jsdom', '--rule', RULES.join(), '--locale', locale);

describe('the reason for an untested rule', () => {
  test('names no flag for a program', async () => {
    const { pages } = await check(join(cwd, 'page.html'), { offline: true, driver: 'jsdom', rules: RULES });
    expect(pages[0].untested).toMatchObject([
      { code: 'needs-browser', reason: 'This takes a browser, which the jsdom driver does without.' },
    ]);
  });

  test.each([
    ['en', 'This takes a browser, which --driver jsdom does without.'],
    ['ja', 'ブラウザーが必要ですが、--driver jsdom では使用しません。'],
  ])('names the flag on the command line, in %s', async (locale, reason) => {
    expect((await checked(locale)).untested).toMatchObject([{ code: 'needs-browser', reason }]);
  });
});

test('an error names the option for a program, and the flag on the command line', async () => {
  await expect(check('page.html', { baseline: join(cwd, 'none.json') })).rejects.toThrow(
    'The option "updateBaseline" writes one.',
  );
  const { stderr } = await runCommand(['check', 'page.html', '--baseline', 'none.json', '--locale', 'en'], { cwd });
  expect(stderr).toBe('error: There is no baseline in none.json. --update-baseline writes one.\n');
});

test('only the command line and the terminal’s reports name a flag', () => {
  const withFlags = sayingsInSource().filter(({ text }) => /[a-z.,] --(?!curbcut)[a-z]|^--[a-z-]+ [a-z]+ /.test(text));
  expect(withFlags.length).toBeGreaterThan(20);
  expect(withFlags.filter(({ file }) => !/^src\/(cli|report|init)\//.test(file))).toEqual([]);
});

describe('a stored report in English', () => {
  const inJapanese = (report: object) => {
    writeFileSync(join(cwd, 'stored.json'), JSON.stringify(report));
    return pageFrom('merge', 'stored.json', '--locale', 'ja');
  };

  test('is given in Japanese by another process', async () => {
    const page = await inJapanese({ formatVersion: 1, pages: [await checked('en')] });
    expect(page.findings[0].message).toMatch(/^ロール "heading" には aria-level/);
    expect(page.untested[0].reason).toBe('ブラウザーが必要ですが、--driver jsdom では使用しません。');
  });

  test('keeps its own wording where it has no data, as from version 0.1.0 or a plugin', async () => {
    const message = 'The role "heading" needs aria-level. Add it.';
    const page = await inJapanese(reportOf([{ findings: [findingOf({ message })] }]));
    expect(page.findings[0].message).toBe(message);
  });
});

test.each(['src/audit/untested.ts', 'src/audit/no-fix.ts'])('the docs explain each code in %s', (file) => {
  const docs = readFileSync('docs/reports.md', 'utf8');
  const codes = [...readFileSync(file, 'utf8').matchAll(/\| '([a-z-]+)'/g)].map(([, code]) => code);
  expect(codes.length).toBeGreaterThan(10);
  expect(codes.filter((code) => !docs.includes(`\`${code}\``))).toEqual([]);
});

test.skipIf(process.platform === 'win32')('why a report could not be written is said in Japanese', async () => {
  symlinkSync('loop', join(cwd, 'loop'));
  const args = ['check', 'page.html', '--offline', '--driver', 'jsdom', '-f', 'json', '-o', 'loop', '--locale', 'ja'];
  const { stderr } = await runCommand(args, { cwd });
  expect(stderr).toContain('json レポートを書き込めませんでした: loop は自分自身を指すリンクです。');
});
