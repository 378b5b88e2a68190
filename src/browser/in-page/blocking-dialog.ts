import type { Case } from '../../audit/run-rules.js';
import { glanceAt, isDisplayed } from '../../page/arrival.js';
import { isAboutConsent } from '../../page/consent.js';
import { selectAll } from '../../page/dom.js';
import { judgesAny } from '../../rules/rule.js';
import { askMainWorld } from './bridge.js';
import { current } from './document-audit.js';
import { parentOf } from './scroll-positions.js';

// A page may load behind a dialog, such as one that asks for consent. To check it, the dialog is set aside without a
// click and without any event that its script could take for an answer.

interface Blockade {
  dialogs: Element[];
  /** The layers that cover the window. */
  shades: Element[];
  /** The parts of the page that are inert, or hidden from assistive technology. */
  blocked: Element[];
}

const DIALOG = 'dialog[open], [role="dialog" i], [role="alertdialog" i]';
const OUT_OF_USE = '[inert], [aria-hidden="true" i]';
const MAIN = 'main, [role="main"]';
/** In characters: enough text to tell the page from a part of it. */
const ENOUGH = 20_000;

function holds(outer: Element, inner: Element): boolean {
  let next: Element | null = inner;
  while (next && next !== outer) next = parentOf(next);
  return next !== null;
}

/** The elements that lie on top at the window's middle and corners, with all around them. */
function topLayers(): Element[] {
  const layers = new Set<Element>();
  const [right, bottom] = [document.documentElement.clientWidth - 3, innerHeight - 3];
  const points = [
    [right / 2, bottom / 2],
    [2, 2],
    [right, bottom],
  ] as const;
  for (const [x, y] of points) {
    let hit = document.elementFromPoint(x, y);
    while (hit?.shadowRoot) {
      const inner = hit.shadowRoot.elementFromPoint(x, y);
      if (!inner || inner === hit) break;
      hit = inner;
    }
    for (; hit?.ownerDocument === document; hit = parentOf(hit)) layers.add(hit);
  }
  return [...layers];
}

/** By its own box, or by that of a pseudo-element. */
function coversWindow(element: Element): boolean {
  const isLarge = (width: number, height: number): boolean =>
    width >= innerWidth * 0.95 && height >= innerHeight * 0.95;
  const coversBy = (pseudo: string): boolean => {
    const { content, position, width, height } = getComputedStyle(element, pseudo);
    return content !== 'none' && position === 'fixed' && isLarge(Number.parseFloat(width), Number.parseFloat(height));
  };
  if (element === document.body || element === document.documentElement) return false;
  const { width, height } = element.getBoundingClientRect();
  const isFixed = getComputedStyle(element).position === 'fixed';
  return (isFixed && isLarge(width, height)) || coversBy('::before') || coversBy('::after');
}

const textLengthOf = (element: Element): number => glanceAt(element, ENOUGH).length;

const isThePage = (element: Element): boolean =>
  element.matches(MAIN) ||
  element.querySelector(MAIN) !== null ||
  textLengthOf(element) * 2 > textLengthOf(document.body);

function isConsentLayer(element: Element): boolean {
  const isSmall = !element.querySelector(MAIN) && textLengthOf(element) < 3000;
  return isSmall && isAboutConsent(element.textContent) && element.querySelector('button, [role="button"]') !== null;
}

/** A page's backdrop may be fixed over the whole window too, but its text then lies on top. */
function isTextWithinReach(dialogs: Element[]): boolean {
  return glanceAt(document.body).texts.some((text) => {
    const holder = text.parentElement;
    if (!holder || dialogs.some((dialog) => holds(dialog, holder))) return false;
    const { left, top, width, height } = holder.getBoundingClientRect();
    const hit = document.elementFromPoint(left + width / 2, top + height / 2);
    return hit !== null && holds(holder, hit);
  });
}

function findBlockade(): Blockade | undefined {
  if (!document.body) return undefined;
  const layers = topLayers();
  const shown = [...new Set([...selectAll(document, DIALOG), ...layers.filter((each) => each.matches(DIALOG))])].filter(
    (each) => isDisplayed(each) && !each.closest(OUT_OF_USE),
  );
  const covers = layers.filter(coversWindow);
  const consentLayers = shown.length > 0 ? [] : covers.filter(isConsentLayer);
  const dialogs = [...shown, ...consentLayers];
  const hasOnlyDialogs = (cover: Element): boolean =>
    glanceAt(cover, ENOUGH).texts.every((text) => dialogs.some((dialog) => holds(dialog, text.parentElement ?? cover)));
  const shades = dialogs.length > 0 && !isTextWithinReach(dialogs) ? covers.filter(hasOnlyDialogs) : [];

  // Without a dialog, content that is only hidden from assistive technology is a fault, and rules report it.
  const outOfUse = selectAll(document, dialogs.length > 0 ? OUT_OF_USE : '[inert]').filter(
    (each) => isDisplayed(each) && !dialogs.some((dialog) => holds(dialog, each) || holds(each, dialog)),
  );
  const isBesideDialog = (each: Element): boolean => dialogs.some((dialog) => each.parentElement?.contains(dialog));
  const isPageBlocked = outOfUse.some((each) => isThePage(each) || (isBesideDialog(each) && each.querySelector('h1')));
  const isModal = dialogs.some((dialog) => dialog.matches(':modal')) || shades.length > 0;
  if (!isPageBlocked && !isModal) return undefined;
  // A script takes the dialog's siblings out of use, and those of its ancestors. An icon further down is hidden for good.
  const beside = [...dialogs, ...outOfUse.filter(isThePage)];
  const isSibling = (each: Element): boolean => beside.some((other) => each.parentElement?.contains(other));
  return { dialogs, shades, blocked: outOfUse.filter(isSibling) };
}

