import type { Answers } from '../../audit/answers.js';
import { messageIn } from '../../messages/fields.js';
import type { Message } from '../../messages/message.js';
import type { Rule } from '../../rules/rule.js';
import { pageNameOf } from '../answers-file.js';
import type { ExaminedPage } from './examined-page.js';
import { ABOUT_PAGE } from './verdicts.js';

/** Something that the rules should have settled for a criterion on a page, and did not. */
export interface RuleGap {
  code: 'incomplete' | 'rule-off' | 'rules-unknown' | 'rule-untested' | 'ignored' | 'baseline' | 'failed-earlier';
  rule?: string;
  message: Message;
}

/** These rules only ever help with a part of what the criterion's own question asks. */
const LEFT_TO_QUESTION = ['needs-operation', 'needs-provider'];

export type CriterionRule = Pick<Rule, 'id'> & Partial<Pick<Rule, 'recommended'>>;

function gapsInView({ incomplete = [], untested }: ExaminedPage): RuleGap[] {
  const frames = untested.filter(({ rule }) => rule === '*');
  const messages = [
    ...incomplete.map((each) => messageIn(each, 'message')),
    ...frames.map((each) => messageIn(each, 'reason')),
  ];
  return messages.map((message) => ({ code: 'incomplete', message }));
}

function gapsOfRule({ id: rule, recommended }: CriterionRule, page: ExaminedPage, answers: Answers): RuleGap[] {
  const gaps: RuleGap[] = [];
  const untested = page.untested.filter((each) => each.rule === rule);
  const isListed = page.rules.includes(rule);
  // A check runs the recommended rules, and leaves the others to the criterion's question. Conformance runs them all.
  const isExpected = !page.isStored || recommended === true;
  if (!isListed && isExpected && page.rules.length > 0)
    gaps.push({ code: 'rule-off', rule, message: 'One of its rules was not run.' });
  for (const each of untested.filter(({ code = '' }) => !LEFT_TO_QUESTION.includes(code)))
    gaps.push({ code: 'rule-untested', rule, message: messageIn(each, 'reason') });
  for (const { reason } of page.ignored?.filter((each) => each.rule === rule) ?? [])
    gaps.push({ code: 'ignored', rule, message: reason });
  // The question has not come up again, but only because nothing has asked it.
  if ((!isListed || untested.length > 0) && answers.hasFailureOf(rule, pageNameOf(page)))
    gaps.push({ code: 'failed-earlier', rule, message: 'An answer has found a barrier, by a rule that was not run.' });
  return gaps;
}

/** A criterion's question asks only for what its rules leave, so an answer for all pages does not cover these. */
export function gapsIn(
  page: ExaminedPage,
  criterion: string,
  rules: readonly CriterionRule[],
  answers: Answers,
): RuleGap[] {
  const gaps = ABOUT_PAGE.has(criterion) ? [] : gapsInView(page);
  if (rules.length === 0) return gaps;
  if (page.rules.length === 0)
    gaps.push({ code: 'rules-unknown', message: 'The results do not say which automatic tests were run.' });
  if (page.known) gaps.push({ code: 'baseline', message: 'A baseline has left findings out of the stored report.' });
  return gaps.concat(rules.flatMap((rule) => gapsOfRule(rule, page, answers)));
}
