import { lastingId } from '../../audit/place.js';
import { STEP_INSIDE, selectorOf } from '../../audit/selector.js';
import type { PageElement } from '../../page/element.js';
import { isVisible } from '../../page/layout/clipping.js';
import type { Page } from '../../page/page.js';
import { labelsOf } from '../../page/references.js';
import { escapeIdentifier, flatten } from '../../page/strings.js';
import { leadingTextOf, renderedTextOf } from '../../page/text.js';
import { isShown } from '../../page/visibility.js';
import type { Locator } from '../effect.js';

const LONGEST_NAME = 120;
const LONGEST_TEXT = 40;
/** No one would call an element by these. */
const UNTELLING_ROLES = /^(generic|none|paragraph|strong|emphasis|code|time|mark|subscript|superscript)$/;

const roleOf = ({ role }: PageElement): string | undefined => (role && !UNTELLING_ROLES.test(role) ? role : undefined);

/** The browser parts the words of separate boxes, but knows nothing of a component's slots. */
const shownTextOf = (element: PageElement): string =>
  (element.end - element.order < 50 && flatten(renderedTextOf(element.node))) || leadingTextOf(element, LONGEST_TEXT);

/** What a person would call it: its name, or else the words that it shows. */
export function labelOf(element: PageElement): string {
  if (!element.hasName && /^(select|textarea)$/.test(element.tag)) return '';
  const name = element.hasName ? element.name : shownTextOf(element).slice(0, LONGEST_TEXT);
  return flatten(name.slice(0, LONGEST_NAME));
}

/** A step must work on another load, where an id that a script has made up may be another. */
function lastingSelectorOf(element: PageElement): string {
  const usual = selectorOf(element);
  const steps: string[] = [];
  let hasMadeUpId = false;
  for (let next: PageElement | null = element; next?.tree === document; next = next.parent) {
    const [id, role] = [next.attribute('id'), next.explicitRole];
    if (id && lastingId(id)) return hasMadeUpId ? [`#${escapeIdentifier(id)}`, ...steps].join(' > ') : usual;
    hasMadeUpId ||= Boolean(id) && usual.startsWith(`#${escapeIdentifier(id ?? '')}`);
    const isAnchor =
      role !== null && document.querySelectorAll(`[role="${role}"]`).length === 1 && next.keyword('role') === role;
    if (isAnchor || next.tag === 'body')
      return hasMadeUpId ? [isAnchor ? `[role="${role}"]` : 'body', ...steps].join(' > ') : usual;
    const { tag, dom } = next;
    const rank = next.parent?.childElements.filter((each) => each.tag === tag).indexOf(next) ?? 0;
    steps.unshift(`${escapeIdentifier(dom.localName)}:nth-of-type(${rank + 1})`);
  }
  return usual;
}

export function locatorOf(element: PageElement): Locator {
  const [role, name] = [roleOf(element), labelOf(element)];
  return { selector: lastingSelectorOf(element), ...(role && { role }), ...(name && { name }) };
}

export function selectedBy(selector: string, page: Page): PageElement | undefined {
  let element: PageElement | undefined;
  for (const step of selector.split(STEP_INSIDE)) {
    const node = (element ? element.shadowRoot : document)?.querySelector(step);
    if (!node) return undefined;
    element = page.elementOf(node);
  }
  return element;
}

const canBeUsed = (element: PageElement): boolean =>
  isVisible(element) || (isShown(element) && [...element.childElements, ...labelsOf(element)].some(isVisible));

/**
 * A selector may hold an id that is made up on each load, and a fix may give an element a name or another tag. So either
 * is enough, and both together are best.
 */
export function elementAt({ selector, role, name = '' }: Locator, page: Page): PageElement | undefined {
  const selected = selectedBy(selector, page);
  const isShownThere = selected !== undefined && isShown(selected);
  if (isShownThere && labelOf(selected) === name) return selected;
  const kin = role ? page.withRole(role) : page.all.filter((each) => each.isRendered && each.childElements.length < 5);
  const namesakes = kin.filter((each) => canBeUsed(each) && labelOf(each) === name);
  if (name && namesakes.length > 0) return role ? namesakes[0] : namesakes.at(-1);
  if (isShownThere) return selected;
  if (!name) return role && namesakes.length === 1 ? namesakes[0] : undefined;
  return page.withRole('button', 'link').find((each) => canBeUsed(each) && labelOf(each) === name);
}
