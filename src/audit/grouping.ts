import { figure } from '../messages/counted.js';
import { groupsByKey } from '../page/groups.js';
import type { Finding, Untested } from './finding.js';

export const kinds = ['error', 'warning', 'question'] as const;
export type Kind = (typeof kinds)[number];

export function kindOf({ outcome, severity }: Pick<Finding, 'outcome' | 'severity'>): Kind {
  return outcome === 'cantTell' ? 'question' : severity;
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** One sentence for each reason, with the rules that it kept from running. */
export function untestedLines(untested: readonly Untested[]): string[] {
  return groupBy(untested, ({ reason }) => reason).map((group) => {
    const { rule, reason } = group[0] as Untested;
    return rule === '*' ? reason : `${group.map((each) => each.rule).join(', ')}: ${reason}`;
  });
}

/** In the order of first appearance. */
export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): T[][] {
  return [...groupsByKey(items, keyOf).values()];
}
