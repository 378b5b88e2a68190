import { treesOf } from '../../../browser/in-page/document-audit.js';
import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { boxOf, hasArea } from '../../../page/layout/box.js';
import { isVisible, visibleLinesOf } from '../../../page/layout/clipping.js';
import type { Page } from '../../../page/page.js';

// The audit's model remembers the page at rest. A probe changes the page, and reads the change from a new model.

export const trees = (): ReturnType<typeof treesOf> => treesOf(pageAtRest());

/** The element as it is at this moment. */
export const now = ({ node }: Pick<PageElement, 'node'>, page = audit().readAnew()): PageElement =>
  page.elementOf(node);

/** An element and what is inside it, without a walk of the whole page. */
export function partsOf(element: PageElement, most = 200): PageElement[] {
  const parts: PageElement[] = [];
  const pending = [element];
  for (let next = pending.pop(); next && parts.length < most; next = pending.pop()) {
    if (!next.isRendered) continue;
    parts.push(next);
    for (const child of next.childElements.slice(0, most).reverse()) pending.push(child);
  }
  return parts;
}

export function encloses(outer: PageElement, inner: PageElement): boolean {
  let next: PageElement | null = inner;
  while (next && next.node !== outer.node) next = next.parent;
  return next !== null;
}

/** Whether any text or control inside an element can be seen. */
export function showsContent(element: PageElement): boolean {
  return partsOf(element).some(
    (part) => visibleLinesOf(part).length > 0 || (part.isFocusable && hasArea(boxOf(part)) && isVisible(part)),
  );
}

/** The elements that can be seen, or that hold one that can. */
export function seenNodesOf(page: Page): Set<Element> {
  const seen = new Set<Element>();
  for (const element of page.all) {
    if (!isVisible(element) && (element.display !== 'contents' || visibleLinesOf(element).length === 0)) continue;
    for (let next: PageElement | null = element; next && !seen.has(next.node); next = next.parent) seen.add(next.node);
  }
  return seen;
}
