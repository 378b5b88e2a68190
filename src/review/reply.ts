import type { Answer } from '../audit/answers.js';
import { WordedError } from '../messages/fields.js';
import { type OpenQuestion, openQuestionsOf, pageNameOf } from '../results/answers-file.js';
import { everyCriterion } from '../standards/wcag-versions.js';
import { words } from '../standards/words.js';
import { fingerprintAt, type Place, type Question } from './questions.js';
import { asksWhere, type Standing } from './standing.js';

/** With more pages than this, a person tests a sample, and the answer for a criterion is for the whole site. */
export const MOST_PAGES_NAMED = 50;

export const choices = ['passed', 'failed', 'inapplicable', 'confirmed', 'withdrawn'] as const;

/** These hold for every page, so none of them can be said not to apply. */
const ALWAYS_APPLY = words(
  '1.3.1 1.3.2 1.3.4 1.4.1 1.4.3 1.4.4 1.4.6 1.4.10 1.4.12 2.1.1 2.1.2 2.1.3 2.3.1 2.3.2 2.4.2 2.4.3 2.4.7 2.4.11 2.4.12 2.5.8 3.1.1 3.2.1 4.1.1 4.1.2',
);

export const mayBeInapplicable = ({ kind, criterion }: Question): boolean =>
  kind === 'criterion' && !ALWAYS_APPLY.has(criterion);

/** What a person has sent for one question. */
export interface Reply {
  choice: (typeof choices)[number];
  note: string;
  by: string;
  /** For a criterion that fails on some of its pages: their names. */
  failingPages: string[];
  /** That of the answer which the person was shown. */
  revision: string;
}

/** A reply that can't be stored as it is. `field` is the part of the form to put right. */
export class ReplyError extends WordedError {
  constructor(
    message: string,
    readonly field?: 'note' | 'by' | 'page',
  ) {
    super(message);
  }
}

type Verdict = Pick<Answer, 'outcome' | 'inapplicable' | 'note'>;

/** All of an entry but its verdict. An answer that names a page wins over one that does not, so it is that one which is replaced. */
function entryFor(question: Question, place: Place, old: Answer | undefined, verdict: Verdict): Answer {
  const fingerprint = fingerprintAt(question, place);
  const page = pageNameOf(place.page);
  const mayHoldEverywhere = question.ownFingerprints.has(fingerprint) && !old?.page;
  if ('finding' in place) {
    const { seenOn, ...entry } = openQuestionsOf(place.page, [place.finding])[0] as OpenQuestion;
    return { ...entry, ...(seenOn && mayHoldEverywhere ? { seenOn } : { page }) };
  }
  const { criterion, places } = question;
  const isForSite =
    mayHoldEverywhere && places.length > MOST_PAGES_NAMED && !place.needsOwnAnswer && verdict.outcome === 'passed';
  const about = { question: `${criterion} ${everyCriterion.get(criterion)?.title}: ${place.toCheck}` };
  return { ...about, ...(!isForSite && { page }), fingerprint, outcome: null };
}

function verdictAt(standing: Standing, place: Place, old: Answer | undefined, reply: Reply): Verdict {
  const { choice, note, failingPages } = reply;
  if (choice === 'confirmed' && old)
    return { outcome: old.outcome, inapplicable: old.inapplicable, note: note || old.note };
  if (choice === 'inapplicable') return { outcome: 'passed', inapplicable: true, note };
  if (choice !== 'failed') return { outcome: 'passed', note };
  const failsHere = !asksWhere(standing) || failingPages.includes(pageNameOf(place.page));
  // The note tells of the barrier, so it does not go with the pages that have none.
  return failsHere ? { outcome: 'failed', note } : { outcome: 'passed', note: '' };
}

function refuseIfUnfit(standing: Standing, { choice, note, by, failingPages }: Reply): void {
  const { question, status, places } = standing;
  const isOffered =
    status !== 'needless' &&
    (choice !== 'confirmed' || status === 'byModel') &&
    (choice !== 'inapplicable' || mayBeInapplicable(question));
  if (!isOffered) throw new ReplyError('This question does not take that answer. Load the page again.');
  if (!by) throw new ReplyError('Enter your name, which is saved with each answer.', 'by');
  if (choice !== 'failed') return;
  if (asksWhere(standing) && !places.some(({ place }) => failingPages.includes(pageNameOf(place.page))))
    throw new ReplyError('Tick the pages that have the barrier.', 'page');
  if (!note && question.kind === 'criterion')
    throw new ReplyError('Say in the note what is wrong, as the report shows it to its readers.', 'note');
}

/** The form comes with the saved note. If the verdict turns round and the note is left as it was, it says the opposite. */
function withoutStaleNote({ answer }: Standing, reply: Reply): Reply {
  const isTurned = reply.choice !== 'confirmed' && (answer?.outcome === 'failed') !== (reply.choice === 'failed');
  return answer && isTurned && reply.note === answer.note?.trim() ? { ...reply, note: '' } : reply;
}

/** The entries of the answers file that a reply comes to. */
export function entriesFor(standing: Standing, sent: Reply): Answer[] {
  const reply = withoutStaleNote(standing, sent);
  const { question, places } = standing;
  if (reply.choice === 'withdrawn')
    return places.flatMap(({ answer }) =>
      answer ? { fingerprint: answer.fingerprint, page: answer.page, outcome: null, note: '' } : [],
    );
  refuseIfUnfit(standing, reply);
  const signature = { answeredBy: { kind: 'person', name: reply.by }, answeredAt: new Date().toISOString() } as const;
  return places.map(({ place, answer }) => {
    const verdict = verdictAt(standing, place, answer, reply);
    return { ...entryFor(question, place, answer, verdict), ...verdict, ...signature };
  });
}
