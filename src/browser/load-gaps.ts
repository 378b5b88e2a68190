import type { Incomplete } from '../audit/finding.js';
import { type GapCode, gap } from '../audit/gaps.js';
import { coded } from '../messages/coded.js';
import { englishOf, type Message, msg, sentences } from '../messages/message.js';
import { type LoadFacts, withoutQuery } from './page-load.js';
import type { Failure } from './requests.js';

interface Arrival {
  load: LoadFacts;
  /** It is XML with nothing in it for a browser to show. */
  isData: boolean;
}

type PublicUrlOf = (url: string) => string;

const NEVER_AT_REST = 'The page never came to rest, and was checked as it stood.';
const ONLY_DATA = 'This is XML data with nothing for a browser to show, so no rule applies.';
const MORE_TIME_OR_WAIT = coded(
  'more-time-or-wait',
  'Allow more time with the option "timeout", or wait for it in a setUp function.',
);

const lacks: Record<Failure['type'], { code: GapCode; describe(url: string): Message; advice: string }> = {
  stylesheet: {
    code: 'style-sheet-missing',
    describe: (url) => msg`The style sheet ${url} did not load.`,
    advice: 'Colours and layout may differ with it, so make it load and check again.',
  },
  script: {
    code: 'script-missing',
    describe: (url) => msg`The script ${url} did not load.`,
    advice: 'What it adds was not checked, so make it load and check again.',
  },
  data: {
    code: 'request-failed',
    describe: (url) => msg`The data at ${withoutQuery(url)} did not load.`,
    advice: 'What it would have shown was not checked, so make it load and check again.',
  },
};

export const noteOnMissing = ({ type, url }: Failure): Message => lacks[type].describe(url);

export const gapOfMissing = (failure: Failure): Incomplete =>
  gap(lacks[failure.type].code, sentences(noteOnMissing(failure), lacks[failure.type].advice));

export const gapOfPlaceholder = (startTag: string): Incomplete =>
  gap('still-loading', msg`The page was still loading, as ${startTag} shows. ${MORE_TIME_OR_WAIT}`);

const missingOf = ({ missing }: LoadFacts, publicUrlOf: PublicUrlOf): Failure[] =>
  missing
    .map((failure) => ({ ...failure, url: publicUrlOf(failure.url) }))
    .sort((one, other) => englishOf(noteOnMissing(one)).localeCompare(englishOf(noteOnMissing(other)), 'en'));

export function notesOnLoad({ load, isData }: Arrival, publicUrlOf: PublicUrlOf): Message[] {
  const notes = missingOf(load, publicUrlOf)
    .filter(({ type }) => type !== 'data')
    .map(noteOnMissing);
  if (!load.isSettled) notes.push(NEVER_AT_REST);
  if (isData) notes.push(ONLY_DATA);
  return notes;
}

export function gapsOfLoad({ load, isData }: Arrival, publicUrlOf: PublicUrlOf): Incomplete[] {
  if (isData) return [gap('not-a-page', sentences(ONLY_DATA, 'Name a page, a sitemap or a feed.'))];
  const { placeholder, isSettled, unanswered, isBlank, missing } = load;
  const gaps = missingOf(load, publicUrlOf)
    .filter(({ isDispensable }) => !isDispensable)
    .map(gapOfMissing);
  if (placeholder) gaps.push(gapOfPlaceholder(placeholder));
  if (!isSettled && !missing.some(({ url }) => url === unanswered)) {
    const cause = unanswered && msg`It was waiting for ${publicUrlOf(withoutQuery(unanswered))}.`;
    gaps.push(gap('still-loading', sentences(NEVER_AT_REST, cause, MORE_TIME_OR_WAIT)));
  }
  if (isBlank && !placeholder)
    gaps.push(gap('empty-page', 'The page shows nothing, though it has scripts. Open it in a browser to see why.'));
  return gaps;
}
