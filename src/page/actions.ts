import type { PageElement } from './element.js';
import { pageFact } from './facts.js';
import { referencesOf } from './references.js';

// The WAI-ARIA draft's `aria-actions` names the buttons that act on an item, such as the one that closes a tab.
// Assistive technology offers them on the item, so they may stand inside it, or beside it in its set.

const actionsOf = pageFact(
  (page) => new Set(page.withAttribute('aria-actions').flatMap((item) => referencesOf(item, 'aria-actions'))),
);

export const isAction = (element: PageElement): boolean => actionsOf(element.page).has(element);

export const isActionOf = (item: PageElement, element: PageElement): boolean =>
  item.has('aria-actions') && referencesOf(item, 'aria-actions').includes(element);
