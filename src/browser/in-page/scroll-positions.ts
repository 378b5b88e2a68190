export const parentOf = (element: Element): Element | null =>
  element.assignedSlot ??
  element.parentElement ??
  (element.getRootNode() as Partial<ShadowRoot>).host ??
  element.ownerDocument.defaultView?.frameElement ??
  null;

/** Where boxes were scrolled to before we moved them. */
export class ScrollPositions {
  private readonly positions = new Map<Element, ScrollToOptions>();

  /** For an element and all around it. */
  remember(element: Element): void {
    for (let next: Element | null = element; next && !this.positions.has(next); next = parentOf(next)) {
      this.positions.set(next, { left: next.scrollLeft, top: next.scrollTop, behavior: 'instant' });
    }
  }

  /** True if there was anything to undo. */
  restore(): boolean {
    const hasScrolled = this.positions.size > 0;
    for (const [element, position] of this.positions) element.scrollTo(position);
    this.positions.clear();
    return hasScrolled;
  }
}
