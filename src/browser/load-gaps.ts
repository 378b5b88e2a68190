import type { Incomplete } from '../audit/finding.js';
import { type GapCode, gap } from '../audit/gaps.js';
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
const MORE_TIME = 'Allow more time with --timeout, or wait for it in a setUp function.';

const lacks: Record<Failure['type'], { code: GapCode; noun: string; advice: string }> = {
  stylesheet: {
    code: 'style-sheet-missing',
    noun: 'style sheet',
    advice: 'Colours and layout may differ with it, so make it load and check again.',
  },
  script: {
    code: 'script-missing',
    noun: 'script',
    advice: 'What it adds was not checked, so make it load and check again.',
  },
  data: {
    code: 'request-failed',
    noun: 'data at',
    advice: 'What it would have shown was not checked, so make it load and check again.',
  },
};

export const noteOnMissing = ({ type, url }: Failure): string =>
  `The ${lacks[type].noun} ${type === 'data' ? withoutQuery(url) : url} did not load.`;

export const gapOfMissing = (failure: Failure): Incomplete =>
  gap(lacks[failure.type].code, `${noteOnMissing(failure)} ${lacks[failure.type].advice}`);

export const gapOfPlaceholder = (startTag: string): Incomplete =>
  gap('still-loading', `The page was still loading, as ${startTag} shows. ${MORE_TIME}`);

const missingOf = ({ missing }: LoadFacts, publicUrlOf: PublicUrlOf): Failure[] =>
  missing
    .map((failure) => ({ ...failure, url: publicUrlOf(failure.url) }))
    .sort((one, other) => noteOnMissing(one).localeCompare(noteOnMissing(other), 'en'));

export function notesOnLoad({ load, isData }: Arrival, publicUrlOf: PublicUrlOf): string[] {
  const notes = missingOf(load, publicUrlOf)
    .filter(({ type }) => type !== 'data')
    .map(noteOnMissing);
  if (!load.isSettled) notes.push(NEVER_AT_REST);
  if (isData) notes.push(ONLY_DATA);
  return notes;
}

export function gapsOfLoad({ load, isData }: Arrival, publicUrlOf: PublicUrlOf): Incomplete[] {
  if (isData) return [gap('not-a-page', `${ONLY_DATA} Name a page, a sitemap or a feed.`)];
  const { placeholder, isSettled, unanswered, isBlank, missing } = load;
  const gaps = missingOf(load, publicUrlOf)
    .filter(({ isDispensable }) => !isDispensable)
    .map(gapOfMissing);
  if (placeholder) gaps.push(gapOfPlaceholder(placeholder));
  if (!isSettled && !missing.some(({ url }) => url === unanswered)) {
    const cause = unanswered ? ` It was waiting for ${publicUrlOf(withoutQuery(unanswered))}.` : '';
    gaps.push(gap('still-loading', `${NEVER_AT_REST}${cause} ${MORE_TIME}`));
  }
  if (isBlank && !placeholder)
    gaps.push(gap('empty-page', 'The page shows nothing, though it has scripts. Open it in a browser to see why.'));
  return gaps;
}
