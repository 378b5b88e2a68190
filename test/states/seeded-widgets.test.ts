import { describe, expect, test } from 'vitest';
import { checkedPages, codesOf } from '../harness/checked.js';
import { expectJapanese } from '../harness/japanese.js';
import { BROKEN_WIDGETS, PATTERNS, widgetPage } from './widgets/index.js';

const SEEDS = [1, 2];

const errorsOf = ({ findings }) =>
  findings.filter(({ outcome, criteria }) => outcome === 'failed' && criteria.length > 0);

// A run for each pattern keeps each within a hook's time.
describe.for(SEEDS.flatMap((seed) => PATTERNS.map((pattern) => ({ pattern, seed }))))(
  '$pattern, seed $seed',
  ({ pattern, seed }) => {
    const broken = BROKEN_WIDGETS.filter((each) => each.pattern === pattern);
    const reports = checkedPages(
      () => ({
        working: widgetPage({ pattern, seed }),
        ...Object.fromEntries(broken.map(({ fault }) => [fault, widgetPage({ pattern, fault, seed })])),
      }),
      { probes: 'all' },
    );

    test('has no error while it works', () => {
      expect(errorsOf(reports.working).map(({ message }) => message)).toEqual([]);
      expect(codesOf(reports.working)).toEqual([]);
    });

    test.for(broken)('is caught with $fault', ({ fault, criteria }) => {
      const failed = errorsOf(reports[fault]).flatMap((finding) => finding.criteria);
      expect(failed.filter((criterion) => criteria.includes(criterion))).not.toEqual([]);
      expectJapanese(reports[fault].findings);
    });
  },
);
