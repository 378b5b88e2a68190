import { criteriaIn } from '../../standards/wcag-versions.js';
import type { Writing } from './writing.js';

export interface CriterionResult {
  id: string;
  /** There is no `passed`, as no machine can grant that. */
  state: 'failed' | 'question' | 'noFailure' | 'untested';
  failures: number;
  questions: number;
  ignored: number;
  /** The number of pages on which one of its rules ran. */
  pages: number;
}

export function criterionResults({ report, helpOf }: Writing): CriterionResult[] {
  const tallies = new Map(criteriaIn('2.2').map((id) => [id, { failures: 0, questions: 0, ignored: 0, pages: 0 }]));
  function count(ids: Iterable<string>, key: 'failures' | 'questions' | 'ignored' | 'pages'): void {
    for (const id of ids) {
      const tally = tallies.get(id);
      if (tally) tally[key]++;
    }
  }
  for (const { error, findings, untested, ignored = [], rules = report.rules ?? [] } of report.pages) {
    for (const { criteria, outcome } of findings) count(criteria, outcome === 'failed' ? 'failures' : 'questions');
    for (const { rule } of ignored) count(helpOf(rule).criteria, 'ignored');
    if (error !== undefined) continue;
    const notRun = new Set(untested.map(({ rule }) => rule));
    count(new Set(rules.flatMap((rule) => (notRun.has(rule) ? [] : helpOf(rule).criteria))), 'pages');
  }
  return [...tallies].map(([id, tally]) => ({
    id,
    ...tally,
    state: tally.failures ? 'failed' : tally.questions ? 'question' : tally.pages ? 'noFailure' : 'untested',
  }));
}
