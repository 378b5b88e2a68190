// Reading all of a framework's selectors takes longer than a page's audit. So a large sheet is outlined once, and each
// state of each page that uses it reads only the rules that its classes call for.

import { digest } from '../../../audit/fingerprint.js';
import { listOf } from '../../../page/dom.js';
import { classLackedFor, selectorsIn } from './selector-classes.js';

export interface SheetOutline {
  address: string;
  /** It changes with the sheet, as a script may have added rules to it or removed some. */
  stamp: string;
  /** The places of the rules, by a class that a page must have for them to match. `ANY_PAGE` lists the others. */
  places: [name: string, places: number[]][];
}

const ANY_PAGE = '';
const LEAST_RULES = 500;
const SAMPLES = 32;

/** By address. They hold in every state of the document. */
const outlines = new Map<string, SheetOutline>();
const madeHere: SheetOutline[] = [];

function stampOf(rules: CSSRuleList): string {
  const samples = Array.from(
    { length: SAMPLES + 1 },
    (_, at) => rules[Math.floor((at * (rules.length - 1)) / SAMPLES)]?.cssText,
  );
  return `${rules.length} ${digest(`${samples}`)}`;
}

/** A rule goes under a class that this page lacks, as the site's other pages are likely to lack it too. */
function placesIn(rules: CSSRuleList, classes: ReadonlySet<string>): SheetOutline['places'] {
  const byClass = new Map<string, number[]>();
  function fileUnder(name: string, place: number): void {
    const places = byClass.get(name);
    if (!places) byClass.set(name, [place]);
    else if (places.at(-1) !== place) places.push(place);
  }
  function file(rule: CSSRule, place: number): void {
    if (rule instanceof CSSStyleRule)
      for (const each of selectorsIn(rule.selectorText)) fileUnder(classLackedFor(each, classes) ?? ANY_PAGE, place);
    else if (rule instanceof CSSGroupingRule) for (const inner of listOf(rule.cssRules)) file(inner, place);
    else if (rule instanceof CSSImportRule) fileUnder(ANY_PAGE, place);
  }
  listOf(rules).forEach(file);
  return [...byClass];
}

function outlineOf(address: string, rules: CSSRuleList, classes: ReadonlySet<string>): SheetOutline {
  const stamp = stampOf(rules);
  const known = outlines.get(address);
  if (known?.stamp === stamp) return known;
  const outline = { address, stamp, places: placesIn(rules, classes) };
  outlines.set(address, outline);
  if (!known) madeHere.push(outline);
  return outline;
}

/** The rules of a sheet, without most of those that can't match a page with these classes. */
export function rulesWorthReading(
  address: string | null,
  rules: CSSRuleList,
  classes: ReadonlySet<string>,
): ArrayLike<CSSRule> {
  if (!address || rules.length < LEAST_RULES) return rules;
  const called = outlineOf(address, rules, classes).places.filter(([name]) => name === ANY_PAGE || classes.has(name));
  const places = new Set(called.flatMap(([, each]) => each));
  return [...places].sort((one, other) => one - other).map((place) => rules[place] as CSSRule);
}

export function receiveOutlines(given: SheetOutline[]): void {
  for (const outline of given) outlines.set(outline.address, outline);
}

/** Those of sheets for which none was received. */
export const takeNewOutlines = (): SheetOutline[] => madeHere.splice(0);
