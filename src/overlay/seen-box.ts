import { safely, selectAll } from '../page/dom.js';
import { type Box, inset } from '../page/layout/box.js';
import type { Sighting } from './sighting.js';

/** What can be seen of an element's box, with room for the border. An empty element still gets a small one. */
export function seenBoxOf({ element, clips }: Sighting, rectangles: Map<Element, Box>): Box | undefined {
  const dom = safely(element);
  const own = dom.getBoundingClientRect();
  if (own.width + own.height === 0 && dom.getClientRects().length === 0) return undefined;
  let { left, top, right, bottom } = inset(
    own,
    -Math.max(2, (12 - own.height) / 2),
    -Math.max(2, (12 - own.width) / 2),
  );
  for (const { element: clipper, x, y } of clips) {
    const frame = rectangles.get(clipper) ?? inset(safely(clipper).getBoundingClientRect(), -2);
    rectangles.set(clipper, frame);
    if (x) [left, right] = [Math.max(left, frame.left), Math.min(right, frame.right)];
    if (y) [top, bottom] = [Math.max(top, frame.top), Math.min(bottom, frame.bottom)];
  }
  return right > left && bottom > top ? { left, top, right, bottom } : undefined;
}

/** The custom modal dialog that is open, if any. The browser makes the page inert behind a native one. */
export function openModal(): Element | undefined {
  return selectAll(document, '[aria-modal="true"]').findLast((each) =>
    each.checkVisibility?.({ visibilityProperty: true }),
  );
}

/** Whether something else lies over an element that is outside the modal. A menu that opens from it is outside too. */
export function isBehind(modal: Element, element: Element, box: Box): boolean {
  if (modal.contains(element)) return false;
  const tree = safely(element).getRootNode() as Document | ShadowRoot;
  return !safely(element).contains(
    tree.elementFromPoint?.((box.left + box.right) / 2, (box.top + box.bottom) / 2) ?? null,
  );
}
