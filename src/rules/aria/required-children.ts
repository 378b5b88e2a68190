import { msg, sentences } from '../../messages/message.js';
import { allowedChildren } from '../../standards/aria-roles.js';
import { defineRule, fail } from '../rule.js';
import { describeChild, isNativeList } from '../structure/list-markup.js';
import { isBusy, memberRolesOf, strayIn } from './members.js';
import { repairSet } from './set-fixes.js';

export const requiredChildren = defineRule({
  id: 'aria-required-children',
  summary: 'Roles that hold a set hold only its members',
  why: 'In a menu, a tab list or a grid, a screen reader moves from member to member, and skips or miscounts the rest.',
  criteria: ['1.3.1'],
  act: ['bc4a75'],
  examples: {
    passed: '<div role="menu"><button role="menuitem">Rename</button></div>',
    failed: '<div role="menu"><button>Rename</button></div>',
  },

  // Native lists have a rule of their own, and the parser keeps a native table or select in order.
  targets: (page) =>
    page
      .withRole(...Object.keys(allowedChildren))
      .filter(
        (element) =>
          (element.explicitRole ||
            element.privateSemantics ||
            element.childElements.some((child) => child.has('role'))) &&
          !(element.role === 'list' && isNativeList(element)),
      ),
  check(element) {
    const role = element.role ?? '';
    const stray = element.isExposed && element.tag !== 'select' && strayIn(element, role);
    if (!stray || isBusy(element)) return;
    return fail(
      sentences(
        msg`The role "${role}" may hold only ${memberRolesOf(role)}, but this one holds ${describeChild(stray)}.`,
        msg`Give that the right role, or remove role="${role}".`,
      ),
    );
  },
  fix: (set) => repairSet(set) ?? undefined,
});
