import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { isEditingHost } from '../../page/focus.js';
import { hasHandler } from '../../page/handlers.js';
import { flatten, hasLettersOrDigits } from '../../page/strings.js';
import { leadingTextOf } from '../../page/text.js';
import type { Fix } from '../fixes.js';
import { removeAttribute, safeFix, setAttribute, suggest } from '../fixes.js';
import type { Verdict } from '../rule.js';

/** For a label on an element whose role can't have one. */
export function makeLabelCount(element: PageElement, { key = '' }: Verdict): Fix | undefined {
  const label = element.aria(key);
  if (!label) return safeFix(msg`Remove the empty ${key}.`, removeAttribute(element, key));
  const text = leadingTextOf(element, 300);
  if (key === 'aria-label' && flatten(text) === flatten(label))
    return suggest('Remove aria-label, which repeats the text.', removeAttribute(element, key));
  if (!key.startsWith('aria-label') || element.has('role') || element.role !== 'generic') return undefined;
  const giveRole = (role: string): Fix =>
    suggest(msg`Add role="${role}", so that the label is read.`, setAttribute(element, 'role', role));
  if (isEditingHost(element)) return giveRole('textbox');
  // What takes focus or clicks is a control, and neither role would say so.
  if (element.isFocusable || element.has('onclick') || hasHandler(element, 'click')) return undefined;
  const holdsContent = hasLettersOrDigits(text) || element.descendants.some((part) => part.isFocusable || part.hasName);
  if (holdsContent) return element.childElements.length > 0 ? giveRole('group') : undefined;
  // An empty <div> may be waiting for a script to fill it.
  return element.tag === 'div' && !text && element.childElements.length === 0 ? undefined : giveRole('img');
}
