import { msg, sentences } from '../../messages/message.js';
import { implicitRoleOf } from '../../page/role.js';
import { abstractRoles, concreteRoles } from '../../standards/aria-roles.js';
import type { Fix } from '../fixes.js';
import { removeAttribute, safeIf, setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { correctionOf, suggestion } from '../spelling.js';

/** What authors write for a role, after the element or the component. */
const otherNames = new Map([
  ['aside', 'complementary'],
  ['footer', 'contentinfo'],
  ['header', 'banner'],
  ['modal', 'dialog'],
  ['nav', 'navigation'],
  ['sidebar', 'complementary'],
]);

export const roleValid = defineRule({
  id: 'aria-role-valid',
  summary: 'Role attributes name a real role',
  why: 'Browsers ignore a role that they do not know, so the element is announced as something else, or as nothing.',
  criteria: ['4.1.2'],
  techniques: ['ARIA4'],
  act: ['674b10'],
  examples: { passed: '<div role="navigation"></div>', failed: '<div role="navigaton"></div>' },

  targets: (page) =>
    page.withAttribute('role').filter((element) => !element.explicitRole && !element.tag.startsWith('xml:')),
  check(element) {
    const role = element.keyword('role');
    // Safari's own role for a phrase that is to be read in one go. Other browsers do no harm with it.
    if (!role || role === 'text' || !element.isExposed) return;
    if (abstractRoles.has(role)) {
      return fail(
        msg`The role ${quote(role)} is abstract: it only groups other roles. Use a specific one, or remove it.`,
      );
    }
    return fail(
      sentences(
        msg`There is no role ${quote(role)}.`,
        suggestion(role, [...concreteRoles, 'presentation']) || 'Use a WAI-ARIA role, or remove the attribute.',
      ),
    );
  },
  fix(element) {
    const written = element.keyword('role');
    const correction = correctionOf(written, [...concreteRoles, 'presentation']);
    // A plural, such as "tabs", is on the box around the things that it names.
    const isPlural = written === `${correction?.word}s`;
    const role = otherNames.get(written) ?? (isPlural || abstractRoles.has(written) ? undefined : correction?.word);
    const own = implicitRoleOf(element);
    const fixes: Fix[] = [];
    if (role)
      fixes.push(
        safeIf(
          role === correction?.word && correction.isSure,
          msg`Change the role to "${role}".`,
          setAttribute(element, 'role', role),
        ),
      );
    if (own && own !== 'generic')
      fixes.push(
        suggest(msg`Remove the role, which leaves the element’s own, "${own}".`, removeAttribute(element, 'role')),
      );
    return fixes;
  },
});
