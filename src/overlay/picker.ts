import { safely, selectAll } from '../page/dom.js';
import { encloses } from '../page/layout/box.js';
import { isInOverlay } from './host.js';

const PRESSES = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'dblclick'];
/** They would keep a click to themselves. */
const EMBEDDED = 'iframe, embed, object, audio, video';
/** The pointer passes through these: embedded content while picking, and what a page's styles disable. */
const UNTOUCHABLE = `${EMBEDDED}, :disabled, [aria-disabled=true], .disabled`;
/** In milliseconds. A disabled control gets pointer events but no click. The click on any other follows within this. */
const CLICK_DELAY = 50;

function elementUnder(event: MouseEvent): Element {
  const target = event.composedPath()[0] as Element;
  const { clientX: x, clientY: y } = event;
  const isUnder = (node: Element): boolean =>
    encloses(safely(node).getBoundingClientRect(), { left: x, right: x, top: y, bottom: y }, 0) &&
    getComputedStyle(node).pointerEvents === 'none' &&
    getComputedStyle(node).visibility === 'visible';
  return selectAll(target, UNTOUCHABLE).findLast(isUnder) ?? target;
}

/** Gives a way to undo it. */
function letPointerThroughEmbedded(): () => void {
  if (!document.adoptedStyleSheets) return () => undefined;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${EMBEDDED} { pointer-events: none !important }`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}

/** Lets the user point at an element and click it, without the page getting that click. Gives a way to cancel. */
export function pickElement(
  onPoint: (element: Element) => void,
  onEnd: (element: Element | undefined) => void,
): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const restorePointer = letPointerThroughEmbedded();
  const end = (element?: Element): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    restorePointer();
    onEnd(element);
  };
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  window.addEventListener('pointermove', (event) => isInOverlay(event) || onPoint(elementUnder(event)), options);
  const press = (event: Event): void => {
    if (isInOverlay(event)) return;
    swallow(event);
    const target = elementUnder(event as MouseEvent);
    // HTML §4.10.5: a checkbox or a radio button changes before its click, and changes back only after it.
    if (event.type === 'click') setTimeout(() => end(target));
    else if (event.type === 'pointerup') setTimeout(() => end(target), CLICK_DELAY);
  };
  for (const type of PRESSES) window.addEventListener(type, press, options);
  const key = (event: KeyboardEvent): void => {
    const picksFocused = event.key === 'Enter' && !isInOverlay(event);
    if (event.key !== 'Escape' && !picksFocused) return;
    swallow(event);
    end(picksFocused ? (event.composedPath()[0] as Element) : undefined);
  };
  window.addEventListener('keydown', key, options);
  return () => end();
}
