// The "Remarks and explanations" of a criterion, for a reader who has not seen the pages.
import type { Answer } from '../../audit/answers.js';
import { groupBy } from '../../audit/grouping.js';
import { countedOf, figure } from '../../messages/counted.js';
import { messageIn } from '../../messages/fields.js';
import { distinct, type Message, msg, sentences } from '../../messages/message.js';
import { builtInRules } from '../../rules/index.js';
import { groupsAffectedBy } from '../../standards/affected.js';
import { type ManualCheck, manualChecks } from '../../standards/manual-checks.js';
import type { Subject } from '../../standards/subjects.js';
import { PARSING } from '../../standards/wcag-versions.js';
import type { CauseWithPlaces, Place } from '../causes.js';
import type { RuleHelp } from '../report.js';
import { somePages, titlesOf } from './page-names.js';
import { judgeOf, type PageVerdict } from './page-verdicts.js';
import type { ProductCriterion } from './product-report.js';
import type { RuleGap } from './rule-gaps.js';

export interface Judged extends Pick<ProductCriterion, 'id' | 'term' | 'pages'> {
  verdicts: PageVerdict[];
  causes: CauseWithPlaces[];
  /** Whether the product has pages that were to be checked, and were not. */
  lacksPages: boolean;
  hasRules: boolean;
  pluginRules: RuleHelp[];
}

const NOTES_SHOWN = 5;

const NONE_FOUND: Partial<Record<Subject, string>> = {
  scripts: 'No script was found on the pages that were checked.',
  media: 'No audio or video was found on the pages that were checked.',
  video: 'No video was found on the pages that were checked.',
  pictures: 'No picture was found on the pages that were checked.',
  links: 'No link was found on the pages that were checked.',
  fields: 'No form field was found on the pages that were checked.',
};

const titlesIn = (some: readonly (PageVerdict | Place)[]): string[] => titlesOf(some.map(({ page }) => page));
const pagesIn = (some: readonly PageVerdict[]): Message => countedOf(titlesIn(some).length, 'page');
const pageCountOf = ({ pages }: Judged): number => pages.failed + pages.open + pages.passed + pages.inapplicable;

/** A finding may stand for several elements. */
const placesIn = (causes: readonly CauseWithPlaces[]): number =>
  causes.flatMap(({ places }) => places).reduce((sum, { finding }) => sum + (finding.occurrences ?? 1), 0);

/** A rule's summary is a requirement in plain words, which tells a reader more than its advice to a developer does. */
function requirementOf(rule: string, { pluginRules }: Judged): string | undefined {
  return [...builtInRules, ...pluginRules].find(({ id }) => id === rule)?.summary;
}

/** The causes that one rule has found, with the largest of them as an example. */
function remarkOnCauses(causes: CauseWithPlaces[], judged: Judged): Message {
  const places = causes.flatMap((cause) => cause.places);
  const { finding } = places[0] as Place;
  const count = countedOf(placesIn(causes), 'place');
  const pages = somePages(titlesIn(places));
  const requirement = requirementOf(finding.rule, judged);
  const { answer, state } = finding;
  const found = answer ? sentences(verdictOfAnswer({ ...answer, outcome: 'failed' }), noteOf(answer)) : undefined;
  return sentences(
    requirement ? msg`"${requirement}" fails in ${count}, on ${pages}.` : msg`It fails in ${count}, on ${pages}.`,
    causes.length > 1 && msg`Those have ${countedOf(causes.length, 'cause')}.`,
    found ?? msg`Example: ${messageIn(finding, 'message')}`,
    state && msg`To see it: ${messageIn(state, 'name')}.`,
  );
}

function remarkOnPeople(id: string): Message | undefined {
  const groups = groupsAffectedBy([id]).map(({ name }) => name);
  return groups.length > 0 ? msg`Who is affected: ${groups}.` : undefined;
}

