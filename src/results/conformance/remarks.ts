// The "Remarks and explanations" of a criterion, for a reader who has not seen the pages.
import type { Answer } from '../../audit/answers.js';
import { groupBy } from '../../audit/grouping.js';
import { countedOf, figure } from '../../messages/counted.js';
import { messageIn } from '../../messages/fields.js';
import { distinct, type Message, msg, sentences } from '../../messages/message.js';
import { type ManualCheck, manualChecks } from '../../standards/manual-checks.js';
import type { Subject } from '../../standards/subjects.js';
import { PARSING } from '../../standards/wcag-versions.js';
import type { CauseWithPlaces, Place } from '../causes.js';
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

/** The causes that one rule has found, told by the largest of them. */
function remarkOnCauses(causes: CauseWithPlaces[]): Message {
  const places = causes.flatMap((cause) => cause.places);
  const { finding } = places[0] as Place;
  const count = places.reduce((sum, place) => sum + (place.finding.occurrences ?? 1), 0);
  const where = msg`In ${countedOf(count, 'place')}, on ${somePages(titlesIn(places))}.`;
  const message = messageIn(finding, 'message');
  if (causes.length === 1) return sentences(message, where);
  return sentences(message, msg`This is the most frequent of ${countedOf(causes.length, 'cause')} of its kind.`, where);
}

function remarkOnAnswer(verdicts: PageVerdict[]): Message {
  const answer = verdicts[0]?.answer as Answer;
  const where = answer.page ? somePages(titlesIn(verdicts)) : undefined;
  return sentences(
    verdictOfAnswer(answer, verdicts[0]?.outcome === 'inapplicable'),
    where && msg`This is for ${where}.`,
    noteOf(answer),
  );
}

function verdictOfAnswer(answer: Answer, isInapplicable: boolean): string {
  const isModel = judgeOf(answer) === 'model';
  if (answer.outcome === 'failed')
    return isModel ? 'A model found that it is not met.' : 'A person found that it is not met.';
  if (isInapplicable)
    return isModel ? 'A model found nothing that it applies to.' : 'A person found nothing that it applies to.';
  return isModel ? 'A model found that it is met.' : 'A person found that it is met.';
}

const noteOf = ({ note }: Answer): Message | undefined => (note?.trim() ? msg`Note: "${note.trim()}"` : undefined);

/** One remark for the answers that say the same. */
function remarksOnAnswers(verdicts: PageVerdict[]): Message[] {
  const keyOf = ({ answer, outcome }: PageVerdict): string =>
    JSON.stringify([outcome, judgeOf(answer as Answer), Boolean(answer?.page), answer?.note?.trim() || '']);
  const groups = groupBy(
    verdicts.filter(({ answer }) => answer),
    keyOf,
  );
  const remarks = groups.slice(0, NOTES_SHOWN).map(remarkOnAnswer);
  const rest = groups.slice(NOTES_SHOWN).flat();
  return rest.length > 0 ? [...remarks, msg`There are further answers for ${pagesIn(rest)}.`] : remarks;
}

function remarksOnFailure(judged: Judged): Message[] {
  const { verdicts, causes, pages } = judged;
  const failed = verdicts.filter(({ outcome }) => outcome === 'failed');
  const total = pageCountOf(judged);
  // An answer for all pages does not say on how many of them the barrier is.
  const isCounted = total > 1 && !failed.some(({ answer }) => answer && !answer.page);
  const kinds = groupBy(causes, ({ rule, places }) => `${rule} ${Boolean(places[0]?.finding.answer)}`);
  return [
    ...(isCounted ? [msg`It fails on ${figure(pages.failed)} of the ${figure(total)} pages that were checked.`] : []),
    ...kinds.map(remarkOnCauses),
    ...remarksOnAnswers(failed),
    ...(pages.open > 0 ? [msg`It is not yet evaluated on ${countedOf(pages.open, 'morePage')}.`] : []),
  ];
}

function remarkOnGap(code: RuleGap['code'], verdicts: PageVerdict[]): Message {
  const pages = pagesIn(verdicts);
  const gaps = verdicts.flatMap((verdict) => verdict.gaps.filter((gap) => gap.code === code));
  const rules = [...new Set(gaps.flatMap(({ rule }) => rule ?? []))].join(', ');
  if (code === 'incomplete') return msg`The automatic tests saw only a part of ${pages}.`;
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

function remarksOnOpen({ verdicts, lacksPages }: Judged): Message[] {
  const open = verdicts.filter(({ outcome }) => outcome === 'open');
  const toCheck = open.find((verdict) => verdict.toCheck)?.toCheck;
  const questions = new Set(open.flatMap((verdict) => verdict.questions.map(({ fingerprint }) => fingerprint)));
  const remarks: Message[] = [];
  if (toCheck) remarks.push(msg`A person has yet to check: ${toCheck}`);
  if (questions.size > 0)
    remarks.push(msg`The automatic tests left ${countedOf(questions.size, 'question')} for a person to answer.`);
  remarks.push(...remarksOnGaps(open));
  if (open.length > 0 && open.length < verdicts.length) remarks.push(msg`It is open on ${somePages(titlesIn(open))}.`);
  if (lacksPages && open.length === 0)
    remarks.push('No failure was found, but some pages of the product were not checked.');
  return remarks;
}

/** The answers to the questions that the rules asked about single elements. */
function remarksOnQuestions(verdicts: PageVerdict[]): Message[] {
  const answers = new Set(verdicts.flatMap((verdict) => verdict.answers));
  return groupBy(answers, judgeOf).map((alike) => {
    const count = countedOf(alike.length, 'question');
    return judgeOf(alike[0] as Answer) === 'model'
      ? msg`A model answered ${count} of the automatic tests, and found no barrier.`
      : msg`A person answered ${count} of the automatic tests, and found no barrier.`;
  });
}

function remarksOnSupport({ id, verdicts, hasRules }: Judged): Message[] {
  if (id === PARSING && !hasRules) return ['WCAG 2.1 has every HTML and XML page meet this criterion.'];
  const passed = verdicts.filter(({ outcome }) => outcome === 'passed');
  const tested = passed.filter(({ decidedBy }) => decidedBy.includes('machine'));
  return [
    ...(tested.length > 0 ? [msg`The automatic tests found no failure on ${pagesIn(tested)}.`] : []),
    ...remarksOnQuestions(passed),
    ...remarksOnAnswers(passed),
    ...remarksOnGaps(passed),
  ];
}

function remarksOnAbsence({ id, verdicts }: Judged): Message[] {
  const answered = remarksOnAnswers(verdicts);
  const { subject } = manualChecks[id] as ManualCheck;
  return answered.length > 0 || !subject ? answered : [NONE_FOUND[subject] as string];
}

export function remarksOn(judged: Judged): Message[] {
  if (judged.term === 'supports') return remarksOnSupport(judged);
  if (judged.term === 'not-applicable') return remarksOnAbsence(judged);
  return distinct(judged.term === 'not-evaluated' ? remarksOnOpen(judged) : remarksOnFailure(judged));
}
