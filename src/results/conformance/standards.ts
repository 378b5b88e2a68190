import { OptionError } from '../../audit/selection.js';
import { msg, sentences } from '../../messages/message.js';
import { suggestion } from '../../rules/spelling.js';
import type { Version } from '../../standards/wcag-versions.js';
import { type Scope, type ScopeOptions, scopeOf } from './scope.js';

export const conformanceStandards = ['wcag', 'en-301-549', 'section-508'] as const;
export type ConformanceStandard = (typeof conformanceStandards)[number];

export interface ProductScopeOptions extends Omit<ScopeOptions, 'technique'> {
  /** `wcag` by default, `en-301-549` or `section-508`. */
  standard?: string;
}

export interface ProductScope extends Scope {
  standard: ConformanceStandard;
}

/** Each name with the version of WCAG that it fixes: EN 301 549 V3.2.1 in clause 9, and Section 508 in E205.4. */
const NAMES = new Map<string, { standard: ConformanceStandard; wcag?: Version }>([
  ['wcag', { standard: 'wcag' }],
  ['wcag-2.2', { standard: 'wcag', wcag: '2.2' }],
  ['wcag-2.1', { standard: 'wcag', wcag: '2.1' }],
  ['wcag-2.0', { standard: 'wcag', wcag: '2.0' }],
  ['en-301-549', { standard: 'en-301-549', wcag: '2.1' }],
  ['section-508', { standard: 'section-508', wcag: '2.0' }],
]);

const withoutSigns = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** EN 301 549 numbers each criterion as WCAG does, under its clause 9. */
export const clauseOf = (standard: ConformanceStandard, criterion: string): string =>
  standard === 'en-301-549' ? `9.${criterion}` : criterion;

/** Refuses a wrong call before any page is loaded. */
export function productScopeOf({
  standard: given = 'wcag',
  wcag,
  level,
  criterion,
}: ProductScopeOptions): ProductScope {
  const name = [...NAMES.keys()].find((each) => withoutSigns(each) === withoutSigns(String(given)));
  const named = NAMES.get(name ?? '');
  if (!named) {
    const hint = suggestion(String(given), conformanceStandards);
    throw new OptionError(
      sentences(msg`There is no standard "${given}".`, hint, msg`The standards are ${conformanceStandards}.`),
    );
  }
  const { standard } = named;
  const scope = scopeOf({ wcag: wcag ?? named.wcag, level, criterion });
  if (named.wcag && scope.asked.wcag !== named.wcag)
    throw new OptionError(msg`The standard ${name} takes WCAG ${named.wcag}, and not WCAG ${scope.asked.wcag}.`);
  if (standard !== 'wcag' && scope.asked.level !== 'AA')
    throw new OptionError(msg`The standard ${name} takes all the criteria of levels A and AA, and no other choice.`);
  return { ...scope, standard };
}