function remarkOnAnswer(verdicts: PageVerdict[], all: readonly PageVerdict[]): Message {
  const answer = verdicts[0]?.answer as Answer;
  const isForSome = verdicts.length < all.length;
  return sentences(
    verdictOfAnswer(answer),
    isForSome && msg`This is for ${somePages(titlesIn(verdicts))}.`,
    noteOf(answer),
  );
}

function verdictOfAnswer(answer: Omit<Answer, 'fingerprint'>): string {
  const isModel = judgeOf(answer) === 'model';
  if (answer.outcome === 'failed')
    return isModel ? 'A model found that it is not met.' : 'A person found that it is not met.';
  if (answer.inapplicable)
    return isModel ? 'A model found nothing that it applies to.' : 'A person found nothing that it applies to.';
  return isModel ? 'A model found that it is met.' : 'A person found that it is met.';
}

const noteOf = ({ note }: Pick<Answer, 'note'>): Message | undefined =>
  note?.trim() ? msg`Note: “${note.trim()}”` : undefined;

/** One remark for the answers that say the same, of `some` among the verdicts of all pages. */
function remarksOnAnswers(some: PageVerdict[], { verdicts }: Judged): Message[] {
  const keyOf = (answer: Answer): string =>
    JSON.stringify([verdictOfAnswer(answer), Boolean(answer.page), answer.note?.trim() || '']);
  const answered = some.filter(({ answer }) => answer);
  const groups = groupBy(answered, ({ answer }) => keyOf(answer as Answer));
  const remarks = groups.slice(0, NOTES_SHOWN).map((alike) => remarkOnAnswer(alike, verdicts));
  const rest = groups.slice(NOTES_SHOWN).flat();
  return rest.length > 0 ? [...remarks, msg`There are further answers for ${pagesIn(rest)}.`] : remarks;
}

function extentOfFailure(judged: Judged, failed: readonly PageVerdict[]): Message | undefined {
  const total = pageCountOf(judged);
  // An answer for all pages does not say on how many of them the barrier is.
  if (total === 1 || failed.some(({ answer }) => answer && !answer.page)) return undefined;
  const { failed: count, open, inapplicable } = judged.pages;
  return sentences(
    msg`It fails on ${figure(count)} of the ${figure(total)} pages that were checked.`,
    inapplicable > 0 && msg`It does not apply to ${countedOf(inapplicable, 'page')}.`,
    open > 0 && msg`It is not yet evaluated on ${countedOf(open, 'page')}.`,
  );
}

/** What one rule has found makes one remark, but each note of an answer is given. */
function kindOf({ rule, places }: CauseWithPlaces): string {
  const answer = places[0]?.finding.answer;
  return answer ? `${rule} ${judgeOf(answer)} ${answer.note ?? ''}` : rule;
}

function remarksOnFailure(judged: Judged): Message[] {
  const failed = judged.verdicts.filter(({ outcome }) => outcome === 'failed');
  const others = judged.verdicts.filter(({ outcome }) => outcome === 'passed' || outcome === 'inapplicable');
  const kinds = groupBy(judged.causes, kindOf).sort((one, other) => placesIn(other) - placesIn(one));
  const remarks = [
    extentOfFailure(judged, failed),
    ...kinds.map((causes) => remarkOnCauses(causes, judged)),
    ...remarksOnAnswers(failed, judged),
    remarkOnPeople(judged.id),
    ...remarksOnAnswers(others, judged),
  ];
  return remarks.filter((remark) => remark !== undefined);
}

function remarkOnGap(code: RuleGap['code'], verdicts: PageVerdict[]): Message {
  const pages = pagesIn(verdicts);
  const gaps = verdicts.flatMap((verdict) => verdict.gaps.filter((gap) => gap.code === code));
  const rules = [...new Set(gaps.flatMap(({ rule }) => rule ?? []))].join(', ');
  if (code === 'incomplete') return msg`The automatic check of ${pages} was incomplete.`;
  if (code === 'rules-unknown') return msg`The results for ${pages} do not say which automatic tests were run.`;
  if (code === 'failed-earlier') return msg`An answer tells of a barrier that the results for ${pages} do not cover.`;
  if (code === 'baseline') return msg`Known findings of ${pages} were left out of the results, and may fail it.`;
  if (code === 'ignored') return msg`Findings on ${pages} were set aside on purpose (${rules}).`;
  return code === 'rule-off'
    ? msg`Some automatic tests were not run on ${pages} (${rules}).`
    : msg`Some automatic tests could not be finished on ${pages} (${rules}).`;
}

