import { isOfOverlay } from './host.js';

const PRESSES = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'];

/** Lets the user point at an element and click it, without the page getting that click. Gives a way to cancel. */
export function pickElement(
  onPoint: (element: Element) => void,
  onEnd: (element: Element | undefined) => void,
): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const end = (element?: Element): void => {
    listening.abort();
    onEnd(element);
  };
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const targetOf = (event: Event): Element => event.composedPath()[0] as Element;

  window.addEventListener('pointermove', (event) => isOfOverlay(event.target) || onPoint(targetOf(event)), options);
  const press = (event: Event): void => {
    if (isOfOverlay(event.target)) return;
    swallow(event);
    // A disabled control gets pointer events but no click. The click on any other follows at once.
    const target = targetOf(event);
    if (event.type === 'click') end(target);
    else if (event.type === 'pointerup') setTimeout(() => listening.signal.aborted || end(target), 50);
  };
  for (const type of PRESSES) window.addEventListener(type, press, options);
  const key = (event: KeyboardEvent): void => {
    const picksFocused = event.key === 'Enter' && !isOfOverlay(event.target);
    if (event.key !== 'Escape' && !picksFocused) return;
    swallow(event);
    end(picksFocused ? targetOf(event) : undefined);
  };
  window.addEventListener('keydown', key, options);
  return () => end();
}
