import { type Kind, kindOf } from '../audit/grouping.js';
import type { Report } from '../results/report.js';

export type Tally = Record<Kind | 'checked' | 'unchecked' | 'incomplete', number>;

export function tallyOf({ pages }: Report): Tally {
  const tally = { error: 0, warning: 0, question: 0, checked: 0, unchecked: 0, incomplete: 0 };
  for (const { error, findings, incomplete } of pages) {
    tally[error === undefined ? 'checked' : 'unchecked']++;
    if (incomplete?.length) tally.incomplete++;
    for (const finding of findings) tally[kindOf(finding)]++;
  }
  return tally;
}
