import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { isListItem } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import { hasHandler, hasHandlerNear } from '../../../page/handlers.js';
import { trees } from './model.js';
import { finishAnimations, nextFrame, waitForScripts } from './waiting.js';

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
  // Focus goes to another part of a pop-up first, so that the stop loses an indicator or a highlight that a script draws.
  const other = otherStopInPopUp(stop);
  if (!other) return moveFocus(undefined);
  await focusAndSettle(other);
  // A script that holds focus in a pop-up looks for it in the frame after a blur, and gives it back if it is nowhere.
  await nextFrame();
  dropFocusUnheard();
}

/** A pop-up may close when it hears that focus has gone to nothing. */
export function dropFocusUnheard(): void {
  const stopListening = listenForFocus(['blur', 'focusout'], (event) => event.stopImmediatePropagation());
  (focused()?.dom as HTMLElement | undefined)?.blur();
  stopListening();
}

function otherStopInPopUp(stop: PageElement): PageElement | undefined {
  const { change } = audit();
  const popUp = change?.popUp && stop.page.elementOf(change.popUp);
  if (!popUp?.contains(stop)) return undefined;
  const isOther = (each: PageElement): boolean =>
    each !== stop && (isListItem(stop) ? isListItem(each) && each.isFocusable && !each.isDisabled : each.isTabStop);
  const opener = change?.opener && stop.page.elementOf(change.opener);
  const canHoldFocus = (each: PageElement | undefined): boolean =>
    each !== stop && !!each?.isExposed && each.isFocusable;
  return popUp.descendants.findLast(isOther) ?? [opener, popUp].find(canHoldFocus);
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
