import { published } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import { ELEMENT_NODE, safely } from '../page/dom.js';
import type { PageElement } from '../page/element.js';
import { Page } from '../page/page.js';

export function modelOf(element: Element, caller: string): PageElement {
  if (!element || typeof element !== 'object' || safely(element).nodeType !== ELEMENT_NODE) {
    throw new TypeError(
      published(msg`${caller}() takes an element, but was given ${element === null ? 'null' : typeof element}.`),
    );
  }
  return new Page(element).elementOf(element);
}

/** The element's ARIA role, or null if it has none. Synonyms come out as `img`, `none` and `list`. */
export function roleOf(element: Element): string | null {
  return modelOf(element, 'roleOf').role;
}

/** The element's accessible name. It is empty for a hidden element. */
export function nameOf(element: Element): string {
  return modelOf(element, 'nameOf').name;
}

/** The element's accessible description. */
export function descriptionOf(element: Element): string {
  return modelOf(element, 'descriptionOf').description;
}
