import type { Finding } from '../audit/finding.js';
import type { Kind } from '../audit/grouping.js';
import { countedOf, type Noun } from '../messages/counted.js';
import type { Translator } from '../messages/translator.js';
import { routeOf } from '../page/addresses.js';
import type { Place } from '../results/causes.js';
import type { PageReport } from '../results/report.js';
import { nameOfStory } from '../storybook/wording.js';
import { wayToFinding } from './state-wording.js';

const PAGES_NAMED = 3;

export const countOf = (t: Translator, count: number, noun: Noun): string => t.text(countedOf(count, noun));

export const countsOf = (t: Translator, tally: Record<Kind, number>): string =>
  t(
    '{0}, {1} and {2}',
    countOf(t, tally.error, 'error'),
    countOf(t, tally.warning, 'warning'),
    countOf(t, tally.question, 'question'),
  );

export const labelOf = (t: Translator, kind: Kind): string =>
  ({ error: t('error'), warning: t('warning'), question: t('question') })[kind];

export const addressOf = ({ file, url }: Pick<PageReport, 'file' | 'url'>): string =>
  file === undefined ? url : file + routeOf(url);

export const nameOf = (page: Pick<PageReport, 'file' | 'url' | 'story'>): string =>
  page.story ? nameOfStory(page.story) : addressOf(page);

export const pagesOf = (places: readonly Place[]): PageReport[] => [...new Set(places.map(({ page }) => page))];

/** Such as "12 places on 3 pages". */
export const extentOf = (t: Translator, places: readonly Place[], noun: Noun): string =>
  t('{0} on {1}', countOf(t, places.length, noun), countOf(t, pagesOf(places).length, 'page'));

/** The first few by name. */
export function listOfPages(t: Translator, pages: readonly PageReport[], show: (name: string) => string): string {
  const names = pages.slice(0, PAGES_NAMED).map(nameOf).map(show).join(', ');
  const rest = pages.length - PAGES_NAMED;
  return rest > 0 ? t('{0} and {1}', names, countOf(t, rest, 'morePage')) : names;
}

/** Why a page was not checked, and then which page holds the link to it. */
export const troubleWith = (t: Translator, { error = '', linkedFrom }: PageReport): string[] =>
  linkedFrom === undefined ? [error] : [error, t('Linked from {0}', linkedFrom)];

export const gapsOf = ({ incomplete = [] }: Pick<PageReport, 'incomplete'>): string[] =>
  incomplete.map(({ message }) => message);

/** What is also a gap is said there, with its advice. */
export const isBesideGaps = (page: Pick<PageReport, 'incomplete'>, remark: string): boolean =>
  !gapsOf(page).some((message) => message.startsWith(remark));

export function notesOn(t: Translator, page: Pick<PageReport, 'notes' | 'redirectedTo' | 'incomplete'>): string[] {
  const notes = (page.notes ?? []).filter((note) => isBesideGaps(page, note));
  return page.redirectedTo ? [t('It led to {0}, which was checked in its place.', page.redirectedTo), ...notes] : notes;
}

export const modelAnswersOf = (t: Translator, count: number): string =>
  t('A model, and no person, has answered {0}.', countOf(t, count, 'question'));

/** What is said of a page as a whole, for a format that has only rows. */
export function remarksOnPage(
  t: Translator,
  page: PageReport,
): { kind: 'unchecked' | 'incomplete' | 'answers'; text: string }[] {
  return [
    ...(page.error === undefined ? [] : [{ kind: 'unchecked', text: troubleWith(t, page).join(' ') } as const]),
    ...gapsOf(page).map((text) => ({ kind: 'incomplete', text }) as const),
    ...(page.answeredByModel ? [{ kind: 'answers', text: modelAnswersOf(t, page.answeredByModel) } as const] : []),
  ];
}

export const seenInOf = (t: Translator, finding: Finding): string[] => [
  ...wayToFinding(t, finding),
  ...(finding.seenIn ? [t('Seen only at {0}.', finding.seenIn.join(', '))] : []),
];

export function fixLabelOf(t: Translator, { safe, verified }: NonNullable<Finding['fix']>): string {
  if (verified) return safe ? t('verified fix:') : t('verified suggestion:');
  return safe ? t('fix:') : t('suggestion:');
}
