import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { referencesOf } from '../../page/references.js';
import { implicitRoleOf, mayHideSemantics } from '../../page/role.js';
import { requiredAttributes } from '../../standards/aria-roles.js';
import { cantTell, defineRule, fail } from '../rule.js';

/** HTML-AAM: the native state stands in for the attribute. */
function hasNativeState(element: PageElement, attribute: string): boolean {
  if (attribute === 'aria-checked') return /^(checkbox|radio)$/.test(element.inputType);
  if (attribute === 'aria-valuenow')
    return /^(range|number)$/.test(element.inputType) || /^(meter|progress)$/.test(element.tag);
  return attribute === 'aria-expanded' && (element.tag === 'select' || element.has('popovertarget'));
}

/** WAI-ARIA 1.2 requires `aria-controls` on these, and 1.3 does not. */
function lacksControls(element: PageElement): boolean {
  const needsIt = element.role === 'scrollbar' || (element.role === 'combobox' && element.isAriaTrue('aria-expanded'));
  return needsIt && !element.aria('aria-controls') && referencesOf(element, 'aria-controls').length === 0;
}

export const attributeRequired = defineRule({
  id: 'aria-attribute-required',
  summary: 'Roles have the states that they require',
  why: 'A checkbox with no aria-checked, or a slider with no value, leaves a screen reader unable to say how it is set.',
  criteria: ['4.1.2'],
  techniques: ['ARIA5'],
  act: ['4e8ab6'],
  examples: {
    passed: '<div role="checkbox" aria-checked="false" tabindex="0">Gift wrap</div>',
    failed: '<div role="checkbox" tabindex="0">Gift wrap</div>',
    cantTell: '<input role="combobox" aria-expanded="true" aria-label="Port">',
  },

  targets: (page) => page.withRole(...Object.keys(requiredAttributes)).filter((element) => element.explicitRole),
  check(element) {
    const role = element.role ?? '';
    const attribute = requiredAttributes[role] ?? '';
    const isSet = element.aria(attribute) !== '';
    if ((isSet && !lacksControls(element)) || !element.isExposed || implicitRoleOf(element) === role) return;
    if (isSet) {
      return cantTell(
        msg`This ${role} has no aria-controls. Can a screen reader find the ${role === 'combobox' ? 'open list' : 'box that it scrolls'}? If not, add aria-controls with its id.`,
        { pattern: role },
      );
    }
    // Only a separator that can be moved has a value.
    if (hasNativeState(element, attribute) || (role === 'separator' && !element.isFocusable)) return;
    if (mayHideSemantics(element)) {
      return cantTell(
        msg`The role "${role}" needs ${attribute}. Does <${element.tag}> set it through ElementInternals?`,
        {
          pattern: element.tag,
        },
      );
    }
    const remedy = role === 'heading' ? 'Add it.' : 'Add it, and keep it up to date.';
    return fail(msg`The role "${role}" needs ${attribute}. ${remedy}`);
  },
});
