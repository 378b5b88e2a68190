import { blockTags, childlessTags, inlineBlockTags, unrenderedTags } from '../standards/html.js';
import { matches, selectAll } from './dom.js';
import type { PageElement } from './element.js';
import { elementFact, inheritedFact, pageFact, treeFact } from './facts.js';

export function readDisplay(element: PageElement): string {
  const { display } = element.style;
  // A browser computes no style for what is outside the flat tree.
  if (element.page.hasLayout) return display || 'none';
  if (isHiddenByDefault(element) && (!display || !element.page.hasStyles || !hasAuthoredDisplay(element, display))) {
    return 'none';
  }
  return display || defaultDisplay(element);
}

function defaultDisplay({ tag }: PageElement): string {
  if (tag === 'slot') return 'contents';
  if (blockTags.has(tag) || tag === 'option' || tag === 'optgroup') return 'block';
  return inlineBlockTags.has(tag) ? 'inline-block' : 'inline';
}

// Simulated DOMs have only a part of the default style sheet, so a default `display` there proves nothing.
function hasAuthoredDisplay(element: PageElement, display: string): boolean {
  return display !== defaultDisplay(element) && display !== 'inline-block';
}

function isHiddenByDefault(element: PageElement): boolean {
  if (!element.isHtml) return false;
  if (element.has('hidden') || element.inputType === 'hidden') return true;
  if (element.tag === 'dialog' && element.has('open')) return false;
  return element.has('popover') ? !matches(element.dom, ':popover-open') : element.tag === 'dialog';
}

/** The `summary` that opens and closes a `details`. */
export const summaryOf = elementFact(
  (details): PageElement | null => details.childElements.find((child) => child.tag === 'summary') ?? null,
);

export function isDetailsSummary(element: PageElement): boolean {
  return element.tag === 'summary' && element.parent?.tag === 'details' && summaryOf(element.parent) === element;
}

/** Whether a rendered element also renders its children, a `summary` aside. */
export const rendersChildren = elementFact((element): boolean => {
  const { tag, page } = element;
  if (childlessTags.has(tag)) return false;
  if (tag === 'details' && !element.has('open')) {
    // A browser that lacks the pseudo-element gives the element's own style for it, and never shows closed content.
    if (!page.hasLayout || !globalThis.CSS?.supports('selector(::details-content)')) return false;
    return page.computedStyle(element, '::details-content').contentVisibility === 'visible';
  }
  // CSS Containment §4: `content-visibility` has no effect on an inline box.
  const display = element.display;
  return display === 'inline' || display === 'contents' || element.style.contentVisibility !== 'hidden';
});

export function readIsRendered(element: PageElement): boolean {
  const { parent, tag } = element;
  if (unrenderedTags.has(tag)) return false;
  if (parent) {
    if (!parent.isRendered || (!rendersChildren(parent) && !isDetailsSummary(element))) return false;
    if (element.tree === parent.tree && parent.shadowRoot) return false;
    // The fallback content of an object is shown only if the object fails to load.
    if (parent.tag === 'object' && element.page.hasLayout && element.dom.checkVisibility?.() === false) return false;
  }
  return tag === 'area' || element.display !== 'none';
}

const isVisibleByStyle = elementFact((element): boolean => element.style.visibility === 'visible');

const inheritsVisibleStyle = inheritedFact<boolean>((element, ofParent = true) => {
  const { visibility } = element.style;
  return visibility && visibility !== 'inherit' ? visibility === 'visible' : ofParent;
});

/** A browser has done the inheriting, but a simulated DOM may not have. */
export function hasVisibleStyle(element: PageElement): boolean {
  return element.page.hasLayout ? isVisibleByStyle(element) : inheritsVisibleStyle(element);
}

/** Rendered, and not hidden by `visibility`. An `area` is shown wherever an image uses its map. */
export function isShown(element: PageElement): boolean {
  if (element.tag === 'area') return imagesUsing(element).some(isShown);
  return element.isRendered && hasVisibleStyle(element);
}

const imagesByMap = treeFact((tree, page) => {
  const images = new Map<string, PageElement[]>();
  for (const image of selectAll(tree, 'img[usemap]').map((node) => page.elementOf(node))) {
    const name = image.attribute('usemap')?.replace(/^[^#]*#/, '') ?? '';
    images.set(name, [...(images.get(name) ?? []), image]);
  }
  return images;
});

function imagesUsing(area: PageElement): PageElement[] {
  let map = area.parent;
  while (map && map.tag !== 'map') map = map.parent;
  return (map && imagesByMap(area).get(map.attribute('name') ?? map.attribute('id') ?? '')) ?? [];
}

/** WAI-ARIA 1.3 has browsers ignore `aria-hidden` on the root and the body. */
export function hasAriaHidden(element: PageElement): boolean {
  return element.isAriaTrue('aria-hidden') && element.tag !== 'html' && element.tag !== 'body';
}

export const isAriaHidden = inheritedFact<boolean>((element, ofParent = false) => ofParent || hasAriaHidden(element));

/** The modal dialog that makes the rest of the document inert. The top one holds the focus. */
const blockingDialog = pageFact((page): PageElement | null => {
  const dialogs = page.elements === page.all ? page.withTag('dialog') : page.all.filter(({ tag }) => tag === 'dialog');
  const modals = dialogs.filter((dialog) => matches(dialog.dom, ':modal'));
  const focused = modals.filter((dialog) => matches(dialog.dom, ':focus-within'));
  return focused.at(-1) ?? modals.at(-1) ?? null;
});

/** HTML §6.3: a modal dialog escapes the inertness of its ancestors. */
const isInertByMarkup = inheritedFact<boolean>((element, ofParent) => {
  if (element.has('inert')) return true;
  const modal = blockingDialog(element.page);
  return element !== modal && (ofParent ?? modal !== null);
});

export function isInert(element: PageElement): boolean {
  const { page } = element;
  if (page.embedding?.isInert || isInertByMarkup(element)) return true;
  return page.hasLayout && (element.style as { interactivity?: string }).interactivity === 'inert';
}

export const isExposed = elementFact(
  (element): boolean =>
    element.page.embedding?.isExposed !== false && !isAriaHidden(element) && isShown(element) && !isInert(element),
);
