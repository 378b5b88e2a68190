import { expect, test } from 'vitest';
import { translatorWithFlags } from '../../src/cli/flagged-reports.js';
import { nextCommandsFor } from '../../src/cli/next-commands.js';
import { english, loadTranslator } from '../../src/messages/translator.js';
import { contextOf } from '../../src/report/context.js';
import { pretty } from '../../src/report/pretty.js';
import { findingOf, reportOf, siteReport, written } from '../harness/reports.js';

/** Each of 10 pages has a shared logo, and one fault of its own for each of 20 rules. */
function bigReport(fields = {}, morePages = []) {
  const pages = Array.from({ length: 10 }, (_, page) => ({
    findings: [
      findingOf({ fix: { safe: true, description: 'Add alt="".', diff: '' } }),
      ...Array.from({ length: 20 }, (_, rule) =>
        findingOf({
          rule: `rule-${rule}`,
          severity: rule === 0 ? 'warning' : 'error',
          fingerprint: `f${page}x${rule}`,
          selector: `#own-${page}-${rule}`,
        }),
      ),
    ],
  }));
  return reportOf([...pages, ...morePages], fields);
}

const shown = (report, options = {}, call = 'check dist --offline') =>
  [...pretty.write(report, { ...contextOf(report, options), nextCommands: nextCommandsFor(call.split(' ')) })].join('');

test('a big site gets counts, its largest causes and the next commands', () => {
  const text = shown(bigReport());
  expect(text.split('\n').length).toBeLessThan(60);
  expect(text).toMatch(/^210 findings on 10 pages come from 201 causes\./);
  expect(text).toMatch(/^error +image-name +10 +1 +10 {2}Images have a text alternative$/m);
  expect(text).toMatch(/^error +also .*rule-19 \(10\)\nwarning +also rule-0 \(10\)$/m);
  expect(text).toContain('1. error  image-name  10 findings on 10 pages\n     This image has no text alternative.');
  expect(text.match(/npx .*/g)).toEqual([
    'npx curbcut check dist --offline --rule image-name',
    'npx curbcut fix dist --offline',
    'npx curbcut check dist --offline -f html=curbcut.html',
    'npx curbcut check dist --offline --baseline curbcut-baseline.json --update-baseline',
  ]);
  expect(text).toMatch(/200 errors, 10 warnings and 0 questions on 10 pages\.\n$/);
});

test('it still tells what was not seen', () => {
  const broken = Array.from({ length: 7 }, () => ({ error: 'The server answered HTTP 404.' }));
  const text = shown(bigReport({ partial: true }, [{ incomplete: [{ code: 'x', message: 'No sheet.' }] }, ...broken]));
  for (const part of ['No sheet.', 'HTTP 404', '… and 2 more pages', '7 pages could not be checked.', 'is partial'])
    expect(text).toContain(part);
  expect(text).not.toContain('--update-baseline');
});

test('a small run, a run of one rule, --verbose and a program all get the findings themselves', () => {
  expect(shown(siteReport())).toBe(written('pretty', siteReport()));
  const threePages = reportOf(bigReport().pages.slice(0, 3));
  expect(shown(threePages)).toBe(written('pretty', threePages));
  expect(shown(bigReport({ rules: ['image-name'] }))).toContain('#own-0-19');
  expect(shown(bigReport(), { detail: 'verbose' }).match(/^ {4}\S+ {2}#own-/gm)).toHaveLength(200);
  expect(written('pretty', bigReport())).toContain('#own-0-19');
});

test('it is in Japanese too', async () => {
  expect(shown(bigReport(), { t: await loadTranslator('ja') })).not.toMatch(/\b(findings?|causes?|pages?|also)\b/);
});

test('a command repeats the flags that it takes, and no report or secret', () => {
  const call = '--locale ja check https://me:hunter2@example.com/ -qf json=a.json --crawl --fail-on=never --rule a,b';
  const commands = nextCommandsFor([...call.split(' '), '--header=Cookie: hunter2']);
  const plain = (command) => command.replace(/["']/g, '');
  expect(plain(commands.checkRule('a'))).toBe(
    'npx curbcut check https://me:***@example.com/ --locale ja --crawl --fail-on never --header Cookie:*** --rule a',
  );
  expect(plain(commands.fix)).toBe(
    'npx curbcut fix https://me:***@example.com/ --locale ja --crawl --rule a,b --header Cookie:***',
  );
  expect(nextCommandsFor(['merge', 'a.json'])).toEqual({ writeHtml: 'npx curbcut merge a.json -f html=curbcut.html' });
});

test('--require-complete is not advised to one who has given it', () => {
  const report = reportOf([{ incomplete: [{ code: 'x', message: 'No sheet.' }] }]);
  expect(shown(report, { t: translatorWithFlags(english) })).toContain('--require-complete makes');
  const text = shown(report, { t: translatorWithFlags(english, { requireComplete: true }) });
  expect(text).not.toContain('--require-complete');
  expect(text).toContain('This fails the run');
});
