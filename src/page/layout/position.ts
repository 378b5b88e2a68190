import { matches } from '../dom.js';
import type { PageElement } from '../element.js';
import { closestFact, elementFact, inheritedFact } from '../facts.js';

/** An element with `display: contents` has no box, so nothing that applies to boxes applies to it. */
export const hasBox = (element: PageElement): boolean => element.display !== 'contents';

export function isInline(element: PageElement): boolean {
  const display = element.display;
  return display === 'inline' || display === 'contents' || display === 'ruby';
}

/** The box whose lines an element flows in, or the element itself if it does not flow in any. */
export const lineHolderOf = inheritedFact<PageElement>((element, ofParent) =>
  ofParent && element.isHtml && isInline(element) && element.paint.position === 'static' ? ofParent : element,
);

export function isInTopLayer(element: PageElement): boolean {
  if (element.tag === 'dialog' && matches(element.dom, ':modal')) return true;
  return element.has('popover') && matches(element.dom, ':popover-open');
}

const isSet = (value: string | undefined): boolean => Boolean(value) && value !== 'none';

/** Transforms, filters and containment hold even fixed descendants, and make a stacking context. */
export const confinesDescendants = elementFact((element): boolean => {
  if (!hasBox(element)) return false;
  const { style } = element;
  if (isSet(style.filter) || isSet(style.backdropFilter)) return true;
  if (element.display === 'inline') return false;
  return (
    isSet(style.transform) ||
    isSet(style.translate) ||
    isSet(style.rotate) ||
    isSet(style.scale) ||
    isSet(style.perspective) ||
    style.contentVisibility === 'auto' ||
    /paint|layout|strict|content/.test(style.contain) ||
    /transform|filter|perspective/.test(style.willChange)
  );
});

const confinerAround = closestFact(confinesDescendants);
const positionedAround = closestFact((element) => element.paint.position !== 'static' || confinesDescendants(element));

/** CSS Position §2.1: the element that holds a box of this position inside `parent`. Null for the viewport. */
export function containerFor(position: string, parent: PageElement | null): PageElement | null {
  if (!parent) return null;
  if (position === 'fixed') return confinerAround(parent);
  return position === 'absolute' ? positionedAround(parent) : parent;
}

export function containerOf(element: PageElement): PageElement | null {
  const position = element.paint.position;
  return position !== 'static' && isInTopLayer(element) ? null : containerFor(position, element.parent);
}

export function isOutOfFlow(element: PageElement): boolean {
  const position = element.paint.position;
  return position === 'absolute' || position === 'fixed';
}

/** The fixed box that an element moves with, if any. */
export const fixedAround = closestFact((element) => element.paint.position === 'fixed' && !containerOf(element));

/** The fixed or sticky box that an element moves with, if any. Scrolling parts it from what it now overlaps. */
export const floatingAround = closestFact(
  (element) => element.paint.position === 'fixed' || element.paint.position === 'sticky',
);

export const isTransparentToEye = inheritedFact<boolean>(
  (element, ofParent = false) => (ofParent && !isInTopLayer(element)) || element.paint.opacity === 0,
);
