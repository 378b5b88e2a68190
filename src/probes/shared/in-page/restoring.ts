import { pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { focused, moveFocus } from './focusing.js';
import { Overrides, overrideOn, overridesEverywhere } from './overrides.js';
import { styledWith } from './style-rules.js';

type Field = HTMLInputElement;

/** Where the focus, the selection and each scroller were before the probes. */
export class RestingPlace {
  readonly focus = focused();
  private readonly tabIndex = this.focus?.dom.getAttribute('tabindex');
  private readonly range = this.focus && [
    (this.focus.dom as Field).selectionStart,
    (this.focus.dom as Field).selectionEnd,
  ];
  private readonly selection = getSelection()?.rangeCount ? getSelection()?.getRangeAt(0).cloneRange() : undefined;
  private readonly scrolls = new Map<Element, [left: number, top: number]>();

  constructor() {
    const page = pageAtRest();
    const mayScroll = ({ isRendered, display, childElements, tag }: PageElement): boolean =>
      isRendered &&
      ((display !== 'inline' && childElements.length > 0) || tag === 'pre' || tag === 'div' || tag === 'textarea');
    for (const element of page.all) {
      if (mayScroll(element)) this.scrolls.set(element.dom, [element.dom.scrollLeft, element.dom.scrollTop]);
    }
  }

  restoreFocus(): void {
    if (focused() === this.focus) return;
    // A script may make an element focusable only for as long as it has focus.
    if (this.tabIndex && !this.focus?.dom.hasAttribute('tabindex'))
      this.focus?.dom.setAttribute('tabindex', this.tabIndex);
    moveFocus(this.focus);
    const [start, end] = this.range ?? [];
    if (typeof start === 'number') (this.focus?.dom as Field | undefined)?.setSelectionRange(start, end ?? start);
    else if (this.selection) {
      const { startContainer, startOffset, endContainer, endOffset } = this.selection;
      getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
    } else getSelection()?.removeAllRanges();
  }

  restoreScroll(): void {
    for (const [element, [left, top]] of this.scrolls) {
      if (element.scrollLeft !== left || element.scrollTop !== top)
        element.scrollTo({ left, top, behavior: 'instant' });
    }
  }
}

/** A smooth scroll would still be under way when the next key is pressed. */
export function scrollInstantly(): void {
  const page = pageAtRest();
  const smooth = [...styledWith(page, /scroll-behavior: smooth/)];
  const declarations = ['scroll-behavior:auto'];
  new Overrides().set(
    smooth.length > 20 ? overridesEverywhere('*', declarations) : smooth.map((each) => overrideOn(each, declarations)),
  );
}

/** HTML §6.6.5: Tab goes on from where focus last was, unless it is put back at the top. */
export function resetTabStart(): void {
  const root = document.documentElement;
  if (focused() || root.hasAttribute('tabindex')) return;
  root.setAttribute('tabindex', '-1');
  root.focus({ preventScroll: true });
  root.blur();
  root.removeAttribute('tabindex');
}

/** A point on the element that the pointer is over, or one outside the page. */
export function pointerPlace(): { x: number; y: number } {
  const box = [...document.querySelectorAll('body :hover')].at(-1)?.getBoundingClientRect();
  return box ? { x: box.left + box.width / 2, y: box.top + box.height / 2 } : { x: -1, y: -1 };
}
