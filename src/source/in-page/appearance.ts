import { pageAtRest } from '../../browser/in-page/session.js';
import { parseColour } from '../../page/colour/colour.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { isVisible } from '../../page/layout/clipping.js';
import { flatten, tokens } from '../../page/strings.js';
import { ownTextsOf } from '../../page/text.js';
import { isAriaHidden, isInert } from '../../page/visibility.js';
import { kindSelectorOf } from '../../rules/style-selector.js';
import { indexInSequence } from './elements.js';

// How each element looks, so that a page can be compared with itself once it has been edited.

/** Computed values, by property. Each colour in them is written as `rgba(r,g,b,a)`. */
export type StyleValues = Record<string, string>;

export interface ElementAppearance {
  tag: string;
  /** What a new style rule would call elements of its kind, such as `a.reference`. */
  kindSelector: string;
  classes: string[];
  /** The start of its own text. */
  text: string;
  /** It can't be seen, or is hidden from screen readers. */
  isConcealed: boolean;
  /** From the corner of its offset parent, so that neither scrolling nor a transform moves it. */
  box?: [left: number, top: number, width: number, height: number];
}

/** `parent` and `style` are indexes in their lists, and `sequence` is the element's place among those that the parser made. */
export interface AppearanceRecords {
  elements: (ElementAppearance & { parent: number; style: number; sequence: number })[];
  styles: StyleValues[];
}

const SIDES = ['top', 'right', 'bottom', 'left'];

/** Sizes, limits and wrapping are left out, as they show in the boxes. */
const PROPERTIES = [
  ...['display', 'visibility', 'position', 'float', 'opacity', 'overflow-x', 'flex-direction', 'gap'],
  ...['color', 'background-color', 'background-image', 'box-shadow', 'border-radius', 'list-style-type'],
  ...['font-family', 'font-size', 'font-style', 'font-weight', 'line-height', 'letter-spacing'],
  ...['text-align', 'text-transform', 'text-decoration-line'],
];
const SPACINGS = ['margin', 'padding'].flatMap((property) => SIDES.map((side) => `${property}-${side}`));
const COLOUR = /\b(rgba?|(ok)?l(ab|ch)|color)\([^()]*\)/g;
const LONGEST_VALUE = 500;

const plainValuesOf = pageFact(() => new Map<string, string>());

function plain({ page }: PageElement, value: string): string {
  const known = plainValuesOf(page);
  if (!known.has(value)) {
    const text = value
      .slice(0, LONGEST_VALUE)
      // Each load of a local file has an address of its own.
      .replace(/url\("(blob:[^"]*|[^"]*\/)/g, 'url("')
      .replace(COLOUR, (colour) => `rgba(${parseColour(page, colour) ?? colour})`)
      .replace(/\d+\.\d{3,}/g, (number) => `${Number(Number(number).toFixed(2))}`);
    known.set(value, text);
  }
  return known.get(value) as string;
}

function styleValuesOf(element: PageElement): StyleValues {
  const { style, page, dom, isHtml } = element;
  if (element.display === 'none') return { display: 'none' };
  const values: StyleValues = {};
  for (const property of isHtml ? PROPERTIES : [...PROPERTIES, 'fill', 'stroke'])
    values[property] = plain(element, style.getPropertyValue(property));
  for (const side of SIDES) {
    const border = style.getPropertyValue(`border-${side}`);
    values[`border-${side}`] = border.startsWith('0px') ? 'none' : plain(element, border);
  }
  // getComputedStyle() turns "auto" and percentages into pixels, which change whenever a neighbour grows.
  const computed = dom.computedStyleMap();
  for (const property of SPACINGS) values[property] = plain(element, `${computed.get(property)}`);
  for (const pseudo of ['::before', '::after'] as const)
    values[pseudo] = plain(element, page.computedStyle(element, pseudo).content);
  return values;
}

function appearanceOf(element: PageElement): ElementAppearance {
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = element.dom as HTMLElement;
  return {
    tag: element.tag,
    kindSelector: kindSelectorOf(element),
    classes: [...tokens(element.attribute('class'))],
    text: flatten(ownTextsOf(element)[0]?.text.slice(0, 200) ?? '').slice(0, 30),
    isConcealed: !isVisible(element) || isAriaHidden(element) || isInert(element),
    box: element.isHtml && element.isRendered ? [offsetLeft, offsetTop, offsetWidth, offsetHeight] : undefined,
  };
}

const notedOf = pageFact(() => ({
  indexes: new Map<Element, number>(),
  elements: [] as (ElementAppearance & { node: Element; parent: number; style: number })[],
  styles: new Map<string, number>(),
}));

/** To be called before any probe has disturbed the page. Of what is not rendered, it notes only the outermost. */
export function noteAppearance(): void {
  const { indexes, elements, styles } = notedOf(pageAtRest());
  for (const element of pageAtRest().all) {
    const { node, parent, tag } = element;
    if (parent?.isRendered === false || /^(head|link|meta|script|style|template)$/.test(tag)) continue;
    const values = JSON.stringify(styleValuesOf(element));
    if (!styles.has(values)) styles.set(values, styles.size);
    indexes.set(node, elements.length);
    elements.push({
      ...appearanceOf(element),
      node,
      parent: (parent && indexes.get(parent.node)) ?? -1,
      style: styles.get(values) as number,
    });
  }
}

export const indexInAppearance = (node: Element): number => notedOf(pageAtRest()).indexes.get(node) ?? -1;

export function describeAppearance(): AppearanceRecords {
  const { elements, styles } = notedOf(pageAtRest());
  return {
    elements: elements.map(({ node, ...rest }) => ({ ...rest, sequence: indexInSequence(node) })),
    styles: [...styles.keys()].map((values) => JSON.parse(values)),
  };
}
