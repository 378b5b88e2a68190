import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { referencesOf } from '../../page/references.js';
import { tokens } from '../../page/strings.js';
import { rolesSupporting } from '../../standards/aria-roles.js';
import { removeAttribute, renameAttribute, suggest } from '../fixes.js';
import { oneOf } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { describeRole, roleForAttributes } from './attribute-support.js';

/** The attribute by which a role says that it is the chosen one. */
function stateOf(role: string): string | undefined {
  if (role === 'button') return 'aria-pressed';
  if (role === 'link') return 'aria-current';
  if (/^(option|tab)$/.test(role)) return 'aria-selected';
  return /checkbox$|radio$|^switch$/.test(role) ? 'aria-checked' : undefined;
}

const isControlledPanel = (panel: PageElement): boolean =>
  panel.page
    .withAttribute('aria-controls')
    .some((control) => control.has('aria-expanded') && referencesOf(control, 'aria-controls').includes(panel));

export const attributeAllowed = defineRule({
  id: 'aria-attribute-allowed',
  summary: 'ARIA attributes suit the role of their element',
  why: 'A state that the role does not support is not passed on, so a screen reader never says "selected" or "expanded".',
  criteria: ['4.1.2'],
  techniques: ['ARIA5'],
  act: ['5c01ea'],
  examples: {
    passed: '<button aria-pressed="true">Mute</button>',
    failed: '<button aria-selected="true">Mute</button>',
  },

  targets: (page) => page.withAria,
  check(element) {
    const names = element.attributeNames.filter((name) => Object.hasOwn(rolesSupporting, name) && element.aria(name));
    const role = names.length > 0 ? roleForAttributes(element) : undefined;
    if (role === undefined) return;
    return names.flatMap((name) => {
      const roles = tokens(rolesSupporting[name]).filter((each) => !each.startsWith('doc-') || each === role);
      if (roles.includes(role)) return [];
      // Design systems add it on purpose, for the screen readers that do pass it on. The choice itself is still told.
      if (name === 'aria-expanded' && element.inputType === 'radio' && element.aria('aria-controls')) {
        return cantTell(
          'Not every screen reader says "expanded" of a radio button. Does what this one reveals come right after it, and make sense without that word?',
          { key: name, pattern: name },
        );
      }
      return fail(
        msg`${name} does not work on ${describeRole(element, role)}. Remove it, or move it to an element with a role such as ${oneOf(roles.filter((each) => each !== 'application').slice(0, 4))}.`,
        {
          key: name,
        },
      );
    });
  },
  fix(element, { key = '' }) {
    const role = element.role ?? '';
    const state = /^aria-(checked|pressed|selected)$/.test(key) && stateOf(role);
    if (state && !element.has(state))
      return suggest(
        msg`Use ${state}, which is the state of a ${role}. A script that sets ${key} must follow.`,
        renameAttribute(element, key, state),
      );
    // Anywhere else, it says something that users need and would still not be told.
    const isOnPanel = key === 'aria-expanded' && isControlledPanel(element);
    if (isOnPanel || element.has(key.slice('aria-'.length)))
      return suggest(
        msg`Remove ${key}, as ${isOnPanel ? 'the control that opens this' : 'the HTML attribute'} says the same.`,
        removeAttribute(element, key),
      );
  },
});
