import { pageAtRest } from '../../../browser/in-page/session.js';
import { isInConsentRequest } from '../../../page/consent.js';
import type { PageElement } from '../../../page/element.js';
import type { Modal } from '../../../page/evidence.js';
import { takesTyping } from '../../../page/fields.js';
import { hasHandler } from '../../../page/handlers.js';
import { encloses as boxEncloses, boxOf, viewportOf } from '../../../page/layout/box.js';
import { isVisible } from '../../../page/layout/clipping.js';
import { fixedAround } from '../../../page/layout/position.js';
import type { Page } from '../../../page/page.js';
import { declaredModalOf, isFrame, tabOrderOf } from '../../keyboard/in-page/tab-stops.js';
import { prepareWalk } from '../../keyboard/in-page/walk.js';
import { focused, moveFocus } from './focusing.js';
import { encloses, now, showsContent } from './model.js';
import { nextFrame, runsScripts, waitForScripts } from './waiting.js';

export interface OpenModal {
  /** The browser itself keeps focus in a `<dialog>` that is shown as a modal. */
  isNative: boolean;
  hasFocus: boolean;
}

const LONGEST_TRANSITION = 500;

let open: { dialog: PageElement; stops: PageElement[]; observed: Modal } | undefined;

/** A sheet over the whole page makes a modal of whatever comes with it, though its markup may not say so. */
function undeclaredModalOf(page: Page, isNew: (element: PageElement) => boolean): PageElement | undefined {
  const hit = document.elementFromPoint(2, innerHeight - 2);
  const sheet = hit && fixedAround(page.elementOf(hit));
  if (!sheet || !isNew(sheet) || !boxEncloses(boxOf(sheet), viewportOf(page), 20)) return undefined;
  const stop = page.all.find(
    (element) => element.isTabStop && isNew(element) && fixedAround(element) && isVisible(element),
  );
  const dialog = page.withRole('dialog', 'alertdialog').find((each) => isNew(each) && isVisible(each));
  return dialog ?? (stop && fixedAround(stop)) ?? undefined;
}

export function newModalOf(
  page: Page,
  isNew: (element: PageElement) => boolean,
  evenUndeclared: boolean,
): PageElement | undefined {
  const declared = declaredModalOf(page);
  if (declared && isNew(declared)) return declared;
  return evenUndeclared ? undeclaredModalOf(page, isNew) : undefined;
}

/** Looks for a modal that has just appeared, and files what is found out about it under `owner`. */
export function findModal(
  page: Page,
  isNew: (element: PageElement) => boolean,
  owner?: PageElement,
): OpenModal | undefined {
  const dialog = newModalOf(page, isNew, owner !== undefined);
  if (!dialog) return undefined;
  open = { dialog, stops: tabOrderOf(dialog.descendants), observed: {} };
  pageAtRest()
    .evidence.of('modal')
    .set(owner ?? dialog, open.observed);
  return { isNative: dialog.dom.matches(':modal'), hasFocus: hasFocusInModal() };
}

export const findOpenModal = (): OpenModal | undefined => findModal(pageAtRest(), () => true);

function hasFocusInModal(): boolean {
  const element = focused();
  return Boolean(open && element && encloses(open.dialog, element));
}

/** Before a modal is blamed, it gets real time too: it may move frame by frame, or go by timers that can't be seen. */
async function waitUntil(isDone: () => boolean): Promise<void> {
  const end = performance.now() + LONGEST_TRANSITION;
  while (runsScripts() && !isDone() && performance.now() < end) {
    await waitForScripts(1000);
    await nextFrame();
  }
}

/** SCR37: a dialog that comes next in the tab order need not be given focus. To be called after one Tab, if needed. */
export async function noteModalFocus(): Promise<void> {
  await waitUntil(hasFocusInModal);
  if (open) open.observed.takesFocus = hasFocusInModal();
}

/** Puts focus on the modal's last stop, or its first. False if there is none to press Tab on. */
export function standAtModalEdge(isFirst: boolean, evenIfItLeaks = false): boolean {
  const stop = open?.stops.at(isFirst ? 0 : -1) ?? open?.dialog;
  if (!stop || isFrame(stop) || (open?.observed.leaksTo && !evenIfItLeaks)) return false;
  moveFocus(stop);
  return hasFocusInModal();
}

/** True if it is settled where Tab leads. From the browser's own controls, it takes another press to come back. */
export async function readModalEdge(): Promise<boolean> {
  await waitForScripts(100);
  const element = focused();
  if (open) open.observed.holdsTab = hasFocusInModal() && open.observed.holdsTab !== false;
  if (!open || !element) return false;
  if (hasFocusInModal()) return !/^(date|time)/.test(element.inputType);
  // What is not a part of the page at rest may belong to the dialog, as a guard or a pop-up list does.
  if (element.order >= 0 && element.isRendered && isModalOpen()) open.observed.leaksTo = element;
  return true;
}

export function isModalOpen(): boolean {
  return open?.dialog.dom.isConnected === true && showsContent(now(open.dialog));
}

export async function noteEscape(): Promise<void> {
  await waitUntil(() => !isModalOpen());
  if (!open) return;
  open.observed.closesOnEscape = !isModalOpen();
  const mayLeadOut = (stop: PageElement): boolean =>
    !takesTyping(stop) || stop.dom.closest('form') !== null || hasHandler(stop, 'key');
  open.observed.hasNoExit = !open.stops.some((stop) => mayLeadOut(pageAtRest().elementOf(stop.node)));
}

/** Closes a modal that Escape has left open, by its own button. False if it stays open. */
export async function closeModal(): Promise<boolean> {
  if (!open || !isModalOpen()) return true;
  if (isInConsentRequest(open.dialog)) return false;
  const isCloser = (part: PageElement): boolean =>
    /\b(close|cancel|dismiss|done|no|ok)\b|^[×✕x]$/i.test(part.name) ||
    part.attributeNames.some((name) => name.endsWith('dismiss'));
  const buttons = open.dialog.descendants.filter((part) => part.role === 'button' && part.isRendered);
  const button = buttons.find(isCloser) ?? (buttons.length === 1 ? buttons[0] : undefined);
  if (button) (button.dom as HTMLElement).click();
  else (open.dialog.dom as Partial<HTMLDialogElement>).close?.();
  await waitForScripts(1000);
  return !isModalOpen();
}

/** While a modal holds focus, the rest of the page is not there to be walked. Gives the number of stops. */
export function prepareWalkOfPage(): number {
  return prepareWalk(open && !open.observed.leaksTo && isModalOpen() ? open.dialog : undefined);
}
