import { backgroundOf } from '../page/colour/background.js';
import { listOf } from '../page/dom.js';
import { boxOf } from '../page/layout/box.js';
import type { Page } from '../page/page.js';
import { tableOf } from '../page/table.js';
import { controlRoles, tableRoles } from '../standards/aria-roles.js';
import type { Steps } from './run-rules.js';

const ELEMENTS_PER_STEP = 50;

/** Some rules survey the whole page in one go. This does the slow part of those surveys beforehand, in short steps. */
export function* readAhead(page: Page): Steps<void> {
  const pending = listOf(page.document.children).map((node) => page.elementOf(node));
  for (let count = 1, element = pending.pop(); element; element = pending.pop()) {
    for (const child of element.childElements) pending.push(child);
    if (count++ % ELEMENTS_PER_STEP === 0) yield;
  }
  for (const element of page.elements) {
    if (element.order % ELEMENTS_PER_STEP === 0) yield;
    if (!element.isRendered) continue;
    const isControl = controlRoles.has(element.role ?? '');
    if (page.hasLayout && (backgroundOf(element) || element.paint.position !== 'static' || isControl)) boxOf(element);
  }
  for (const table of page.withRole(...tableRoles)) {
    yield;
    tableOf(table);
  }
  yield;
}
