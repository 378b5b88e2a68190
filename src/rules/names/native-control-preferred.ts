import { msg } from '../../messages/message.js';
import { isLinkElement } from '../../page/focus.js';
import { implicitRoleOf } from '../../page/role.js';
import { removeAttribute, suggest } from '../fixes.js';
import { makeButton } from '../keyboard/make-button.js';
import { destinationOf } from '../links/destination.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

export const nativeControlPreferred = defineRule({
  id: 'native-control-preferred',
  summary: 'Buttons and links are made with their own elements',
  why: 'A role changes only what is announced. The keys, the focus and the high-contrast colours come with the real element.',
  techniques: ['H91'],
  examples: {
    passed: '<button type="button">Print</button>',
    failed: '<div role="button" tabindex="0">Print</div>',
  },

  // SVG has no button, and a custom element or a summary has behaviour of its own.
  targets: (page) =>
    page
      .withRole('button', 'link')
      .filter((control) => control.explicitRole && control.isHtml && !/-|^summary$/.test(control.tag)),
  check(control) {
    if (implicitRoleOf(control) === control.role || !control.isExposed) return;
    // ARIA in HTML: this is how a link is disabled.
    if (control.tag === 'a' && control.role === 'link' && control.isDisabled) return;
    if (isLinkElement(control) && destinationOf(control)?.hash === '') {
      return fail('This link leads to another page, but is announced as a button. Remove role="button".');
    }
    return fail(
      msg`${startTag(control)} imitates a ${control.role}. Use ${control.role === 'link' ? '<a href>' : '<button>'}.`,
    );
  },
  fix(control) {
    if (!isLinkElement(control)) return makeButton(control);
    if (destinationOf(control)?.hash === '' && !control.has('aria-expanded') && !control.has('aria-pressed'))
      return suggest('Remove role="button".', removeAttribute(control, 'role'));
  },
});
