import { digest } from '../../audit/fingerprint.js';
import { pageFact } from '../../page/facts.js';
import type { Page } from '../../page/page.js';
import {
  areAllRulesKnown,
  rulesIn,
  type StyleRule,
  sheetOf,
  sheetsOfDocument,
  styleRulesOf,
} from '../../probes/shared/in-page/style-rules.js';
import { selectorKeyOf } from '../styles/cascade/selector-key.js';

/** One selector of a rule whose conditions hold. */
export interface Candidate extends Pick<StyleRule, 'rule' | 'selector'> {
  order: number;
  /** The selector without its pseudo-element. */
  subject: string;
  pseudo: string;
  hasState: boolean;
  /** False in a layer, a container query or another rule. */
  isPlain: boolean;
}

/** Enough to find a rule in its sheet's text. */
export interface RuleRecord {
  /** The address of a linked sheet, or else the digest of an embedded one's text. */
  sheet: string;
  selectorKey: string;
  /** Its place among the sheet's rules that have its selectors, and their number. */
  nth: number;
  count: number;
  digest: string;
}

type Applicability = 'plain' | 'off' | 'unsure';

function applicabilityOf(rule: CSSRule, holds: (media: MediaList) => boolean): Applicability {
  let applicability: Applicability = rule instanceof CSSStyleRule && rule.cssRules.length === 0 ? 'plain' : 'unsure';
  for (let outer = rule.parentRule; outer; outer = outer.parentRule) {
    if (outer instanceof CSSMediaRule && !holds(outer.media)) return 'off';
    if (outer instanceof CSSSupportsRule && !CSS.supports(outer.conditionText)) return 'off';
    if (!(outer instanceof CSSMediaRule || outer instanceof CSSSupportsRule)) applicability = 'unsure';
  }
  for (let sheet = sheetOf(rule); sheet; sheet = sheet.parentStyleSheet) {
    const owner = sheet.ownerRule as CSSImportRule | null;
    if (!holds(owner?.media ?? sheet.media)) return 'off';
    // A sheet with a title may be an alternative that is not in use, and an adopted one has no source.
    if (owner ? owner.layerName !== null || owner.supportsText : sheet.title || !sheet.ownerNode)
      applicability = 'unsure';
  }
  return applicability;
}

/** What a scope or a namespace holds does not match by its selector alone. */
function isScoped({ parentRule }: CSSRule): boolean {
  return parentRule !== null && (parentRule.constructor.name === 'CSSScopeRule' || isScoped(parentRule));
}

function hasNamespace(sheet: CSSStyleSheet): boolean {
  const cssRules = rulesIn(sheet) ?? [];
  let at = 0;
  while (cssRules[at] instanceof CSSImportRule || cssRules[at] instanceof CSSLayerStatementRule) at++;
  return cssRules[at] instanceof CSSNamespaceRule;
}

/** Puts a `%` in the place of each pair of brackets and what it holds, from the innermost out. */
function withoutBrackets(selector: string): string {
  const shorter = selector.replace(/\([^()]*\)|\[[^\]]*\]/g, '%');
  return shorter === selector ? selector : withoutBrackets(shorter);
}

/** A class (with its dot) or else a tag that the subject must have, if that is plain to see. */
function indexKeyOf(subject: string): string {
  const hasEscapeOrString = /[\\"]/.test(subject.replace(/="[\w -]*"/g, ''));
  if (hasEscapeOrString) return '';
  const plain = withoutBrackets(subject.toLowerCase());
  const compound = plain.slice(plain.lastIndexOf(' ') + 1);
  return (/\.[\w-]+(?=[.:#%]|$)/.exec(compound) ?? /^[\w-]+(?=[.:#%]|$)/.exec(compound))?.[0] ?? '';
}

/** By that key. Null if the document has rules that can't be matched here. */
export const candidatesOf = pageFact((page): Map<string, Candidate[]> | null => {
  const rules = styleRulesOf(page).filter(({ tree }) => tree === document);
  if (!areAllRulesKnown() || sheetsOfDocument().some(hasNamespace)) return null;
  if (rules.some(({ rule }) => isScoped(rule))) return null;
  const media = new Map<string, boolean>();
  function holds({ mediaText }: MediaList): boolean {
    if (!media.has(mediaText)) media.set(mediaText, !mediaText || matchMedia(mediaText).matches);
    return media.get(mediaText) as boolean;
  }
  const byKey = new Map<string, Candidate[]>();
  for (const [order, { rule, selector }] of rules.entries()) {
    const applicability = applicabilityOf(rule, holds);
    if (applicability === 'off') continue;
    const [, before = '', part = ''] = /^(.*?)((?<!\\)::.*)?$/s.exec(selector) ?? [];
    const subject = before.replace(/(^|\s)$/, '$1*');
    const pseudo = part === '::-webkit-input-placeholder' ? '::placeholder' : part;
    const hasState = /:(hover|focus)/.test(subject);
    const key = indexKeyOf(subject);
    const alike = byKey.get(key) ?? [];
    byKey.set(key, alike);
    alike.push({ rule, selector, order, subject, pseudo, hasState, isPlain: applicability === 'plain' });
  }
  return byKey;
});

const rulesBySelectorOf = pageFact((page) => {
  const bySheet = new Map<CSSStyleSheet | null, Map<string, CSSRule[]>>();
  for (const rule of new Set(styleRulesOf(page).map(({ rule }) => rule))) {
    const bySelector = bySheet.get(rule.parentStyleSheet) ?? new Map<string, CSSRule[]>();
    const text = (rule as CSSStyleRule).selectorText;
    bySheet.set(rule.parentStyleSheet, bySelector.set(text, [...(bySelector.get(text) ?? []), rule]));
  }
  return bySheet;
});

const sheetNamesOf = pageFact(
  () => new Map(sheetsOfDocument().map((sheet) => [sheet, sheet.href ?? digest(sheet.ownerNode?.textContent ?? '')])),
);

export function recordOf(page: Page, rule: CSSStyleRule): RuleRecord {
  const { parentStyleSheet: sheet, selectorText, cssText } = rule;
  const sameSelector = rulesBySelectorOf(page).get(sheet)?.get(selectorText) ?? [];
  return {
    sheet: sheetNamesOf(page).get(sheetOf(rule) as CSSStyleSheet) ?? '',
    selectorKey: selectorKeyOf(selectorText),
    nth: sameSelector.indexOf(rule),
    count: sameSelector.length,
    digest: digest(cssText),
  };
}
