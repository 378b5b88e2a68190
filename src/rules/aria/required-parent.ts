import { msg } from '../../messages/message.js';
import { accessibleParentOf, isTransparent } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { globalAttributeOn, implicitRoleOf, mayHideSemantics } from '../../page/role.js';
import { requiredParents } from '../../standards/aria-roles.js';
import { oneOf, startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { repairSet } from './set-fixes.js';

// Browsers look through a plain container for the context, even one that can take focus.
const givesNoContext = (element: PageElement): boolean =>
  isTransparent(element) || (element.role === 'generic' && !globalAttributeOn(element) && !mayHideSemantics(element));

export const requiredParent = defineRule({
  id: 'aria-required-parent',
  summary: 'Roles that are part of a whole sit inside it',
  why: 'A tab outside a tab list, or an option outside a list box, is announced without its place in the set, or not at all.',
  criteria: ['1.3.1'],
  act: ['ff89c9'],
  examples: {
    passed: '<div role="tablist"><button role="tab">Reviews</button></div>',
    failed: '<div><button role="tab">Reviews</button></div>',
  },

  targets: (page) =>
    page
      .withAttribute('role')
      .filter((element) => Object.hasOwn(requiredParents, element.role ?? '') && element.isExposed),
  check(element) {
    const role = element.role ?? '';
    const allowed = requiredParents[role] ?? [];
    if (implicitRoleOf(element) === role) return;
    const parent = accessibleParentOf(element, givesNoContext);
    if (parent && (allowed.includes(parent.role ?? '') || (!parent.explicitRole && mayHideSemantics(parent)))) return;
    const wanted = oneOf(allowed.map((each) => `"${each}"`));
    let whole = parent;
    while (whole && !allowed.includes(whole.role ?? '')) whole = accessibleParentOf(whole);
    return fail(
      whole && parent
        ? msg`${startTag(parent)} stands between this "${role}" and its "${whole.role}". Remove it, or give it role="none".`
        : msg`The role "${role}" needs a parent with the role ${wanted}. Add one around it, or remove the role.`,
    );
  },
  fix(element) {
    // The set is the parent of a list item that is at fault, and the grandparent of what that holds.
    const parent = accessibleParentOf(element, givesNoContext);
    const set = parent?.role === 'listitem' ? parent.parent : parent;
    return (set && repairSet(set)) ?? undefined;
  },
});
