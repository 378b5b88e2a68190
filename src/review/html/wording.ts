import type { Answer } from '../../audit/answers.js';
import { messageIn } from '../../messages/fields.js';
import type { Translator } from '../../messages/translator.js';
import { everyCriterion } from '../../standards/wcag-versions.js';
import type { Place, Question } from '../questions.js';
import type { Standing } from '../standing.js';

export const criterionName = (t: Translator, id: string): string =>
  `${id} ${t.text(everyCriterion.get(id)?.title ?? '')}`;

/** A question mark within a quotation is the checked page's. */
const UP_TO_LAST_QUESTION = /^(?:[^"]|"[^"]*")*[?？]/;

/** A rule's message says what was seen, asks, and then advises. `more` is what follows the question. */
export function wordsOf(t: Translator, question: Question): { asked: string; more: string } {
  if (question.kind === 'element' && question.list) return { asked: t.text(question.list.question), more: '' };
  const place = question.places[0] as Place;
  if ('toCheck' in place) return { asked: t.text(place.toCheck), more: '' };
  const text = t.text(messageIn(place.finding, 'message'));
  const asked = UP_TO_LAST_QUESTION.exec(text)?.[0] ?? text;
  return { asked, more: text.slice(asked.length).trim() };
}

export function verdictName(t: Translator, { outcome, inapplicable }: Answer): string {
  if (outcome === 'failed') return t('Barrier');
  return inapplicable ? t('Nothing of this kind') : t('No barrier');
}

/** A file from elsewhere may hold anything there. */
export const nameIn = ({ answeredBy }: Answer): string | undefined =>
  typeof answeredBy?.name === 'string' && answeredBy.name !== '' ? answeredBy.name : undefined;

export function statusName(t: Translator, { status, answer }: Standing): string {
  if (status === 'needless') return t('Not needed');
  if (!answer) return t('Not answered');
  return status === 'byModel' ? t('{0}, says a model', verdictName(t, answer)) : verdictName(t, answer);
}

export function describeAnswer(t: Translator, standing: Standing): string {
  const { answer } = standing;
  const details = answer ? [nameIn(answer), answer.note].filter(Boolean) : [];
  return statusName(t, standing) + (details.length > 0 ? ` (${details.join(': ')})` : '');
}
