import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { mayHideSemantics } from '../../page/role.js';
import { isDetailsSummary } from '../../page/visibility.js';
import { rolelessFieldTypes } from '../../standards/html.js';
import { startTag } from '../phrases.js';

/** ARIA in HTML §4: elements with no role that take the attributes of one. */
function borrowedRoleOf(element: PageElement): string | undefined {
  if (element.tag === 'audio' || element.tag === 'video') return 'application';
  if (isDetailsSummary(element)) return 'button';
  const type = element.inputType;
  return rolelessFieldTypes.has(type) && type !== 'color' ? 'textbox' : undefined;
}

/** The role whose attributes an element may have: empty for no role, and undefined if they can't be judged. */
export function roleForAttributes(element: PageElement): string | undefined {
  if (!element.isExposed || element.role === 'none' || (!element.explicitRole && mayHideSemantics(element)))
    return undefined;
  return element.role ?? borrowedRoleOf(element) ?? '';
}

export function describeRole(element: PageElement, role: string): Message {
  return role && role !== 'generic' ? msg`the role "${role}"` : msg`${startTag(element)}, which has no role`;
}
