import { audit } from '../../browser/in-page/session.js';
import type { PageElement } from '../../page/element.js';
import type { Box } from '../../page/layout/box.js';

const PADDING = 4;
const MARK = 'curbcut-mark';

export function unmark(): void {
  document.querySelector(`:root > ${MARK}`)?.remove();
}

/** For an element that can't be seen itself, such as an empty link or a `<title>`, what is around it stands in. */
function seenPartOf(element: PageElement | undefined): Element {
  for (let next = element ?? null; next; next = next.parent) {
    const { dom } = next;
    if (!dom.isConnected || !dom.checkVisibility({ visibilityProperty: true })) continue;
    const { left, right, width, height } = dom.getBoundingClientRect();
    if (width > 0 && height > 0 && right > 0 && left < document.documentElement.scrollWidth) return dom;
  }
  return document.documentElement;
}

/** Brings a finding's element into view and draws a frame around it. Nothing if it stays out of the window. */
export function markFinding(number: number): Box | undefined {
  unmark();
  const element = seenPartOf(audit().cases[number]?.[0]?.element);
  const isPage = element === document.documentElement || element === document.body;
  if (isPage) scrollTo({ top: 0, left: 0, behavior: 'instant' });
  else element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  const rect = element.getBoundingClientRect();
  const [left, top] = [Math.max(rect.left - PADDING, 0), Math.max(rect.top - PADDING, 0)];
  const [right, bottom] = [Math.min(rect.right + PADDING, innerWidth), Math.min(rect.bottom + PADDING, innerHeight)];
  if (right <= left || bottom <= top) return undefined;
  const mark = document.createElementNS('http://www.w3.org/1999/xhtml', MARK) as HTMLElement;
  // As a popover it lies above an open dialog.
  mark.popover = 'manual';
  mark.style.cssText = `all: initial; position: fixed; box-sizing: border-box; left: ${left}px; top: ${top}px;
    width: ${right - left}px; height: ${bottom - top}px; border: 3px solid #d0021b; border-radius: 3px;
    box-shadow: 0 0 0 2px #fff, 0 0 0 10000px rgb(0 0 0 / 20%)`;
  document.documentElement.append(mark);
  mark.showPopover();
  return { left, top, right, bottom };
}
