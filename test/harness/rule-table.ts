import { describe, expect } from 'vitest';
import { audit } from '../../src/index.js';
import { test } from './browser.js';
import { expectJapanese } from './japanese.js';
import { simulatedDoms } from './simulated.js';

/** Marks a case that simulated DOMs can't parse or style as a browser does. */
export const inBrowser = (markup, message) => ({ markup, message, isBrowserOnly: true });
/** A case with a part of the message that its finding must have. */
export const saying = (markup, message) => ({ markup, message });

export function expectOutcome({ findings, untested }, outcome, { message, isExample }) {
  expect(untested).toEqual([]);
  const outcomes = findings.map((finding) => finding.outcome);
  const said = findings.map((finding) => `${finding.selector}: ${finding.message}`).join('\n');
  expect(isExample ? [...new Set(outcomes)] : outcomes, said).toEqual(outcome === 'passed' ? [] : [outcome]);
  if (message) expect(findings[0].message).toContain(message);
  expectJapanese(findings);
}

/** A rule's own examples and a table's cases, as one list. */
export const tableOf = ({ examples }, table) =>
  ['passed', 'failed', 'cantTell'].flatMap((outcome) =>
    Object.entries({
      ...(examples[outcome] && { example: { markup: examples[outcome], isExample: true } }),
      ...table[outcome],
    }).map(([title, given]) => ({ outcome, title, ...(typeof given === 'object' ? given : { markup: given }) })),
  );

/**
 * Runs a rule on its own examples and on a table of cases, `{ passed, failed, cantTell }`. Each case but a passed one
 * must give exactly one finding. A rule that needs no layout must give the same in jsdom.
 */
export function testRule(rule, table) {
  const options = { rules: [rule.id] };
  describe(rule.id, () => {
    for (const { outcome, title, markup, isBrowserOnly, ...details } of tableOf(rule, table)) {
      test(`${outcome}: ${title}`, async ({ open }) => {
        const page = await open(markup);
        expectOutcome(await page.evaluate((each) => curbcut.audit(document, each), options), outcome, details);
        if (isBrowserOnly || rule.needs.length > 0 || /<script>|shadowrootmode/.test(markup)) return;
        expectOutcome(await audit(simulatedDoms.jsdom(markup), options), outcome, details);
      });
    }
  });
}
