import { ELEMENT_NODE } from '../../page/dom.js';
import { askMainWorld, SHORT_WAIT } from './bridge.js';
import { LazyFrames } from './lazy-frames.js';
import { readPrivateSemantics } from './private-semantics.js';

/** A page that has done nothing for this long has only its timers left, and they need not take their time. */
const IDLE_ENOUGH = 50;

/** Watches a document, with its shadow roots and same-origin frames, for signs that it is still being built. */
export class Activity {
  private quietSince = performance.now();
  private readonly observer = new MutationObserver((records) => this.notice(records));
  private readonly firstChanges = new WeakMap<Node, number>();
  private readonly lazyFrames = new LazyFrames();
  private documents: Document[] = [];
  private shadowRoots: ShadowRoot[] = [];
  private idleSince = performance.now();
  private hasChanged = false;
  private needsSurvey = true;

  /** Lets the page draw a frame and work off its queue, and then tells whether anything is under way. */
  async isBusy(timeLeft: number, isNetworkIdle: boolean): Promise<boolean> {
    if (this.needsSurvey) this.survey();
    // Where scripts may not run, no callback of ours would either.
    if (!matchMedia('(scripting: none)').matches) await nextIdleMoment();
    this.notice(this.observer.takeRecords());
    const { hasChanged } = this;
    this.hasChanged = false;
    const isLoadingFrames = this.lazyFrames.advance();
    this.needsSurvey ||= isLoadingFrames;
    const isActive =
      hasChanged ||
      isLoadingFrames ||
      this.documents.some(isLoading) ||
      askMainWorld(document, 'awaitsServiceWorker')?.value === true ||
      askMainWorld(document, 'awaitsHydration')?.value === true ||
      [...this.documents, ...this.shadowRoots].some((tree) => isAnimating(tree, timeLeft));
    if (isActive || !isNetworkIdle) this.idleSince = performance.now();
    const waiting = this.documents.filter((each) => typeof askMainWorld(each, 'nextTimer')?.value === 'number');
    if (performance.now() - this.idleSince > IDLE_ENOUGH) for (const each of waiting) askMainWorld(each, 'hurry');
    return isActive || waiting.length > 0;
  }

  /** For when the network was busy: a frame may have a new document, and a component a new shadow root. */
  expectNewTrees(): void {
    this.needsSurvey = true;
  }

  /** Puts the page back as it was, and goes on watching. */
  rest(): void {
    this.lazyFrames.scrollBack();
  }

  /** Gives the time since which nothing has changed. */
  stop(): number {
    this.notice(this.observer.takeRecords());
    this.observer.disconnect();
    return this.quietSince;
  }

  private notice(records: MutationRecord[]): void {
    const now = performance.now();
    if (records.length > 0) this.quietSince = now;
    for (const { target, addedNodes } of records) {
      const addsElements = Array.from(addedNodes).some((node) => node.nodeType === ELEMENT_NODE);
      if (!this.firstChanges.has(target)) this.firstChanges.set(target, now);
      // A clock or a spinner changes one node for ever.
      this.hasChanged ||= addsElements || now - (this.firstChanges.get(target) as number) < SHORT_WAIT;
      this.needsSurvey ||= addsElements;
    }
  }

  private survey(): void {
    this.needsSurvey = false;
    this.documents = [document];
    this.shadowRoots = [];
    for (const each of this.documents) {
      const components = readPrivateSemantics(each);
      const trees: (Document | ShadowRoot)[] = [each];
      for (const tree of trees) {
        this.observer.observe(tree, { subtree: true, childList: true, attributes: true, characterData: true });
        const walker = each.createTreeWalker(tree, NodeFilter.SHOW_ELEMENT);
        while (walker.nextNode()) {
          const element = walker.currentNode as Element;
          const root = element.shadowRoot ?? components?.get(element)?.shadowRoot;
          // A form's field may be named "shadowRoot".
          if (root && root.host === element) trees.push(root);
        }
        for (const frame of tree.querySelectorAll<HTMLIFrameElement>('iframe, frame')) {
          this.lazyFrames.add(frame);
          if (frame.contentDocument) this.documents.push(frame.contentDocument);
        }
      }
      this.shadowRoots = this.shadowRoots.concat(trees.slice(1) as ShadowRoot[]);
    }
  }
}

/** A browser draws no frames for a document that is out of sight, so the wait has a limit. */
export function nextIdleMoment(): Promise<void> {
  return new Promise((resolve) => {
    const limit = setTimeout(resolve, 100);
    requestAnimationFrame(() => {
      clearTimeout(limit);
      requestIdleCallback(() => resolve(), { timeout: 50 });
    });
  });
}

function isLoading({ defaultView, readyState, fonts }: Document): boolean {
  return defaultView !== null && (readyState !== 'complete' || fonts.status === 'loading');
}

/** Only an animation that ends in time is worth the wait. */
function isAnimating(tree: Document | ShadowRoot, timeLeft: number): boolean {
  return tree.getAnimations().some(({ playState, effect, currentTime, playbackRate }) => {
    const endTime = effect?.getComputedTiming().endTime;
    if (playState !== 'running' || typeof endTime !== 'number' || playbackRate === 0) return false;
    return ((playbackRate > 0 ? endTime : 0) - Number(currentTime)) / playbackRate < timeLeft;
  });
}
