import type { PageElement } from '../../page/element.js';
import { tabIndexOf } from '../../page/focus.js';
import { cantTell, type Verdict } from '../rule.js';

/**
 * Some dialogs take the page out of the tab order with `tabindex="-1"`, and put it back when they close. A dialog that
 * is set aside for the check is not told, so that attribute proves nothing there.
 */
export function doubtBehindDialog(...elements: PageElement[]): Verdict | undefined {
  if (!elements.some((each) => each.page.evidence.isBehindDialog && (tabIndexOf(each) ?? 0) < 0)) return undefined;
  return cantTell('This is out of the tab order while the page’s dialog is open. Is it back in once that is closed?', {
    pattern: 'behind dialog',
  });
}
