import { digest } from '../../audit/fingerprint.js';
import { pageAtRest } from '../../browser/in-page/session.js';
import { listOf } from '../../page/dom.js';
import { pageFact } from '../../page/facts.js';
import {
  classesOf,
  classLackedFor,
  rulesIn,
  selectorsIn,
  sheetsOfDocument,
  shortlistsOf,
} from '../../probes/shared/in-page/style-rules.js';

/** The places of a sheet's rules, by a class that a page must have for them to match. `ANY_PAGE` lists the others. */
export type Outline = [name: string, places: number[]][];

const ANY_PAGE = '';
const LEAST_RULES = 500;
const SAMPLES = 32;

/** By a name that changes with the sheet, as a script may have added rules to it or removed some. */
const largeSheetsOf = pageFact(() => {
  const named = new Map<string, { sheet: CSSStyleSheet; rules: CSSRuleList }>();
  for (const sheet of sheetsOfDocument()) {
    const rules = rulesIn(sheet);
    if (!sheet.href || !rules || rules.length < LEAST_RULES) continue;
    const samples = Array.from(
      { length: SAMPLES + 1 },
      (_, at) => rules[Math.floor((at * (rules.length - 1)) / SAMPLES)]?.cssText,
    );
    named.set(`${sheet.href} ${rules.length} ${digest(`${samples}`)}`, { sheet, rules });
  }
  return named;
});

export function describeLargeSheets(): { names: string[]; classes: string[] } {
  const names = [...largeSheetsOf(pageAtRest()).keys()];
  return { names, classes: names.length > 0 ? [ANY_PAGE, ...classesOf(pageAtRest())] : [] };
}

/** A rule goes under a class that this page lacks, as the site's other pages are likely to lack it too. */
export function outlineSheet(name: string): Outline {
  const classes = classesOf(pageAtRest());
  const byClass = new Map<string, Set<number>>();
  function file(rule: CSSRule, place: number): void {
    const under = (key = ANY_PAGE): unknown => byClass.set(key, (byClass.get(key) ?? new Set<number>()).add(place));
    if (rule instanceof CSSStyleRule)
      for (const each of selectorsIn(rule.selectorText)) under(classLackedFor(each, classes));
    else if (rule instanceof CSSGroupingRule) for (const inner of listOf(rule.cssRules)) file(inner, place);
    else if (rule instanceof CSSImportRule) under();
  }
  listOf(largeSheetsOf(pageAtRest()).get(name)?.rules ?? []).forEach(file);
  return [...byClass].map(([key, places]) => [key, [...places]]);
}

export function shortlistRules(lists: [name: string, places: number[]][]): void {
  for (const [name, places] of lists) {
    const large = largeSheetsOf(pageAtRest()).get(name);
    if (large)
      shortlistsOf(pageAtRest()).set(
        large.sheet,
        places.map((place) => large.rules[place] as CSSRule),
      );
  }
}
