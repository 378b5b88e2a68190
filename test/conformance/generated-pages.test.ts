import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { plainRequest } from '../../src/checker/check-target.js';
import { Checker } from '../../src/checker/checker.js';
import { settingsOf } from '../../src/config/check-options.js';
import { audit } from '../../src/index.js';
import { scopeOf } from '../../src/results/conformance/scope.js';
import { judgeTechnique } from '../../src/results/conformance/verdicts.js';
import { Credentials } from '../../src/targets/credentials.js';
import { conformingPages, pagesWithBarriers, plantableTechniques, tagSoup } from '../../src/testing.js';
import { test as inBrowser } from '../harness/browser.js';
import { simulatedDoms } from '../harness/simulated.js';
import { apartFromProbes } from '../harness/untested.js';

const seed = Number(process.env.SEED ?? 5);
const runs = (count) => ({ seed, numRuns: count * Number(process.env.MORE_RUNS ?? 1) });

describe('generated pages', () => {
  const settings = settingsOf({ preset: 'all', probes: 'none', offline: true, timeout: 60_000 });
  const checker = new Checker(settings, new Credentials({}));
  afterAll(() => checker.close());
  let count = 0;

  async function checked(markup) {
    const request = { ...plainRequest(), examine: { describesContent: true } };
    const page = await checker.check({ kind: 'input', url: `page-${count++}`, markup }, request);
    expect(page.error).toBeUndefined();
    return page;
  }

  function verdictOf(technique, page) {
    const { criteria, rules } = scopeOf({ technique });
    return judgeTechnique(technique, criteria[0], page, rules);
  }

  test('a conforming page fails no technique and no criterion', async () => {
    const property = fc.asyncProperty(conformingPages(), async ({ html, planted }) => {
      const page = await checked(html);
      expect(planted).toEqual([]);
      expect(page.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
      for (const technique of plantableTechniques)
        expect(verdictOf(technique, page), technique).toMatchObject({
          outcome: expect.stringMatching(/passed|inapplicable/),
        });
    });
    await fc.assert(property, runs(8));
  });

  test.each(plantableTechniques)('%s finds what was planted, and no other technique finds anything', async (asked) => {
    const property = fc.asyncProperty(pagesWithBarriers(asked), async ({ html, planted: [barrier] }) => {
      const page = await checked(html);
      const failed = plantableTechniques.filter((technique) => verdictOf(technique, page).outcome === 'failed');
      expect(failed).toEqual(barrier.techniques);
      // A fault may show in a part of what was planted, or in the document as a whole.
      for (const { path } of verdictOf(asked, page).findings)
        expect(path.startsWith(barrier.path) || barrier.path.startsWith(path), path).toBe(true);
    });
    await fc.assert(property, runs(1));
  });

  test('neutral wrappers and another order of attributes change no verdict', async () => {
    const verdictsOf = async (html) =>
      (await checked(html)).findings.map(({ rule, outcome }) => `${rule} ${outcome}`).sort();
    const property = fc.asyncProperty(pagesWithBarriers(), async ({ html, equivalent }) => {
      const verdicts = await verdictsOf(html);
      expect(verdicts).not.toEqual([]);
      expect(await verdictsOf(equivalent)).toEqual(verdicts);
    });
    await fc.assert(property, runs(6));
  });

  test('no tag soup makes a rule or a provider throw', async () => {
    const property = fc.asyncProperty(tagSoup(), async (soup) => {
      const { untested } = await checked(`<p>${soup}`);
      expect(apartFromProbes(untested).filter(({ rule }) => rule !== '*')).toEqual([]);
    });
    await fc.assert(property, runs(8));
  });
});

inBrowser('no tag soup makes the engine throw, in a browser or in jsdom', async ({ open }) => {
  const thrown = ({ untested }) => untested.filter(({ code }) => code === 'rule-failed');
  const property = fc.asyncProperty(tagSoup(), async (soup) => {
    const page = await open(soup);
    expect(thrown(await page.evaluate(() => curbcut.audit(document, { preset: 'all' })))).toEqual([]);
    expect(thrown(await audit(simulatedDoms.jsdom(soup), { preset: 'all' }))).toEqual([]);
  });
  await fc.assert(property, runs(60));
});

test('a failing page shrinks to its barrier', () => {
  const isSmall = fc.property(pagesWithBarriers('H37'), ({ html }) => !html.includes('<img'));
  const [{ html, planted }] = fc.check(isSmall, { seed }).counterexample;
  expect(planted).toEqual([{ techniques: ['H37'], path: 'html[1]/body[1]/main[1]/p[1]/img[1]' }]);
  expect(html).toMatch(/<\/h1><p><img [^>]*><\/p><\/main>/);
});

test('a technique that can’t be planted is refused', () => {
  expect(() => pagesWithBarriers('H1')).toThrow('No barrier can be planted for "H1"');
});
