import type { PageElement } from '../page/element.js';
import { isInline } from '../page/layout/position.js';
import { implicitRoleOf } from '../page/role.js';
import { TextAlternative } from '../page/text-alternative.js';
import { isDetailsSummary } from '../page/visibility.js';
import { words } from '../standards/words.js';

const silentRoles = words('generic none sectionheader sectionfooter');
const unwrittenTags = words('address figcaption hgroup s');
const groupTags = words('details fieldset optgroup');

/** The role of a node in the whole tree. */
export function fullRoleOf(element: PageElement): string | undefined {
  const { role, tag } = element;
  if (tag === 'iframe' || tag === 'frame') return 'iframe';
  if (tag === 'html' && !element.explicitRole) return 'document';
  if (tag === 'svg:svg' && !element.explicitRole) return 'img';
  if (tag === 'input' && !role) return element.inputType === 'file' ? 'button' : 'textbox';
  if (role && role !== 'generic' && role !== 'none') return role;
  if (isDetailsSummary(element)) return 'button';
  const isPlain = (role === 'none' || isInline(element)) && !element.isFocusable && !element.has('aria-label');
  return isPlain ? undefined : 'generic';
}

/** The page model's role, in the terms of a template: those of WAI-ARIA 1.2. Stored templates rely on each case. */
export function heardRoleOf(element: PageElement): string | undefined {
  const { tag, explicitRole } = element;
  const role = /^(doc|graphics)-/.test(explicitRole ?? '') ? implicitRoleOf(element) : element.role;
  if (!explicitRole || role !== explicitRole) {
    if (tag === 'svg:svg') return 'img';
    if (role === 'generic' && (tag === 'li' || tag === 'aside')) return tag === 'li' ? 'listitem' : 'complementary';
    if (unwrittenTags.has(tag) || ((tag === 'form' || tag === 'section') && !element.hasName)) return undefined;
    if (role === 'group' && !groupTags.has(tag)) return undefined;
    if (tag === 'html' || (!role && /^(input|i?frame)$/.test(tag))) return fullRoleOf(element);
  }
  return role && !silentRoles.has(role) && !role.startsWith('graphics-') ? role : undefined;
}

/** For an element that has no name in a browser's own tree. */
export function fallbackNameOf(element: PageElement): string {
  if (element.inputType === 'file') return 'Choose File';
  const caption = element.tag === 'figure' && element.childElements.find(({ tag }) => tag === 'figcaption');
  return caption ? new TextAlternative(element).ofLabels([caption]) : '';
}
