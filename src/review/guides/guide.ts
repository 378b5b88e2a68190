import type { ElementPlace, Question } from '../questions.js';
import { stepsForCriteria } from './criteria.js';
import { stepsForRules } from './rules.js';

const FOR_ANY_RULE = [
  'Open the page, find the marked element, and look at it or try it as the question says.',
  'It is a barrier if the change that the question advises is needed, and fine if it is not.',
];

export interface Guide {
  steps: readonly string[];
  /** For a rule that has no steps of its own: those of its criterion, which say more of the way to test. */
  background?: readonly string[];
}

export function guideFor(question: Question): Guide {
  const ofCriterion = stepsForCriteria[question.criterion] ?? [];
  if (question.kind === 'criterion') return { steps: ofCriterion };
  const { rule } = (question.places[0] as ElementPlace).finding;
  const steps = question.list?.steps ?? stepsForRules.find(({ rules }) => rules.includes(rule))?.steps;
  return steps ? { steps } : { steps: FOR_ANY_RULE, background: ofCriterion };
}
