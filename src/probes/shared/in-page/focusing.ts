import { pageAtRest } from '../../../browser/in-page/session.js';
import { compositeAround, isListItem } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import { hasHandler, hasHandlerNear } from '../../../page/handlers.js';
import { popUpAround } from '../../../page/pop-ups.js';
import { trees } from './model.js';
import { finishAnimations, waitForScripts } from './waiting.js';

/** The innermost element that has focus, in the model of the page at rest. */
export function focused(): PageElement | undefined {
  const { activeElement, body, documentElement } = document;
  if (!activeElement || activeElement === body || activeElement === documentElement) return undefined;
  let element = pageAtRest().elementOf(activeElement);
  while (element.shadowRoot?.activeElement) element = element.page.elementOf(element.shadowRoot.activeElement);
  return element;
}

/** Listens in each tree, as a change of focus within a shadow root is not heard outside it. Gives the way to stop. */
export function listenForFocus(types: string[], listener: (event: FocusEvent) => void): () => void {
  const controller = new AbortController();
  for (const target of [window, ...trees().slice(1)]) {
    for (const type of types) {
      target.addEventListener(type, listener as EventListener, { capture: true, signal: controller.signal });
    }
  }
  return () => controller.abort();
}

const clingsToFocus = (element: PageElement): boolean => element.page.evidence.of('clingsToFocus').has(element);

/** Moves focus by script, or takes it away. An element that clings to it is not told. */
export function moveFocus(target: PageElement | undefined, preventScroll = true): void {
  const from = focused();
  const stop =
    from && clingsToFocus(from) && listenForFocus(['blur', 'focusout'], (event) => event.stopImmediatePropagation());
  if (target) (target.dom as HTMLElement).focus({ preventScroll });
  else (from?.dom as HTMLElement | undefined)?.blur();
  if (stop) stop();
}

/** A script that answers a change of focus further up the tree does so within this many milliseconds. */
export const QUICK_REACTION = 100;

/** Takes focus away and lets the page hear of it, so that a script can remove its indicator. */
export async function releaseFocus(stop: PageElement): Promise<void> {
  if (clingsToFocus(stop)) {
    moveFocus(stop);
    (stop.dom as HTMLElement).blur();
    await waitForScripts(QUICK_REACTION);
  }
  // A list keeps its highlight on the item that last had focus.
  const list = isListItem(stop) && popUpAround(stop) ? compositeAround(stop) : null;
  const other = list?.descendants.findLast(
    (each) => each !== stop && isListItem(each) && each.isFocusable && !each.isDisabled,
  );
  if (other) await focusAndSettle(other);
  moveFocus(undefined);
}

/** Waits as long as the handlers of the elements that focus has just touched call for. */
export async function settleAfterFocus(...touched: (PageElement | undefined)[]): Promise<void> {
  const elements = touched.filter((each) => each !== undefined);
  if (elements.some((each) => hasHandler(each, 'focus'))) await waitForScripts(1000);
  else if (elements.some((each) => hasHandlerNear(each, 'focus', 'key'))) await waitForScripts(QUICK_REACTION);
  else finishAnimations();
}

/** False if focus does not stay there. */
export async function focusAndSettle(target: PageElement): Promise<boolean> {
  moveFocus(target);
  await settleAfterFocus(target);
  return focused() === target;
}
