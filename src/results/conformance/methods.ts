import type { Answer } from '../../audit/answers.js';
import { groupBy } from '../../audit/grouping.js';
import { countedOf } from '../../messages/counted.js';
import { type Message, msg, sentences } from '../../messages/message.js';
import { type Evidence, isChecked } from './examined-page.js';
import { titlesOf } from './page-names.js';
import { judgeOf, type PageVerdict } from './page-verdicts.js';

/** An answer for a whole criterion does not notice changes, so a reader needs to know its age. */
function sentenceOnDays(answers: readonly Answer[]): Message | undefined {
  const days = answers.flatMap(({ answeredAt }) => /^\d{4}-\d\d-\d\d/.exec(String(answeredAt))?.[0] ?? []).sort();
  const [first, last] = [days[0], days.at(-1)];
  if (first === undefined) return undefined;
  const dated = first === last ? msg`They were given on ${first}.` : msg`They were given from ${first} to ${last}.`;
  return sentences(dated, days.length < answers.length && 'Some of them have no date.');
}

function sentenceOnAnswers(alike: Answer[]): Message {
  const questions = new Set(
    alike.map(({ fingerprint, page }) =>
      fingerprint.startsWith('criterion-') ? fingerprint : `${fingerprint} ${page}`,
    ),
  );
  const count = countedOf(questions.size, 'question');
  const names = [...new Set(alike.flatMap(({ answeredBy }) => answeredBy?.name || []))].join(', ');
  const answered =
    judgeOf(alike[0] as Answer) === 'model'
      ? msg`A model, and no person, has answered ${count}.`
      : msg`A person has answered ${count}.`;
  return sentences(answered, names && msg`The answers are by ${names}.`, sentenceOnDays(alike));
}

/** The "Evaluation methods used" of a VPAT. */
export function methodsOf(evidence: Evidence, verdicts: readonly PageVerdict[], version: string): Message[] {
  const pages = evidence.pages.filter(isChecked);
  const tested = titlesOf(pages.filter(({ isStored }) => !isStored)).length;
  const stored = titlesOf(pages.filter(({ isStored }) => isStored)).length;
  const answeredEarlier = pages.reduce((sum, { answered = 0 }) => sum + answered, 0);
  const answeredByModel = pages.reduce((sum, page) => sum + (page.answeredByModel ?? 0), 0);
  const answers = new Set(verdicts.flatMap(({ answers, answer }) => (answer ? [...answers, answer] : answers)));

  const methods: Message[] = [];
  if (tested > 0) methods.push(msg`Curbcut ${version} ran its automatic tests on ${countedOf(tested, 'page')}.`);
  if (stored > 0)
    methods.push(msg`The automatic results for ${countedOf(stored, 'page')} come from an earlier check by Curbcut.`);
  if (answeredEarlier > 0)
    methods.push(
      sentences(
        msg`That check already had answers to ${countedOf(answeredEarlier, 'question')}.`,
        answeredByModel > 0 && msg`A model, and no person, has answered ${countedOf(answeredByModel, 'question')}.`,
      ),
    );
  methods.push(...groupBy(answers, judgeOf).map(sentenceOnAnswers));
  if (answers.size + answeredEarlier === 0) methods.push('No person has checked what the automatic tests leave open.');
  methods.push('The automatic tests use no screen reader or other assistive technology.');
  return methods;
}
