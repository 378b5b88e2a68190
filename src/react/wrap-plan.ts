import type { Sighting } from '../overlay/sighting.js';
import { listOf, safely, selectAll } from '../page/dom.js';
import type { PageElement } from '../page/element.js';
import { words } from '../standards/words.js';
import { fiberOf, holdsState } from './fiber.js';
import { type ChildWrapper, WRAPPER_ATTRIBUTE, type Wrapper } from './wrap-children.js';

// HTML's content models: where a span may not stand, and what must be its parent's own child.
const spanlessParents = words(
  'audio colgroup datalist dl head hgroup html menu ol optgroup option picture select table tbody tfoot thead tr ul video',
);
const boundTags = words('area body caption dd dialog dt figcaption head html legend li meta rp rt summary');

export const isWrapper = (node: Node | null): boolean =>
  (node as Element | null)?.matches?.(`[${WRAPPER_ATTRIBUTE}]`) ?? false;

function takesWrapper(element: PageElement): boolean {
  const { parent, tag } = element;
  if (!parent?.isHtml || spanlessParents.has(parent.tag) || boundTags.has(tag) || element.has('slot')) return false;
  if (parent.tag === 'div' && parent.parent?.tag === 'dl') return false;
  // The span would stay behind in the flow.
  return !/^(absolute|fixed)$/.test(element.style.position);
}

function hasUserState(element: Element): boolean {
  const field = element as HTMLInputElement;
  if (element.localName === 'select') {
    const { options } = element as HTMLSelectElement;
    return listOf(options).some((option, index) => option.selected && !option.defaultSelected && index > 0);
  }
  if (/^(checkbox|radio)$/.test(field.type)) return field.checked !== field.defaultChecked || field.indeterminate;
  if (/^(input|textarea)$/.test(element.localName)) return field.value !== field.defaultValue;
  return (
    element.scrollTop + element.scrollLeft > 0 ||
    safely(element).matches('[contenteditable], details[open], audio, video, canvas')
  );
}

/** React mounts an element anew when a span comes or goes around it, so that is done only where nothing is lost. */
function canRemount(element: Element): boolean {
  const fiber = fiberOf(element);
  if (!fiber || safely(element).contains(document.activeElement) || holdsState(fiber)) return false;
  return ![element, ...selectAll(element, '*')].some(hasUserState);
}

function displayFor({ display, tag }: PageElement): Wrapper['display'] {
  if (!display.startsWith('inline')) return 'block';
  return display === 'inline' && !/^(img|iframe|svg:svg|object)$/.test(tag) ? 'inline' : 'inline-block';
}

/** The wrappers that a checker's children should have next, by path. */
export function planWrappers(
  sightings: readonly Sighting[],
  rendered: ChildWrapper,
  current: ReadonlyMap<string, Wrapper>,
): Map<string, Wrapper> {
  const pathOf = (element: Element): string | undefined => {
    const fiber = fiberOf(element);
    return rendered.pathOf(fiber?.memoizedProps) ?? rendered.pathOf(fiber?.alternate?.memoizedProps);
  };
  const next = new Map<string, Wrapper>();
  for (const { element, model, finding } of sightings) {
    const path = finding.outcome === 'failed' && element.isConnected ? pathOf(element) : undefined;
    if (path === undefined || next.has(path)) continue;
    const display = current.get(path)?.display ?? (takesWrapper(model) && canRemount(element) && displayFor(model));
    if (display) next.set(path, { display, note: finding.message });
  }
  for (const element of current.size > 0 ? selectAll(document, `[${WRAPPER_ATTRIBUTE}] > *`) : []) {
    const path = pathOf(element) ?? '';
    const wrapper = current.get(path);
    if (wrapper && !next.has(path) && !canRemount(element)) next.set(path, { display: wrapper.display });
  }
  return next;
}

/** Notes an element's place, and gives a way to find what is in that place once wrappers have come or gone. */
export function bookmark(element: Element): () => Element {
  const steps: number[] = [];
  let top: Node = element;
  for (let parent = top.parentNode; parent; top = parent, parent = safely(parent).parentNode) {
    if (!isWrapper(parent)) steps.unshift(Array.prototype.indexOf.call(safely(parent).children, top));
  }
  return () => {
    if (element.isConnected) return element;
    let found: ParentNode | null | undefined = top as ParentNode;
    for (const step of steps) {
      found = found && safely(found).children[step];
      if (found && isWrapper(found)) found = found.firstElementChild;
    }
    return (found as Element | undefined) ?? element;
  };
}
