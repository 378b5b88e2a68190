import type { PageElement } from '../../page/element.js';
import { pseudoStyleOf } from '../../page/generated-content.js';
import { partsOf } from '../../probes/shared/in-page/model.js';
import { textOf } from './survey.js';

const MOST_PARTS = 12;
const PROPERTIES = (
  'color background-color background-image border-color border-bottom-width box-shadow font-weight ' +
  'outline-style outline-color text-decoration-line fill opacity visibility transform translate left justify-content'
).split(' ');

const paintOf = (style: CSSStyleDeclaration): string => PROPERTIES.map((name) => style.getPropertyValue(name)).join();

/** The wave that a click sends through a button is no state of it. */
export const isRipple = (part: PageElement): boolean =>
  /ripple|wave/i.test(part.attribute('class') ?? '') && !part.isFocusable;

/** How a control is drawn, with its icon. `isOwn` leaves out the items that an item holds. */
export function lookOf(element: PageElement, isOwn: (part: PageElement) => boolean = () => true): string {
  const parts = partsOf(element, MOST_PARTS).filter((part) => isOwn(part) && !isRipple(part));
  const looks = parts.map((part) => {
    const drawn = (['::before', '::after'] as const).flatMap((pseudo) => pseudoStyleOf(part, pseudo) ?? []);
    const picture = ['d', 'src', 'href'].map((name) => part !== element && part.attribute(name));
    return [paintOf(part.style), drawn.map((style) => style.content + paintOf(style)), picture, textOf(part)].join();
  });
  return looks.join('|');
}
