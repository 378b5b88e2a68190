import type { Finding } from '../audit/finding.js';
import type { Report } from '../site/report.js';

export const kinds = ['error', 'warning', 'question'] as const;
export type Kind = (typeof kinds)[number];

export function kindOf({ outcome, severity }: Finding): Kind {
  return outcome === 'cantTell' ? 'question' : severity;
}

export type Tally = Record<Kind | 'checked' | 'unchecked', number>;

export function tallyOf({ pages }: Report): Tally {
  const tally = { error: 0, warning: 0, question: 0, checked: 0, unchecked: 0 };
  for (const { error, findings } of pages) {
    tally[error === undefined ? 'checked' : 'unchecked']++;
    for (const finding of findings) tally[kindOf(finding)]++;
  }
  return tally;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** In the order of first appearance. */
export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
