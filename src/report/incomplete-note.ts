import { coded } from '../messages/coded.js';
import { figure } from '../messages/counted.js';
import type { Translator } from '../messages/translator.js';
import type { Report } from '../results/report.js';
import { tallyOf } from './tally.js';

/** How many pages are incomplete, if any is. */
export function incompleteCountOf(t: Translator, report: Report): string[] {
  const { incomplete } = tallyOf(report);
  if (incomplete === 0) return [];
  return [incomplete === 1 ? t('1 page is incomplete.') : t('{0} pages are incomplete.', figure(incomplete))];
}

/** The same, with what to do. */
export function incompleteNoteOf(t: Translator, report: Report): string[] {
  const advice = t.text(coded('require-complete', 'Follow the advice given for each, and check again.'));
  return incompleteCountOf(t, report).map((count) => `${count} ${advice}`);
}
