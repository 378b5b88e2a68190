import { type Answer, Answers, isByModel } from '../audit/answers.js';
import type { Finding } from '../audit/finding.js';
import { groupBy } from '../audit/grouping.js';
import { pageNameOf } from '../results/answers-file.js';
import { fingerprintOf } from '../results/conformance/conformance.js';
import type { Evidence, ExaminedPage } from '../results/conformance/examined-page.js';
import { judgeOnPages } from '../results/conformance/page-verdicts.js';
import type { RuleGap } from '../results/conformance/rule-gaps.js';
import type { ProductScope } from '../results/conformance/standards.js';
import type { PageReport } from '../results/report.js';
import { likenessOf } from './likeness.js';
import { MOST_ROWS, type PageList, pageListFor } from './page-lists.js';

export interface ElementPlace {
  page: PageReport;
  finding: Finding;
}

export interface CriterionPlace {
  page: ExaminedPage;
  toCheck: string;
  /** What the rules did not see of the page. */
  gaps: RuleGap[];
  /** An answer for all pages does not settle it. */
  needsOwnAnswer: boolean;
}

interface Asked {
  criterion: string;
  /** Its fingerprints that no other question has. Only these can be answered for all pages at once. */
  ownFingerprints: Set<string>;
}

/** A rule's question, with all the elements that it is the same for. */
export interface ElementQuestion extends Asked {
  kind: 'element';
  places: ElementPlace[];
  picture?: string;
  /** Set if it joins a rule's questions about several pages, each of which may have another answer. */
  list?: PageList;
}

/** What the rules leave of a criterion, with all the pages that it is left on. */
export interface CriterionQuestion extends Asked {
  kind: 'criterion';
  places: CriterionPlace[];
}

export type Question = ElementQuestion | CriterionQuestion;
export type Place = ElementPlace | CriterionPlace;

export const fingerprintAt = ({ criterion }: Pick<Asked, 'criterion'>, place: Place): string =>
  'finding' in place ? place.finding.fingerprint : fingerprintOf(criterion);

export function answerAt(question: Pick<Asked, 'criterion'>, place: Place, answers: Answers): Answer | undefined {
  const name = pageNameOf(place.page);
  if ('finding' in place) return answers.to(place.finding.fingerprint, name, place.finding);
  const answer = answers.to(fingerprintAt(question, place), name);
  return place.needsOwnAnswer && !answer?.page && answer?.outcome === 'passed' ? undefined : answer;
}

export function giverOf(answer: Answer | undefined): 'nobody' | 'model' | 'person' {
  if (!answer) return 'nobody';
  return isByModel(answer) ? 'model' : 'person';
}

/** Places that have different answers stay apart, so that one click does not overwrite what it did not show. */
function alikeAmong(criterion: string, places: readonly ElementPlace[], answers: Answers): ElementPlace[][] {
  const ruleByRule = groupBy(places, ({ finding }) => finding.rule).flat();
  const groups = groupBy(ruleByRule, (place) => {
    const { finding } = place;
    const answer = answerAt({ criterion }, place, answers);
    const key = pageListFor(finding) ? finding.rule : `${likenessOf(finding)} ${answer?.outcome}`;
    return `${key} ${giverOf(answer)}`;
  });
  return groups.flatMap((group) => {
    if (!pageListFor((group[0] as ElementPlace).finding)) return [group];
    const length = Math.ceil(group.length / MOST_ROWS);
    return Array.from({ length }, (_, index) => group.slice(index * MOST_ROWS, (index + 1) * MOST_ROWS));
  });
}

/** A question that bears on several criteria is asked under the first. */
function elementQuestionsOf(evidence: Evidence, scope: ProductScope, answers: Answers): ElementQuestion[] {
  const taken = new Set<string>();
  const pictures = new Map<string, string>();
  const questions: ElementQuestion[] = [];
  for (const criterion of scope.criteria) {
    const places: ElementPlace[] = [];
    for (const { page, questions: findings } of judgeOnPages(criterion, evidence, scope, new Answers())) {
      for (const finding of findings) {
        const key = `${page.url} ${finding.fingerprint}`;
        if (!taken.has(key)) places.push({ page, finding });
        taken.add(key);
        if (finding.picture) pictures.set(likenessOf(finding), finding.picture);
      }
    }
    for (const alike of alikeAmong(criterion, places, answers)) {
      const { finding } = alike[0] as ElementPlace;
      const picture = pictures.get(likenessOf(finding));
      const list = alike.length > 1 ? pageListFor(finding) : undefined;
      questions.push({ kind: 'element', criterion, places: alike, picture, list, ownFingerprints: new Set() });
    }
  }
  return questions;
}

/** What is left of each criterion if no element turns out to be a barrier. */
function criterionQuestionsOf(
  evidence: Evidence,
  scope: ProductScope,
  answers: Answers,
  ofElements: readonly ElementQuestion[],
): CriterionQuestion[] {
  const passes = ofElements.flatMap(({ places }) =>
    places.map(({ finding }): Answer => ({ fingerprint: finding.fingerprint, outcome: 'passed' })),
  );
  const allPassed = new Answers({ formatVersion: 1, answers: passes });
  return scope.criteria.flatMap((criterion) => {
    const places = judgeOnPages(criterion, evidence, scope, allPassed).flatMap(
      ({ page, outcome, toCheck, gaps, needsOwnAnswer = false }) =>
        outcome === 'open' && toCheck ? { page, toCheck, gaps, needsOwnAnswer } : [],
    );
    return groupBy(places, (place) => giverOf(answerAt({ criterion }, place, answers))).map(
      (alike): CriterionQuestion => ({ kind: 'criterion', criterion, places: alike, ownFingerprints: new Set() }),
    );
  });
}

function noteOwnFingerprints(questions: readonly Question[]): void {
  const uses = questions.flatMap((question) =>
    question.places.map((place) => ({ question, fingerprint: fingerprintAt(question, place) })),
  );
  for (const alike of groupBy(uses, ({ fingerprint }) => fingerprint)) {
    const { question, fingerprint } = alike[0] as (typeof uses)[number];
    if (alike.every((use) => use.question === question)) question.ownFingerprints.add(fingerprint);
  }
}

/** All that a person can be asked, answered or not. Each criterion's own question follows those about its elements. */
export function questionsOf(evidence: Evidence, scope: ProductScope, answers: Answers): Question[] {
  const ofElements = elementQuestionsOf(evidence, scope, answers);
  const all: Question[] = [...ofElements, ...criterionQuestionsOf(evidence, scope, answers, ofElements)];
  noteOwnFingerprints(all);
  return scope.criteria.flatMap((id) => all.filter(({ criterion }) => criterion === id));
}
