import { controlAround } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { type Box, boxOf, fragmentsOf, hasArea, heightOf, widthOf } from '../../page/layout/box.js';
import { clipsAround, isVisible } from '../../page/layout/clipping.js';
import type { Page } from '../../page/page.js';
import { labelsOf } from '../../page/references.js';
import { now } from '../../probes/shared/in-page/model.js';
import { areaShownThrough, scrollToBox } from '../../probes/shared/in-page/scrolling.js';

export interface Point {
  x: number;
  y: number;
}

/** As shares of a box. The first line of a tree's item lies above the items that it holds. */
const SPOTS = [
  [0.5, 0.5],
  [0.15, 0.5],
  [0.85, 0.5],
  [0.5, 0.1],
  [0.5, 0.9],
] as const;

export function innermostAt({ x, y }: Point): Element | null {
  let hit = document.elementFromPoint(x, y);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  return hit;
}

export const spotsIn = (box: Box): Point[] =>
  SPOTS.map(([across, down]) => ({ x: box.left + widthOf(box) * across, y: box.top + heightOf(box) * down }));

/** Whether a click there goes to the element, and not to something over it or to another control in it. */
function hits(element: PageElement, point: Point): boolean {
  const hit = innermostAt(point);
  for (let next = hit && element.page.elementOf(hit); next; next = next.parent) {
    if (next === element) return true;
    if (next.role === element.role && next.isFocusable) return false;
  }
  return false;
}

/** What takes a control's clicks: the control itself, or what is drawn in the place of one that is hidden. */
export function facesOf(element: PageElement): PageElement[] {
  return [element, ...labelsOf(element), ...element.childElements].filter(isVisible);
}

export function pointOn(element: PageElement): Point | undefined {
  for (const face of facesOf(element)) {
    const boxes = fragmentsOf(face).map((box) => areaShownThrough(clipsAround(face), box));
    const firstLine = { ...boxOf(face), bottom: Math.min(boxOf(face).bottom, boxOf(face).top + 24) };
    const point = [...boxes.filter(hasArea), firstLine].flatMap(spotsIn).find((each) => hits(face, each));
    if (point) return point;
  }
  return undefined;
}

/** A place at the edge of the window where a click operates nothing. */
export function idlePointIn(page: Page): Point | undefined {
  const [right, bottom] = [document.documentElement.clientWidth - 3, innerHeight - 3];
  const corners = [
    { x: right, y: bottom },
    { x: 2, y: bottom },
    { x: right, y: 2 },
  ];
  return corners.find((point) => {
    const hit = innermostAt(point);
    const element = hit && page.elementOf(hit);
    return !element || (!controlAround(element) && element.style.cursor !== 'pointer' && element.tag !== 'iframe');
  });
}

/** True if anything has moved. */
export function scrollTo(element: PageElement, mustCentre: boolean): boolean {
  const [face = element] = facesOf(now(element));
  if (!mustCentre) return scrollToBox(face, clipsAround(face), boxOf(face));
  const { top } = face.dom.getBoundingClientRect();
  face.dom.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  return face.dom.getBoundingClientRect().top !== top;
}
