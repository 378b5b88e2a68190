import type { Answer, Answers } from '../audit/answers.js';
import { digest } from '../audit/fingerprint.js';
import { answerAt, giverOf, type Place, type Question } from './questions.js';

/** How far a question has got. */
export interface Standing {
  question: Question;
  /** From 1. It stays the same while the review is served. */
  number: number;
  /** A criterion is `needless` once an element has failed it on each of its pages. */
  status: 'open' | 'byModel' | 'answered' | 'needless';
  /** Where an answer is still of use, each with the one that it has. */
  places: { place: Place; answer?: Answer }[];
  /** The answer that stands for those of all its places. A barrier on one page outweighs the others. */
  answer?: Answer;
}

export const isToDo = ({ status }: Standing): boolean => status === 'open' || status === 'byModel';

/** Whether a barrier may be on some of its pages alone, so that an answer has to say on which. */
export const asksWhere = ({ question, places }: Standing): boolean =>
  places.length > 1 && (question.kind === 'criterion' || question.list !== undefined);

/** It changes when someone changes the question's answer. */
export const revisionOf = ({ places }: Standing): string => digest(JSON.stringify(places.map(({ answer }) => answer)));

function standingOf(question: Question, number: number, left: readonly Place[], answers: Answers): Standing {
  const places = left.map((place) => ({ place, answer: answerAt(question, place, answers) }));
  const givers = new Set(places.map(({ answer }) => giverOf(answer)));
  if (places.length === 0) return { question, number, places, status: 'needless' };
  if (givers.has('nobody')) return { question, number, places, status: 'open' };
  const given = places.flatMap(({ answer }) => answer ?? []);
  const answer = given.find(({ outcome }) => outcome === 'failed') ?? given.find((each) => !each.inapplicable);
  return { question, number, places, status: givers.has('model') ? 'byModel' : 'answered', answer: answer ?? given[0] };
}

/** The pairs of a criterion and a page where an element was answered as a barrier. */
function failuresIn(questions: readonly Question[], answers: Answers): Set<string> {
  const failures = new Set<string>();
  for (const question of questions) {
    if (question.kind !== 'element') continue;
    for (const place of question.places) {
      if (answerAt(question, place, answers)?.outcome !== 'failed') continue;
      for (const criterion of place.finding.criteria) failures.add(`${criterion} ${place.page.url}`);
    }
  }
  return failures;
}

export function standingsOf(questions: readonly Question[], answers: Answers): Standing[] {
  const failures = failuresIn(questions, answers);
  return questions.map((question, index) => {
    const left =
      question.kind === 'element'
        ? question.places
        : question.places.filter(({ page }) => !failures.has(`${question.criterion} ${page.url}`));
    return standingOf(question, index + 1, left, answers);
  });
}
