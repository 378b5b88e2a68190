import { isOfOverlay } from './host.js';

const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };
// What changes a page's look without changing its DOM.
const EVENTS = ['load', 'toggle', 'change'];

function isOfPage({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  const moved = addedNodes.length + removedNodes.length === 1 ? (addedNodes[0] ?? removedNodes[0] ?? null) : null;
  return !isOfOverlay(target) && !isOfOverlay(moved);
}

/** Tells when the page may have changed. Nothing that the overlay does counts. */
export class PageWatcher {
  private readonly observer: MutationObserver;
  private readonly undo: (() => void)[] = [];
  private readonly onChange: () => void;

  constructor(onChange: () => void, onScroll: () => void) {
    this.onChange = onChange;
    this.observer = new MutationObserver((records) => records.some(isOfPage) && onChange());
    this.watch(document);
    for (const type of EVENTS) this.listen(document, type, onChange);
    this.listen(window, 'resize', onChange);
    this.listen(document.fonts, 'loadingdone', onChange);
    this.listen(window.matchMedia?.('(prefers-color-scheme: dark)'), 'change', onChange);
    this.listen(document, 'scroll', onScroll);
  }

  /** An observer does not see into shadow roots or frames, so each needs a call. */
  watch(tree: Node): void {
    this.observer.observe(tree, EVERYTHING);
  }

  /** Reports the changes so far. */
  flush(): void {
    if (this.observer.takeRecords().some(isOfPage)) this.onChange();
  }

  /** Forgets the changes since the last report. */
  discard(): void {
    this.observer.takeRecords();
  }

  stop(): void {
    this.observer.disconnect();
    for (const undo of this.undo) undo();
  }

  private listen(source: EventTarget | undefined, type: string, react: () => void): void {
    const listener = ({ target }: Event): void => void (isOfOverlay(target) || react());
    source?.addEventListener?.(type, listener, true);
    this.undo.push(() => source?.removeEventListener?.(type, listener, true));
  }
}
