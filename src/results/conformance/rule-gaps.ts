import type { Untested } from '../../audit/finding.js';
import { messageIn } from '../../messages/fields.js';
import type { Message } from '../../messages/message.js';
import type { Rule } from '../../rules/rule.js';
import type { ExaminedPage } from './examined-page.js';
import { ABOUT_PAGE } from './verdicts.js';

/** Something that the rules should have settled for a criterion on a page, and did not. */
export interface RuleGap {
  code: 'incomplete' | 'rule-off' | 'rule-untested' | 'ignored' | 'baseline';
  rule?: string;
  message: Message;
}

/** These rules only ever help with a part of what the criterion's own question asks. */
const LEFT_TO_QUESTION = ['needs-operation', 'needs-provider'];

export const isLeftToQuestion = ({ code }: Untested): boolean => LEFT_TO_QUESTION.includes(code ?? '');

export type CriterionRule = Pick<Rule, 'id'> & Partial<Pick<Rule, 'recommended'>>;

/** A check runs the recommended rules, and leaves the others to the criterion's question. Conformance runs them all. */
export const isTurnedOff = ({ id, recommended }: CriterionRule, { rules, isStored }: ExaminedPage): boolean =>
  !rules.includes(id) && (!isStored || recommended === true);

/** A criterion's question asks only for what its rules leave, so an answer for all pages does not cover these. */
export function gapsIn(page: ExaminedPage, criterion: string, rules: readonly CriterionRule[]): RuleGap[] {
  const isOwn = (id: string): boolean => rules.some((rule) => rule.id === id);
  const gaps: RuleGap[] = [];
  for (const each of ABOUT_PAGE.has(criterion) ? [] : (page.incomplete ?? []))
    gaps.push({ code: 'incomplete', message: messageIn(each, 'message') });
  for (const each of page.untested) {
    const message = messageIn(each, 'reason');
    if (each.rule === '*' && !ABOUT_PAGE.has(criterion)) gaps.push({ code: 'incomplete', message });
    if (isOwn(each.rule) && !isLeftToQuestion(each)) gaps.push({ code: 'rule-untested', rule: each.rule, message });
  }
  for (const rule of rules.filter((each) => isTurnedOff(each, page)))
    gaps.push({ code: 'rule-off', rule: rule.id, message: 'One of its rules was not run.' });
  for (const { rule, reason } of page.ignored ?? [])
    if (isOwn(rule)) gaps.push({ code: 'ignored', rule, message: reason });
  if (page.known && rules.length > 0)
    gaps.push({ code: 'baseline', message: 'A baseline has left findings out of the stored report.' });
  return gaps;
}
