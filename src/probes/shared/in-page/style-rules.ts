import type { Tree } from '../../../browser/in-page/animations.js';
import { treesOf } from '../../../browser/in-page/document-audit.js';
import { listOf, selectAll } from '../../../page/dom.js';
import type { PageElement } from '../../../page/element.js';
import { pageFact } from '../../../page/facts.js';
import type { Page } from '../../../page/page.js';
import { tokens } from '../../../page/strings.js';
import { classLackedFor, selectorsIn } from './selector-classes.js';
import { rulesWorthReading } from './sheet-outlines.js';

// The style sheets say where to look. They never decide a verdict, so a rule that is read too widely does no harm.

/** One selector of a style rule. */
export interface StyleRule {
  tree: Tree;
  selector: string;
  declarations: string;
  /** The media queries around it. */
  media: string;
  rule: CSSRule;
}

/** Copies of the sheets that a script may not read, by address. They hold in every state of the document. */
const copies = new Map<string, { sheet: CSSStyleSheet; isWhole: boolean }>();

export function rulesIn(sheet: CSSStyleSheet | null): CSSRuleList | undefined {
  try {
    return sheet?.cssRules;
  } catch {
    return copies.get(sheet?.href ?? '')?.sheet.cssRules;
  }
}

/** The document's sheets, with those that they import. */
export function sheetsOfDocument(): CSSStyleSheet[] {
  const sheets: (CSSStyleSheet | null)[] = listOf(document.styleSheets);
  for (const sheet of sheets) {
    const rules = rulesIn(sheet);
    for (let at = 0; rules?.[at] instanceof CSSImportRule; at++) sheets.push((rules[at] as CSSImportRule).styleSheet);
  }
  return sheets.filter((sheet) => sheet !== null);
}

export const sheetAddresses = (): string[] => sheetsOfDocument().flatMap(({ href }) => href ?? []);

/** The addresses of the sheets of other origins, which a script may not read. */
export const unreadableSheets = (): string[] =>
  sheetsOfDocument().flatMap((sheet) => (sheet.href && !rulesIn(sheet) ? sheet.href : []));

/** A text is null if the browser no longer has it. */
export function copySheets(texts: Record<string, string | null>): void {
  for (const [address, text] of Object.entries(texts)) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text ?? '');
    // A copy goes without its imports.
    copies.set(address, { sheet, isWhole: text !== null && !/@(import|namespace)/i.test(text) });
  }
}

export const areAllRulesKnown = (): boolean =>
  [...copies.values()].every(({ isWhole }) => isWhole) && unreadableSheets().length === 0;

/** The document's own sheet, also for a rule of a copy. */
export function sheetOf({ parentStyleSheet: sheet }: CSSRule): CSSStyleSheet | null {
  const address = sheet && !sheet.ownerNode && !sheet.href && [...copies].find(([, copy]) => copy.sheet === sheet)?.[0];
  return (address && sheetsOfDocument().find(({ href }) => href === address)) || sheet;
}

/** In lower case. */
export const classesOf = pageFact((page): Set<string> => {
  const classes = new Set<string>();
  for (const value of new Set(page.all.map((element) => element.attribute('class')))) {
    for (const name of tokens(value)) classes.add(name.toLowerCase());
  }
  return classes;
});

export const styleRulesOf = pageFact((page): StyleRule[] => {
  const classes = classesOf(page);
  const found: StyleRule[] = [];

  function worthReadingIn(sheet: CSSStyleSheet | null): ArrayLike<CSSRule> | undefined {
    const rules = rulesIn(sheet);
    return rules && rulesWorthReading(sheet?.href ?? null, rules, classes);
  }

  function read(rules: ArrayLike<CSSRule> | undefined, tree: Tree, media: string, outer?: string): void {
    for (const rule of listOf(rules ?? [])) {
      if (rule instanceof CSSStyleRule) {
        const text = outer ? rule.selectorText.replaceAll('&', outer) : rule.selectorText;
        const selectors = selectorsIn(text).filter((each) => !classLackedFor(each, classes));
        if (selectors.length === 0) continue;
        const declarations = rule.style.cssText;
        for (const selector of selectors) {
          found.push({ tree, selector, declarations, media, rule });
          read(rule.cssRules, tree, media, selector);
        }
      } else if (rule instanceof CSSImportRule)
        read(worthReadingIn(rule.styleSheet), tree, `${media} ${rule.media.mediaText}`);
      else if (rule instanceof CSSMediaRule) read(rule.cssRules, tree, `${media} ${rule.conditionText}`, outer);
      else if (rule instanceof CSSGroupingRule) read(rule.cssRules, tree, media, outer);
      else if (outer && 'style' in rule) {
        found.push({ tree, selector: outer, declarations: (rule as CSSStyleRule).style.cssText, media, rule });
      }
    }
  }

  for (const tree of treesOf(page)) {
    for (const sheet of [...listOf(tree.styleSheets), ...tree.adoptedStyleSheets]) {
      if (!sheet.disabled) read(worthReadingIn(sheet), tree, sheet.media.mediaText);
    }
  }
  return found;
});

const STATE = /(?<!\\):(?:hover|focus(?:-visible|-within)?)(?![\w-])/g;
const NEGATED_STATE = /:not\((?::(?:hover|focus(?:-visible|-within)?)(?:, )?)+\)/g;

export const pseudoElementOf = (selector: string): string => /::(?!slotted)[\w-]+/.exec(selector)?.[0] ?? '';

/** The selector for the elements that it styles when they are hovered or focused, or whose pseudo-elements it styles. */
export function inAnyState(selector: string): string {
  return selector
    .replace(NEGATED_STATE, ':is(*)')
    .replace(STATE, ':is(*)')
    .replace(/::(?!slotted).*/s, ':is(*)');
}

export function matchedBy({ tree, selector }: Pick<StyleRule, 'tree' | 'selector'>, page: Page): PageElement[] {
  const { host } = tree as ShadowRoot;
  const ofHost = /^:host(?:\((.*)\))?(?::is\(\*\))*$/.exec(inAnyState(selector));
  try {
    if (ofHost) return host?.matches(ofHost[1] ?? '*') ? [page.elementOf(host)] : [];
    return selectAll(tree, inAnyState(selector)).map((node) => page.elementOf(node));
  } catch {
    return [];
  }
}

/** The elements that a style sheet or a `style` attribute gives a declaration of this pattern. */
export function styledWith(page: Page, pattern: RegExp): Set<PageElement> {
  const inline = page.withAttribute('style').filter((element) => pattern.test(element.attribute('style') ?? ''));
  const rules = styleRulesOf(page).filter(
    ({ declarations, selector }) => pattern.test(declarations) && !pseudoElementOf(selector),
  );
  return new Set(inline.concat(rules.flatMap((rule) => matchedBy(rule, page))));
}

/** For each element, a key that is the same for all that the same ones of these rules match. */
export function keysByRules(page: Page, rules: readonly StyleRule[]): Map<PageElement, string> {
  const keys = new Map<PageElement, string>();
  for (const [index, rule] of rules.entries()) {
    for (const element of matchedBy(rule, page)) keys.set(element, `${keys.get(element) ?? ''} ${index}`);
  }
  return keys;
}
