import type { PageElement } from '../../../page/element.js';
import { inheritedFact, pageFact } from '../../../page/facts.js';
import type { Page } from '../../../page/page.js';
import { splitValue } from '../../../page/strings.js';
import { keysByRules, pseudoElementOf, type StyleRule, styleRulesOf } from '../../shared/in-page/style-rules.js';

// What the style sheets say of focus. It sorts stops into looks, of which one stop each is then tried.

const focusRulesOf = pageFact((page) =>
  styleRulesOf(page).filter(
    ({ selector, declarations }) => selector.includes(':focus') || /(^| )(outline|all:)/.test(declarations),
  ),
);
const keysOf = pageFact((page) => keysByRules(page, focusRulesOf(page)));

/** The same for the elements that the same rules about focus match. */
export const focusRulesKeyOf = (element: PageElement): string | undefined => keysOf(element.page).get(element);

/** Turns `a:focus + b` into `a:focus:has(+ b)`: from what the rule styles to what sets it off. */
function triggerOf({ selector }: StyleRule): string {
  const parts = splitValue(selector.replace(/::(?!slotted).*/s, ':is(*)'), ' ');
  const end = parts.findIndex((part) => part.includes(':focus')) + 1;
  const rest = parts.slice(end).join(' ');
  return parts.slice(0, end).join(' ') + (rest && !rest.includes(':has(') ? `:has(${rest})` : '');
}

const triggersOf = pageFact((page) => {
  const rules = farRulesOf(page).map((rule) => ({ ...rule, selector: triggerOf(rule) }));
  const isFromWithin = ({ selector }: StyleRule): boolean => /:focus-within|:has\(.*:focus/.test(selector);
  return { own: keysByRules(page, rules), within: keysByRules(page, rules.filter(isFromWithin)) };
});

const triggersAround = inheritedFact<string>((element, ofParent = '') => {
  const key = triggersOf(element.page).within.get(element);
  return key && !ofParent.endsWith(key) ? ofParent + key : ofParent;
});

/** The same for the stops whose focus sets off the same rules about other elements, such as their labels. */
export const farRulesKeyOf = (stop: PageElement): string =>
  `${triggersOf(stop.page).own.get(stop)}/${triggersAround(stop)}`;

/** The present values of all that those rules set on a stop, but for rings, which have many ways to be absent. */
export function focusStylesOf(stop: PageElement): string {
  const rules = (focusRulesKeyOf(stop)?.trim().split(' ') ?? []).map((index) => focusRulesOf(stop.page)[Number(index)]);
  const names = rules.flatMap((rule) => rule?.declarations.match(/(?<=^|; )[\w-]+(?=:)/g) ?? []);
  const style = getComputedStyle(stop.dom);
  return names.flatMap((name) => (/^(outline|box-shadow)/.test(name) ? [] : style.getPropertyValue(name))).join();
}

const OWN_FOCUS = /^(?:(?!:focus).)*(?::focus(?:-visible)?(?![\w-])[^\s>+~:)]*)+$/;

const farRulesOf = pageFact((page): StyleRule[] =>
  focusRulesOf(page).filter(
    ({ selector }) => selector.includes(':focus') && (!OWN_FOCUS.test(selector) || pseudoElementOf(selector)),
  ),
);

/** How many elements each rule matches now, of those by which focus styles anything but the element that has it. */
export function farMatchesOf(page: Page): string {
  const countOf = ({ tree, selector }: StyleRule): number => {
    try {
      return tree.querySelectorAll(selector.replace(/::.*/s, ':is(*)')).length;
    } catch {
      return 0;
    }
  };
  return farRulesOf(page).map(countOf).join();
}
