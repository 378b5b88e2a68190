import { pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import type { Modal } from '../../../page/evidence.js';
import { takesTyping } from '../../../page/fields.js';
import { hasHandler } from '../../../page/handlers.js';
import { encloses as boxEncloses, boxOf, viewportOf } from '../../../page/layout/box.js';
import { isVisible } from '../../../page/layout/clipping.js';
import { fixedAround } from '../../../page/layout/position.js';
import type { Page } from '../../../page/page.js';
import { named, quote } from '../../../rules/phrases.js';
import { declaredModalOf, isFrame, tabOrderOf } from '../../keyboard/in-page/tab-stops.js';
import { focused, moveFocus } from './focusing.js';
import { encloses, now, showsContent } from './model.js';
import { nextFrame, runsScripts, waitForScripts } from './waiting.js';

export interface OpenModal {
  /** The browser itself keeps focus in a `<dialog>` that is shown as a modal. */
  isNative: boolean;
  hasFocus: boolean;
}

const LONGEST_TRANSITION = 500;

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

export function newModalOf(page: Page, isNew: (element: PageElement) => boolean): PageElement | undefined {
  const declared = declaredModalOf(page);
  return declared && isNew(declared) ? declared : undeclaredModalOf(page, isNew);
}

/** Before a modal is blamed, it gets real time too: it may move frame by frame, or go by timers that can't be seen. */
export async function waitUntil(isDone: () => boolean): Promise<void> {
  const end = performance.now() + LONGEST_TRANSITION;
  while (runsScripts() && !isDone() && performance.now() < end) {
    await waitForScripts(1000);
    await nextFrame();
  }
}

/** The steps that try the keys on a modal, one modal at a time. */
export class ModalTrial {
  private open: { dialog: PageElement; stops: PageElement[]; observed: Modal } | undefined;
  private isBehind: (element: PageElement) => boolean = ({ order }) => order >= 0;

  /** `isBehind` tells the page behind the modal from what came with it, as a guard or a pop-up list does. */
  begin(dialog: PageElement, isBehind = this.isBehind): OpenModal {
    this.open = { dialog, stops: tabOrderOf(dialog.descendants), observed: {} };
    this.isBehind = isBehind;
    return { isNative: dialog.dom.matches(':modal'), hasFocus: this.hasFocus() };
  }

  /** Begins with the modal that the state has from the start, and files what is found out under that. */
  findOpen(): OpenModal | undefined {
    const dialog = declaredModalOf(pageAtRest());
    if (!dialog) return undefined;
    const modal = this.begin(dialog);
    pageAtRest().evidence.of('modal').set(dialog, this.observed());
    return modal;
  }

  observed(): Modal {
    return this.open?.observed ?? {};
  }

  /** SCR37: a dialog that comes next in the tab order need not be given focus. To be called after one Tab, if needed. */
  async noteFocus(): Promise<void> {
    await waitUntil(() => this.hasFocus());
    if (this.open) this.open.observed.takesFocus = this.hasFocus();
  }

  /** Puts focus on the modal's last stop, or its first. False if there is none to press Tab on. */
  standAtEdge(isFirst: boolean, evenIfItLeaks = false): boolean {
    const stop = this.open?.stops.at(isFirst ? 0 : -1) ?? this.open?.dialog;
    if (!stop || isFrame(stop) || (this.open?.observed.leaksTo && !evenIfItLeaks)) return false;
    moveFocus(stop);
    return this.hasFocus();
  }

  /** True if it is settled where Tab leads. From the browser's own controls, it takes another press to come back. */
  async readEdge(): Promise<boolean> {
    await waitForScripts(100);
    const element = focused();
    if (this.open) this.open.observed.holdsTab = this.hasFocus() && this.open.observed.holdsTab !== false;
    if (!this.open || !element) return false;
    if (this.hasFocus()) return !/^(date|time)/.test(element.inputType);
    if (this.isBehind(element) && element.isRendered && this.isOpen())
      this.open.observed.leaksTo = element.hasName ? quote(element.name) : named(element);
    return true;
  }

  async noteEscape(): Promise<void> {
    await waitUntil(() => !this.isOpen());
    if (!this.open) return;
    this.open.observed.closesOnEscape = !this.isOpen();
    const mayLeadOut = (stop: PageElement): boolean =>
      !takesTyping(stop) || stop.dom.closest('form') !== null || hasHandler(stop, 'key');
    this.open.observed.hasNoExit = !this.open.stops.some((stop) => mayLeadOut(pageAtRest().elementOf(stop.node)));
  }

  /** The dialog, if it is open and Tab does not get out of it. */
  dialogHoldingFocus(): PageElement | undefined {
    return this.open && !this.open.observed.leaksTo && this.isOpen() ? this.open.dialog : undefined;
  }

  private isOpen(): boolean {
    return this.open?.dialog.dom.isConnected === true && showsContent(now(this.open.dialog));
  }

  private hasFocus(): boolean {
    const element = focused();
    return Boolean(this.open && element && encloses(this.open.dialog, element));
  }
}
