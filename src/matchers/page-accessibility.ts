import type { Page } from 'playwright-core';
import { OptionError } from '../audit/option-error.js';
import type { AccessibilityNode } from '../snapshot/json-node.js';
import type { AccessibilitySnapshotOptions } from '../snapshot/queries.js';
import {
  describeType,
  evaluateWith,
  isLocator,
  isPage,
  type PlaywrightHandle,
  type PlaywrightLocator,
  type PlaywrightPage,
  withHandle,
} from './handles.js';

export interface PageSnapshotOptions extends AccessibilitySnapshotOptions {
  /** The top node. By default it is the page. */
  root?: PlaywrightLocator | PlaywrightHandle | null;
}

export interface Accessibility {
  snapshot(options?: PageSnapshotOptions): Promise<AccessibilityNode | null>;
}

/** Stands in for the `page.accessibility` that Playwright has removed. */
export function accessibility(page: PlaywrightPage): Accessibility {
  if (!isPage(page))
    throw new OptionError(`accessibility() takes a Playwright page, but was given ${describeType(page)}.`);
  return {
    async snapshot({ root, interestingOnly = true } = {}) {
      if (root && !isLocator(root) && typeof root.ownerFrame !== 'function')
        throw new OptionError(`The root must be a locator or an element handle, but is ${describeType(root)}.`);
      const expression = `element.isConnected ? curbcutSnapshot.jsonOf(element, ${Boolean(interestingOnly)}) : 'null'`;
      const { inPageScript } = await import('../browser/scripts.js');
      const json = await withHandle(root ?? (page as Page).locator('xpath=/*'), (handle) =>
        evaluateWith<string>(handle, inPageScript('snapshot'), expression),
      );
      return JSON.parse(json);
    },
  };
}
