import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { concreteRole, implicitRoleOf } from '../../page/role.js';
import { tokens } from '../../page/strings.js';
import { deprecatedAttributes } from '../../standards/aria-attributes.js';
import { deprecatedRoles, rolesKeeping } from '../../standards/aria-roles.js';
import { removeAttribute, setAttribute, suggest } from '../fixes.js';
import { defineRule, fail, type Verdict } from '../rule.js';
import { describeRole, roleForAttributes } from './attribute-support.js';

function verdictOn(element: PageElement, key: string): Verdict | undefined {
  if (key === 'role') {
    const role = tokens(element.keyword(key)).find(concreteRole) ?? '';
    const successor = deprecatedRoles.get(role);
    if (!successor) return undefined;
    return fail(msg`The role "${role}" is deprecated. Use a plain HTML list, or the role "${successor}".`, { key });
  }
  if (deprecatedAttributes.has(key))
    return fail(msg`${key} is deprecated. Remove it, and say what is being moved in a live region.`, { key });
  if (!Object.hasOwn(rolesKeeping, key) || /^(false|)$/.test(element.keyword(key))) return undefined;
  const role = roleForAttributes(element);
  if (role === undefined || tokens(rolesKeeping[key]).includes(role)) return undefined;
  // ARIA in HTML §4 allows it on a colour picker, which has no role.
  if (key === 'aria-disabled' && element.inputType === 'color') return undefined;
  return fail(
    msg`${key} is deprecated on ${describeRole(element, role)}. Move it to the ${role === 'radio' ? '"radiogroup"' : 'control that it is about'}, or remove it.`,
    { key },
  );
}

export const notDeprecated = defineRule({
  id: 'aria-not-deprecated',
  summary: 'ARIA roles and attributes are not deprecated',
  why: 'Screen readers support them badly or not at all, and browsers may drop them.',
  examples: {
    passed: '<ul><li draggable="true">Tent</li></ul>',
    failed: '<ul><li draggable="true" aria-grabbed="false">Tent</li></ul>',
  },

  targets: (page) =>
    page
      .withAttribute('role', ...deprecatedAttributes, ...Object.keys(rolesKeeping))
      .filter((element) => element.isExposed),
  check: (element) => element.attributeNames.flatMap((name) => verdictOn(element, name) ?? []),
  fix(element, { key }) {
    const successor = key === 'role' && deprecatedRoles.get(element.keyword('role'));
    if (!successor) return;
    return successor === implicitRoleOf(element)
      ? suggest(msg`Remove the role, which leaves the element’s own, "${successor}".`, removeAttribute(element, 'role'))
      : suggest(msg`Change the role to "${successor}".`, setAttribute(element, 'role', successor));
  },
});
