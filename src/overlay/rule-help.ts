import type { Rule } from '../rules/rule.js';
import { describeCriteria } from '../standards/wcag.js';
import { build } from './build.js';

export type DescribedRule = Pick<Rule, 'id' | 'summary' | 'why' | 'criteria' | 'examples'>;

export function example(title: string, markup: string | undefined): HTMLElement[] {
  return markup ? [build('p', { class: 'caption' }, title), build('pre', {}, markup)] : [];
}

/** Who a rule helps, what it rests on, and its examples. */
export function helpFor({ why, criteria, examples }: DescribedRule): HTMLElement {
  return build(
    'div',
    { class: 'help' },
    build('p', {}, why),
    build(
      'p',
      { class: 'caption' },
      criteria.length > 0 ? `WCAG ${describeCriteria(criteria)}` : 'Advice: no WCAG criterion demands it.',
    ),
    ...example('Fails', examples.failed),
    ...example('Raises a question', examples.cantTell),
    ...example('Passes', examples.passed),
  );
}
