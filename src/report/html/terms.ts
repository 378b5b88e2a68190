import type { Kind } from '../../audit/grouping.js';
import { figure } from '../../messages/counted.js';
import type { Translator } from '../../messages/translator.js';
import type { Cause } from '../../results/report.js';
import { criteria } from '../../standards/wcag.js';

export const kindName = (t: Translator, kind: Kind): string =>
  kind === 'error' ? t('Error') : kind === 'question' ? t('Question') : t('Warning');

export const impactName = (t: Translator, impact: Cause['impact']): string =>
  ({ critical: t('Critical'), serious: t('Serious'), moderate: t('Moderate'), minor: t('Minor') })[impact];

export const effortName = (t: Translator, effort: Cause['effort']): string =>
  ({ low: t('Automatic fix'), medium: t('Fix to review'), high: t('Fix by hand') })[effort];

export const findingCount = (t: Translator, count: number): string =>
  count === 1 ? t('1 finding') : t('{0} findings', figure(count));

export const pageCount = (t: Translator, count: number): string =>
  count === 1 ? t('1 page') : t('{0} pages', figure(count));

export const criterionName = (t: Translator, id: string): string =>
  `${id} ${t.text(criteria.get(id)?.title ?? '')}`.trim();
