import type { Translator } from '../locale/translator.js';
import type { Report } from '../site/report.js';
import { countOf } from './wording.js';

/** How many pages are incomplete and what to do, if any is. */
export function incompleteNoteOf(t: Translator, { pages }: Report): string[] {
  const { length } = pages.filter(({ incomplete }) => incomplete?.length);
  if (length === 0) return [];
  const advice = t('Deal with the reason given for each, or add --require-complete to fail such a run.');
  return [`${t('Incomplete: {0}.', countOf(t, length, 'page'))} ${advice}`];
}
