import { type Kind, kindOf } from '../audit/grouping.js';
import type { Report } from '../site/report.js';

export type Tally = Record<Kind | 'checked' | 'unchecked', number>;

export function tallyOf({ pages }: Report): Tally {
  const tally = { error: 0, warning: 0, question: 0, checked: 0, unchecked: 0 };
  for (const { error, findings } of pages) {
    tally[error === undefined ? 'checked' : 'unchecked']++;
    for (const finding of findings) tally[kindOf(finding)]++;
  }
  return tally;
}
