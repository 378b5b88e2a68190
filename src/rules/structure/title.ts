import type { PageElement } from '../../page/element.js';
import type { Page } from '../../page/page.js';

/** HTML §3.1.3: the first `title` of the document itself, not of a shadow root or a graphic. */
export function titleOf(page: Page): PageElement | undefined {
  return page.withTag('title').find((title) => title.tree === page.html?.tree);
}