function remarksOnGaps(verdicts: PageVerdict[]): Message[] {
  const codes = new Set(verdicts.flatMap(({ gaps }) => gaps.map(({ code }) => code)));
  const having = (code: string): PageVerdict[] => verdicts.filter(({ gaps }) => gaps.some((gap) => gap.code === code));
  return [...codes].map((code) => remarkOnGap(code, having(code)));
}

function remarksOnOpen({ verdicts, lacksPages, hasRules }: Judged): Message[] {
  const open = verdicts.filter(({ outcome }) => outcome === 'open');
  const toCheck = open.find((verdict) => verdict.toCheck)?.toCheck;
  const questions = new Set(open.flatMap((verdict) => verdict.questions.map(({ fingerprint }) => fingerprint)));
  const remarks: Message[] = [];
  if (!hasRules) remarks.push('No automatic test covers it.');
  else if (verdicts.some(({ isTested }) => isTested)) remarks.push('The automatic tests found no failure.');
  if (toCheck) remarks.push(msg`A person has yet to check: ${toCheck}`);
  if (questions.size > 0)
    remarks.push(
      msg`A person has yet to answer ${countedOf(questions.size, 'question')} about single elements or pages.`,
    );
  if (hasRules) remarks.push(...remarksOnGaps(open));
  if (open.length > 0 && open.length < verdicts.length)
    remarks.push(msg`It is still to be checked on ${somePages(titlesIn(open))}.`);
  if (lacksPages) remarks.push('Some pages of the product were not checked.');
  return remarks;
}

/** The answers to the questions that the rules asked about single elements. */
function remarksOnQuestions(verdicts: PageVerdict[]): Message[] {
  const answers = new Set(verdicts.flatMap((verdict) => verdict.answers));
  return groupBy(answers, judgeOf).map((alike) => {
    const count = countedOf(alike.length, 'question');
    return judgeOf(alike[0] as Answer) === 'model'
      ? msg`A model answered ${count} about single elements or pages, and found no barrier.`
      : msg`A person answered ${count} about single elements or pages, and found no barrier.`;
  });
}

function remarksOnSupport(judged: Judged): Message[] {
  const { id, verdicts, hasRules } = judged;
  if (id === PARSING && !hasRules) return ['WCAG 2.1 has every HTML and XML page meet this criterion.'];
  const passed = verdicts.filter(({ outcome }) => outcome === 'passed');
  const untested = passed.filter(({ decidedBy }) => !decidedBy.includes('machine'));
  const tests = sentences(
    'The automatic tests found no failure.',
    untested.length > 0 && msg`They were not run on ${pagesIn(untested)}.`,
  );
  return [
    ...(untested.length < passed.length ? [tests] : []),
    ...remarksOnQuestions(passed),
    ...remarksOnAnswers(verdicts, judged),
    ...(hasRules ? remarksOnGaps(passed) : []),
  ];
}

function remarksOnAbsence(judged: Judged): Message[] {
  const answered = remarksOnAnswers(judged.verdicts, judged);
  const { subject } = manualChecks[judged.id] as ManualCheck;
  return answered.length > 0 || !subject ? answered : [NONE_FOUND[subject] as string];
}

export function remarksOn(judged: Judged): Message[] {
  if (judged.term === 'supports') return remarksOnSupport(judged);
  if (judged.term === 'not-applicable') return remarksOnAbsence(judged);
  return distinct(judged.term === 'not-evaluated' ? remarksOnOpen(judged) : remarksOnFailure(judged));
}
