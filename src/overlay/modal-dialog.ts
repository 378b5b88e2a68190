import { matches, safely, selectAll } from '../page/dom.js';
import { flatParentOf } from '../page/flat-tree.js';
import { Page } from '../page/page.js';

const MODAL = 'dialog:modal';

/** The native modal dialog that makes all else inert. It holds the focus, which also finds one in a shadow root. */
export function topModalDialog(): Element | undefined {
  let focused = document.activeElement;
  while (focused && safely(focused).shadowRoot?.activeElement) focused = focused.shadowRoot?.activeElement ?? null;
  const page = new Page(document);
  for (let next = focused; next; next = flatParentOf(next, page)) if (matches(next, MODAL)) return next;
  return selectAll(document, MODAL).at(-1);
}
