import type { Answer, Answers } from '../../audit/answers.js';
import type { Finding } from '../../audit/finding.js';
import { type ManualCheck, manualChecks } from '../../standards/manual-checks.js';
import type { Subject } from '../../standards/subjects.js';
import { PARSING } from '../../standards/wcag-versions.js';
import { pageNameOf } from '../answers-file.js';
import { fingerprintOf } from './conformance.js';
import { type Evidence, type ExaminedPage, isChecked } from './examined-page.js';
import type { Judge } from './product-report.js';
import { type CriterionRule, gapsIn, type RuleGap } from './rule-gaps.js';
import { rulesFor, type Scope } from './scope.js';
import { judgeCriterion } from './verdicts.js';

/** What is known of one criterion on one page. */
export interface PageVerdict {
  page: ExaminedPage;
  outcome: 'failed' | 'open' | 'passed' | 'inapplicable';
  decidedBy: Judge[];
  /** Those that rules found, and the questions that were answered as failed. */
  failures: Finding[];
  /** The questions of its rules that have no answer. */
  questions: Finding[];
  /** The answers that its rules' questions have got. */
  answers: Answer[];
  gaps: RuleGap[];
  /** Whether any of its rules has run here. */
  isTested: boolean;
  /** The criterion's own question, while that is open here. "Yes" means that the criterion is met. */
  toCheck?: string;
  /** Set if there are gaps, so that only an answer that names this page can pass the criterion. */
  needsOwnAnswer?: true;
  /** The answer to the criterion's own question, if it counts here. */
  answer?: Answer;
}

/** A page that does not tell what it has may have anything, and may hide it too. */
const ANY_CONTENT: Subject[] = ['scripts', 'media', 'video', 'pictures', 'links', 'fields'];

export const judgeOf = ({ answeredBy }: Pick<Answer, 'answeredBy'>): Judge =>
  answeredBy?.kind === 'model' ? 'model' : 'person';

/** The rules whose failure fails a criterion. Advice fails none but Parsing. */
export function decidingRules(id: string, { pluginRules }: Evidence, { asked }: Scope): CriterionRule[] {
  if (id === PARSING) return asked.wcag === '2.0' ? rulesFor(id) : [];
  return [...rulesFor(id), ...pluginRules].filter(({ criteria }) => criteria.includes(id));
}

/** What the rules say of a page once none of their failures or questions is left. */
function outcomeByRules(
  id: string,
  page: ExaminedPage,
  rules: readonly CriterionRule[],
  { asked }: Scope,
): 'open' | 'passed' | 'inapplicable' {
  const notRun = rules.filter((rule) => !page.rules.includes(rule.id)).map((rule) => ({ rule: rule.id, reason: '' }));
  const { outcome } = judgeCriterion(id, asked.wcag, {
    findings: [],
    untested: [...page.untested, ...notRun],
    incomplete: page.incomplete,
    subjects: page.subjects ?? ANY_CONTENT,
    unexamined: page.subjects ? page.unexamined : ANY_CONTENT,
  });
  return outcome === 'passed' || outcome === 'inapplicable' ? outcome : 'open';
}

/** A stored report has dropped the questions that were answered as passed, and does not say which criteria they had. */
function earlierJudgesOf({ answered = 0, answeredByModel = 0 }: ExaminedPage): Judge[] {
  const earlier: Judge[] = [];
  if (answeredByModel > 0) earlier.push('model');
  if (answered > answeredByModel) earlier.push('person');
  return earlier;
}

type Facts = Omit<PageVerdict, 'outcome' | 'decidedBy'>;

/** What the rules have found for a criterion, with their questions settled by the answers. */
function factsOf(id: string, page: ExaminedPage, rules: readonly CriterionRule[], given: Answers): Facts {
  const name = pageNameOf(page);
  const found = page.findings.filter(({ rule, criteria }) =>
    id === PARSING ? rules.some((each) => each.id === rule) : criteria.includes(id),
  );
  const asked = found.filter(({ outcome }) => outcome === 'cantTell');
  const { findings } = given.settle({ findings: found, untested: [] }, name);
  const hasRun = (rule: CriterionRule): boolean =>
    page.rules.includes(rule.id) && !page.untested.some((each) => each.rule === rule.id);
  return {
    page,
    failures: findings.filter(({ outcome }) => outcome === 'failed'),
    questions: findings.filter(({ outcome }) => outcome === 'cantTell'),
    answers: asked.flatMap((finding) => given.to(finding.fingerprint, name, finding) ?? []),
    gaps: gapsIn(page, id, rules, given),
    isTested: rules.some(hasRun),
  };
}

function failedVerdictOf(facts: Facts, answer: Answer | undefined): PageVerdict | undefined {
  const decidedBy = facts.failures.map((failure) => (failure.answer ? judgeOf(failure.answer) : 'machine'));
  if (answer?.outcome === 'failed')
    return { ...facts, outcome: 'failed', decidedBy: [...decidedBy, judgeOf(answer)], answer };
  return facts.failures.length > 0 ? { ...facts, outcome: 'failed', decidedBy } : undefined;
}

/** For a criterion whose own question is answered with "yes", and whose rules have nothing left to ask. */
function answeredVerdictOf(facts: Facts, answer: Answer): PageVerdict {
  const decidedBy = [...facts.answers, answer].map(judgeOf);
  if (answer.inapplicable && facts.answers.length === 0)
    return { ...facts, outcome: 'inapplicable', decidedBy, answer };
  return { ...facts, outcome: 'passed', decidedBy: facts.isTested ? [...decidedBy, 'machine'] : decidedBy, answer };
}

function judgeOnPage(
  id: string,
  page: ExaminedPage,
  rules: readonly CriterionRule[],
  scope: Scope,
  given: Answers,
): PageVerdict {
  const facts = factsOf(id, page, rules, given);
  const { gaps, questions, answers } = facts;
  const answer = given.to(fingerprintOf(id), pageNameOf(page));
  const failed = failedVerdictOf(facts, answer);
  if (failed) return failed;

  const open: PageVerdict = { ...facts, outcome: 'open', decidedBy: [] };
  // No answer hides a failure, and these gaps may hold one.
  if (gaps.some(({ code }) => code === 'baseline' || code === 'failed-earlier')) return open;

  const byRules = outcomeByRules(id, page, rules, scope);
  const hasFindings = questions.length + answers.length > 0 || gaps.some(({ code }) => code === 'ignored');
  const namesPage = Boolean(answer?.page);
  if (byRules === 'inapplicable' && !hasFindings && !namesPage)
    return { ...facts, gaps: [], outcome: 'inapplicable', decidedBy: ['machine'] };

  if (byRules === 'passed' && gaps.length === 0) {
    const decidedBy: Judge[] = ['machine', ...answers.map(judgeOf), ...earlierJudgesOf(page)];
    return questions.length > 0 ? open : { ...facts, outcome: 'passed', decidedBy };
  }
  if (answer && (namesPage || gaps.length === 0))
    return questions.length > 0 ? { ...open, answer } : answeredVerdictOf(facts, answer);
  const { question } = manualChecks[id] as ManualCheck;
  return { ...open, toCheck: question, ...(gaps.length > 0 && { needsOwnAnswer: true }) };
}

/** A verdict for each page that was checked. */
export function judgeOnPages(id: string, evidence: Evidence, scope: Scope, answers: Answers): PageVerdict[] {
  const rules = decidingRules(id, evidence, scope);
  return evidence.pages.filter(isChecked).map((page) => judgeOnPage(id, page, rules, scope, answers));
}
