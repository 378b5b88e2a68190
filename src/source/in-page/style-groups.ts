import { digest } from '../../audit/fingerprint.js';
import { pageAtRest } from '../../browser/in-page/session.js';
import { listOf } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { inheritedFact, pageFact } from '../../page/facts.js';
import type { Page } from '../../page/page.js';
import { tokens } from '../../page/strings.js';
import {
  keysByRules,
  type StyleRule,
  sheetsOfDocument,
  styleRulesOf,
} from '../../probes/shared/in-page/style-rules.js';
import type { Styled } from '../../rules/fixes.js';
import { numberOf } from './elements.js';
import { hasStylesInMarkup } from './lineage.js';

// Asking the browser for an element's rules is slow, so it is asked about one element of each group.

/** Elements that the same rules style, in one state. `element` is the first of them. */
export interface StyleGroup extends Styled<number> {
  /** The pseudo-classes to force, by the number of the element. */
  forced: [element: number, pseudoClasses: string[]][];
  /** The numbers of the element and its ancestors, from the inside out, or -1 for each that has no style attribute. */
  styled: number[];
}

const ruleKeysOf = pageFact((page) => {
  const seen = new Set<string>();
  const distinct: StyleRule[] = [];
  for (const rule of styleRulesOf(page)) {
    if (rule.tree === document) {
      if (seen.has(rule.selector)) continue;
      seen.add(rule.selector);
    }
    distinct.push(rule);
  }
  return { rules: distinct, byElement: keysByRules(page, distinct), chains: new Map<string, number>() };
});

const STYLING_ATTRIBUTES = ['style', 'color', 'bgcolor', 'fill', 'text'];

/** The same for elements that the same rules match, and whose ancestors pass on the same. */
const chainOf = inheritedFact<number>((element, ofParent = 0) => {
  const { byElement, chains } = ruleKeysOf(element.page);
  const isOwn = STYLING_ATTRIBUTES.some((name) => element.has(name)) || element.order < 0;
  const own = isOwn ? `#${element.id}` : byElement.get(element);
  // An ancestor's tag is found by its depth, so all of a group must then have the same ancestry.
  if (!own && element.tag !== 'a' && !hasStylesInMarkup(pageAtRest())) return ofParent;
  const key = `${ofParent} ${own}`;
  if (!chains.has(key)) chains.set(key, chains.size + 1);
  return chains.get(key) as number;
});

function forcedFor(element: PageElement, state: Styled['state']): StyleGroup['forced'] {
  const forced: StyleGroup['forced'] = [];
  let hasFocus = false;
  for (let next: PageElement | null = element; state && next; next = next.parent) {
    if (state === 'hover') forced.push([numberOf(next.node), ['hover']]);
    else if (hasFocus) forced.push([numberOf(next.node), ['focus-within']]);
    else if (next.isFocusable) forced.push([numberOf(next.node), ['focus', 'focus-visible', 'focus-within']]);
    hasFocus = forced.length > 0;
  }
  return forced;
}

function styledAround(element: PageElement): number[] {
  const numbers: number[] = [];
  for (let next: PageElement | null = element; next; next = next.parent)
    numbers.push(next.has('style') ? numberOf(next.node) : -1);
  return numbers;
}

const groupsOf = pageFact(() => ({ groups: [] as StyleGroup[], numbers: new Map<string, number>() }));

export function styleGroupNumberOf({ element, state, pseudo }: Styled): number {
  const { groups, numbers } = groupsOf(pageAtRest());
  const { page, tag, style, parent } = element;
  const hasOwnRules = !parent || chainOf(element) !== chainOf(parent);
  // The colour and the class tell groups apart where a sheet could not be read.
  const key = `${page === pageAtRest() ? chainOf(element) : `n${numberOf(element.node)}`} ${hasOwnRules} ${tag} ${element.attribute('class')} ${style.color} ${state} ${pseudo}`;
  if (!numbers.has(key)) {
    numbers.set(key, groups.length);
    const number = numberOf(element.node);
    groups.push({ element: number, state, pseudo, forced: forcedFor(element, state), styled: styledAround(element) });
  }
  return numbers.get(key) as number;
}

export const describeStyleGroups = (): StyleGroup[] => groupsOf(pageAtRest()).groups;

export const isSheetLinked = (address: string): boolean => sheetsOfDocument().some(({ href }) => href === address);

/** The same on any page for an element that the same rules of the same sheets style. */
export const siteWideKeyOf = inheritedFact<string>((element, ofParent = sheetsKeyOf(element.page)) => {
  const { byElement, rules } = ruleKeysOf(element.page);
  if (STYLING_ATTRIBUTES.some((name) => /color|fill|background|--|^#|^\w+$/.test(element.attribute(name) ?? '')))
    return `${location.href} ${element.id}`;
  const selectors = tokens(byElement.get(element)).map((index) => rules[Number(index)]?.selector);
  return selectors.length > 0 ? digest(`${ofParent} ${selectors}`) : ofParent;
});

/** A page's own rules for colours are another source than the same rules on another page. */
function sheetsKeyOf(page: Page): string {
  const hasOwn = page.withTag('style').some(({ dom }) => /color|background/.test(dom.textContent ?? ''));
  return hasOwn ? location.href : `${listOf(document.styleSheets).map(({ href }) => href)}`;
}
