import { msg } from '../../messages/message.js';
import { tokens } from '../../page/strings.js';
import { rolesSupporting } from '../../standards/aria-roles.js';
import { removeAttribute, safeFix } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { describeRole, roleForAttributes } from './attribute-support.js';

export const attributeNotIdle = defineRule({
  id: 'aria-attribute-not-idle',
  summary: 'No ARIA attribute waits on a role that can’t use it',
  why: 'Nothing is lost yet. But the attribute shows that a state was meant, and on this role it will never be announced.',
  techniques: ['ARIA5'],
  act: ['5c01ea'],
  examples: { passed: '<button aria-pressed="">Mute</button>', failed: '<button aria-checked="">Mute</button>' },

  targets: (page) => page.withAria,
  check(element) {
    const role = roleForAttributes(element);
    if (role === undefined) return;
    return element.attributeNames
      .filter((name) => Object.hasOwn(rolesSupporting, name))
      .flatMap((key) => {
        if (role === 'separator' && key.startsWith('aria-value') && !element.isFocusable)
          return fail(msg`${key} works only on a separator that takes focus. Add tabindex="0", or remove it.`, { key });
        if (element.aria(key) || tokens(rolesSupporting[key]).includes(role)) return [];
        return fail(msg`${key} is empty, and no value would work on ${describeRole(element, role)}. Remove it.`, {
          key,
        });
      });
  },
  fix: (element, { key = '' }) =>
    element.aria(key) ? undefined : safeFix(msg`Remove the empty ${key}.`, removeAttribute(element, key)),
});
