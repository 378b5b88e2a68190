import type { PageElement } from '../page/element.js';
import { closestFact } from '../page/facts.js';
import { writtenClassesOf } from '../page/generated-names.js';
import { escapeIdentifier } from '../page/strings.js';

// Selectors for new style rules. Unlike a finding's, they are meant to match all that is like an element, on any page.

/** Classes of a passing state, of spacing and layout, and utilities with a number or a variant. */
const UNTELLING =
  /^(active|open|show|current|selected|first|last|odd|even|clearfix|row|col(-.*)?|(is|has|js|d|[mp][trblxyse]?)-.*)$|\d|[^\w-]/;

const tellingClassOf = (element: PageElement): string | undefined =>
  writtenClassesOf(element.attribute('class')).find((name) => !UNTELLING.test(name));

/** Such as `a.reference`. */
export function kindSelectorOf(element: PageElement): string {
  const name = tellingClassOf(element);
  return escapeIdentifier(element.dom.localName) + (name ? `.${escapeIdentifier(name)}` : '');
}

const landmarkTags = /^(aside|dialog|footer|form|header|main|nav|table)$/;
const componentAround = closestFact(
  (element) =>
    landmarkTags.test(element.tag) ||
    (!/^(body|html|span|li|p)$/.test(element.tag) && tellingClassOf(element) !== undefined),
);

/** A selector for the element's like in the component that holds it, or in `scope`. Such as `div.sidebar li > a`. */
export function styleSelectorOf(element: PageElement, scope?: PageElement | null): string {
  const { parent, tree } = element;
  const own = kindSelectorOf(element);
  const around = scope ?? (parent && componentAround(parent));
  const isTold = parent?.tree === tree && (parent === around || /^(li|dt|dd|td|th|p)$/.test(parent.tag));
  const near = isTold ? `${parent === around ? kindSelectorOf(parent) : parent.tag} > ${own}` : own;
  return around && around !== parent && around !== element && around.tree === tree
    ? `${kindSelectorOf(around)} ${near}`
    : near;
}
