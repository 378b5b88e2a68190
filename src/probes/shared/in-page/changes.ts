import { pageAtRest } from '../../../browser/in-page/session.js';
import { pageFact } from '../../../page/facts.js';
import { trees } from './model.js';

const selfChangingIn = pageFact(
  ({ evidence }) => new Set([...evidence.of('changesByItself').keys()].map(({ node }) => node)),
);

/** The elements that scripts keep changing while nobody touches the page. */
export const selfChangingNodes = (): ReadonlySet<Element> => selfChangingIn(pageAtRest());

/** The elements that scripts touch from now on, less those that change by themselves. */
export class Changes {
  readonly touched = new Set<Element>();
  /** More than attributes have changed. */
  hasNewContent = false;
  private readonly selfChanging = selfChangingNodes();
  private readonly observer = new MutationObserver((records) => this.notice(records));

  constructor() {
    for (const tree of trees()) {
      this.observer.observe(tree, { subtree: true, childList: true, attributes: true, characterData: true });
    }
  }

  take(): this {
    this.notice(this.observer.takeRecords());
    return this;
  }

  stop(): this {
    this.take().observer.disconnect();
    return this;
  }

  private notice(records: MutationRecord[]): void {
    for (const { target, addedNodes, type } of records) {
      const element = target instanceof Element ? target : (target.parentElement ?? (target as ShadowRoot).host);
      if (!element || this.selfChanging.has(element)) continue;
      this.hasNewContent ||= type !== 'attributes';
      const added = [...addedNodes].filter((node) => node instanceof Element);
      for (const node of added.length > 0 ? added : [element]) this.touched.add(node);
    }
  }
}
