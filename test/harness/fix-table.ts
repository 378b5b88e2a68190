import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fix } from '../../dist/node.js';
import { expectJapanese } from './japanese.js';
import { pageOf } from './markup.js';
import { sharedBrowser } from './shared-browser.js';

/**
 * Runs `fix` with suggestions, once, on a page for each case, and compares the files that it writes. The table is by
 * rule id and then by title. A case is `{ from, to, safe, files }`: the markup before and after, whether the fix must be
 * safe, and other files in its folder. With no `to`, the rule must find a failure and leave the page as it is. With
 * `isWhole`, the markup is the whole file.
 */
export function testFixes(table, options = {}) {
  const cases = Object.entries(table).flatMap(([rule, ofRule]) =>
    Object.entries(ofRule).map(([title, given]) => ({ rule, title, ...given })),
  );
  let folder: string;
  let report: Awaited<ReturnType<typeof fix>>;
  const pathOf = (index) => join(folder, `${index}`, 'page.html');

  describe('fixes', () => {
    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'curbcut-test-'));
      for (const [index, { from, files, isWhole }] of cases.entries()) {
        for (const [name, content] of Object.entries({ ...files, 'page.html': isWhole ? from : pageOf(from) })) {
          const path = join(folder, `${index}`, name);
          mkdirSync(dirname(path), { recursive: true });
          writeFileSync(path, content);
        }
      }
      report = await fix([...cases.keys()].map(pathOf), {
        browser: sharedBrowser,
        offline: true,
        suggestions: true,
        rules: Object.keys(table),
        root: folder,
        ...options,
      });
    }, 240_000);
    afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));

    for (const [index, { rule, title, from, to, safe = false, isWhole }] of cases.entries()) {
      test(`${rule}: ${title}`, () => {
        const { error, findings } = report.pages[index];
        const failures = findings.filter((finding) => finding.rule === rule && finding.outcome === 'failed');
        expect(error).toBeUndefined();
        expect(failures).not.toEqual([]);
        expect(readFileSync(pathOf(index), 'utf8'), failures.map(({ noFix }) => noFix).join('\n')).toBe(
          isWhole ? (to ?? from) : pageOf(to ?? from),
        );
        if (to !== undefined) expect(failures[0].fix).toMatchObject({ safe, verified: true });
        expectJapanese(findings);
        expect(findings.filter(({ noFix, noFixCode }) => noFix && !noFixCode)).toEqual([]);
      });
    }
  });
}
