import { addCommand, type CheckAccessibilityOptions } from './watch/cypress/command.js';
import { CypressWatcher, type CypressWatchOptions } from './watch/cypress/watcher.js';

export type { CheckAccessibilityOptions, CypressWatchOptions };

declare global {
  namespace Cypress {
    // biome-ignore lint/suspicious/noExplicitAny: declarations merge only if their parameters are the same.
    interface Chainable<Subject = any> {
      /** Fails the test if the page, or the elements that the command before has yielded, break a WCAG criterion. */
      checkAccessibility(options?: CheckAccessibilityOptions): Chainable<Subject>;
    }
  }
}

let watcher: CypressWatcher | undefined;

addCommand(() => watcher?.options ?? {});

/** For the support file: checks each state that a test reaches. `curbcut/cypress/plugin` reports on them. */
export function watch(options: CypressWatchOptions = {}): void {
  if (watcher) return;
  watcher = new CypressWatcher(options);
  watcher.start();
}