function hasContentBehind({ dialogs }: Blockade): boolean {
  const isOutside = (element: Element): boolean => !dialogs.some((dialog) => holds(dialog, element));
  return selectAll(document.body, ':not(script, style, template, div:empty)').some(
    (element) => isOutside(element) && isDisplayed(element) && !dialogs.some((dialog) => holds(element, dialog)),
  );
}

/** It is kept, as a probe may close the dialog before the findings are sorted. */
let blockadeBeforeProbes: Blockade | undefined;

/** Nothing if the page is free to use. */
export function findBlockingDialog(): { asksForConsent: boolean } | undefined {
  const blockade = findBlockade();
  if (!blockade || !hasContentBehind(blockade)) return undefined;
  blockadeBeforeProbes = blockade;
  const texts = blockade.dialogs.map(
    (dialog) => `${dialog.id} ${dialog.getAttribute('aria-label')} ${dialog.textContent}`,
  );
  return { asksForConsent: texts.some(isAboutConsent) };
}

/** The numbers of the audit's findings about the page behind the dialog. */
export function findingsBehindDialog(): number[] {
  const blockades = [blockadeBeforeProbes, findBlockade()];
  const dialogs = blockades.flatMap((each) => each?.dialogs ?? []);
  const blocked = blockades.flatMap((each) => each?.blocked ?? []);
  const isBehind = ({ rule, element }: Case): boolean => {
    // How the page is hidden is the dialog's doing, and can't be judged once that is set aside.
    if (judgesAny(rule, 'staysHidden') && blocked.includes(element.node)) return false;
    return !dialogs.some((dialog) => holds(dialog, element.node));
  };
  return (current.audit?.cases ?? []).flatMap(([first], number) => (first && isBehind(first) ? number : []));
}

const force = (element: Element, property: string, value: string): void =>
  (element as HTMLElement).style?.setProperty(property, value, 'important');

function closeUnheard(dialog: HTMLDialogElement): void {
  for (const type of ['beforetoggle', 'toggle', 'close']) {
    const silence = (event: Event): void => {
      if (event.target === dialog) event.stopImmediatePropagation();
    };
    // These events do not leave a shadow root.
    const root = dialog.getRootNode();
    (root === document ? window : root).addEventListener(type, silence, true);
  }
  dialog.close();
}

/** Undoes what a dialog's script does to keep the page still and out of focus. */
function unlock(blocked: Element[]): void {
  const roots = [document.documentElement, document.body];
  for (const root of roots) {
    const { pointerEvents, position } = getComputedStyle(root);
    if (pointerEvents === 'none') force(root, 'pointer-events', 'auto');
    if (position === 'fixed') force(root, 'position', 'static');
  }
  for (const root of roots) {
    const isLocked = /hidden|clip/.test(getComputedStyle(root).overflowY) && root.scrollHeight > innerHeight + 1;
    if (isLocked) force(root, 'overflow', 'visible');
  }
  for (const part of new Set([...blocked, ...document.body.children])) {
    const { filter, opacity, pointerEvents } = getComputedStyle(part);
    if (/blur|brightness/.test(filter)) force(part, 'filter', 'none');
    if (!blocked.includes(part)) continue;
    if (Number(opacity) < 1) force(part, 'opacity', '1');
    if (pointerEvents === 'none') force(part, 'pointer-events', 'auto');
  }
}

/** Sets the top dialog aside. True if a script of its own may still hold the Tab key, which is then made to work. */
export function setDialogAside(): boolean {
  const { dialogs = [], shades = [], blocked = [] } = findBlockade() ?? {};
  const isScripted = dialogs.some((dialog) => !dialog.matches(':modal'));
  for (const dialog of dialogs) if (dialog.matches(':modal')) closeUnheard(dialog as HTMLDialogElement);
  for (const layer of [...dialogs, ...shades]) force(layer, 'display', 'none');
  for (const part of blocked) {
    part.removeAttribute('inert');
    if (dialogs.length > 0 || isThePage(part)) part.removeAttribute('aria-hidden');
  }
  unlock(blocked);
  current.isBehindDialog = true;
  if (isScripted) askMainWorld(document, 'freeTab');
  return isScripted;
}
