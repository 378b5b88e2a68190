import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { elementFact } from '../../page/facts.js';
import { implicitRoleOf } from '../../page/role.js';
import { allowedChildren } from '../../standards/aria-roles.js';
import type { Fix } from '../fixes.js';
import { removeAttribute, setAttribute, suggest } from '../fixes.js';
import { isNativeList } from '../structure/list-markup.js';

// The findings on a set and on its items get the same edits, so that one change mends them all.

function dropRole(set: PageElement): Fix | undefined {
  const role = set.explicitRole;
  if (!isNativeList(set) && !/^(menu|menubar|tablist)$/.test(role ?? '')) return undefined;
  // A plain box can't have a name, and a group can.
  const keepsName = implicitRoleOf(set) === 'generic' && set.hasName;
  const orphans = ['aria-orientation', 'aria-multiselectable'].filter((name) => set.has(name));
  return suggest(
    keepsName
      ? msg`Use role="group" for role="${role}", as none of its content has the role of an item.`
      : msg`Remove role="${role}", as none of its content has the role of an item.`,
    keepsName ? setAttribute(set, 'role', 'group') : removeAttribute(set, 'role'),
    ...orphans.map((name) => removeAttribute(set, name)),
  );
}

/** For a set whose role does not fit what it holds. */
export const repairSet = elementFact((set): Fix | null => {
  const roles = allowedChildren[set.explicitRole ?? ''];
  if (!roles) return null;
  const isItem = ({ role }: PageElement): boolean =>
    roles.includes(role ?? '') && !/^(group|separator|caption)$/.test(role ?? '');
  if (!set.descendants.some(isItem)) return set.has('aria-owns') ? null : (dropRole(set) ?? null);
  const wrappers = set.childElements.filter(
    (child) => child.role === 'listitem' && !isItem(child) && child.descendants.some(isItem),
  );
  if (wrappers.length === 0) return null;
  return suggest(
    msg`Give role="none" to each list item between the ${set.role} and its items.`,
    ...wrappers.map((wrapper) => setAttribute(wrapper, 'role', 'none')),
  );
});
