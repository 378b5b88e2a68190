import { msg } from '../../messages/message.js';
import { closestFact } from '../../page/facts.js';
import { firstTabStopIn, isEditingHost } from '../../page/focus.js';
import { isVisible } from '../../page/layout/clipping.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { leadingTextOf } from '../../page/text.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { renameElement, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { restyle } from './restyle.js';

/** An underline there is that of a control, or is known for something else. */
const excuseAround = closestFact(
  (element) =>
    controlRoles.has(element.role ?? '') ||
    /^(heading|insertion|columnheader|rowheader)$/.test(element.role ?? '') ||
    /^(abbr|acronym|label|summary)$/.test(element.tag) ||
    isEditingHost(element),
);

export const underlineOnlyLinks = defineRule({
  id: 'underline-only-links',
  summary: 'Only links are underlined',
  why: 'People try to click underlined text, and then trust real links less.',
  needs: ['layout'],
  examples: {
    passed: '<p>Do <strong>not</strong> feed the gulls.</p>',
    failed: '<p>Do <u>not</u> feed the gulls.</p>',
  },

  targets: (page) =>
    page.elements.filter((element) => element.isRendered && element.style.textDecorationLine.includes('underline')),
  check(element) {
    const { style } = element;
    if (
      style.textDecorationStyle !== 'solid' ||
      style.textDecorationColor === 'rgba(0, 0, 0, 0)' ||
      style.cursor === 'pointer'
    )
      return;
    if (excuseAround(element) || element.isTabStop || firstTabStopIn(element) || !isVisible(element)) return;
    const text = leadingTextOf(element, 60);
    // One underlined letter marks a shortcut.
    if (text.length < 2 || !hasLettersOrDigits(text)) return;
    return fail(
      msg`${quote(text)} is underlined like a link, but is not one. Remove the underline, and use <em> or <strong> for stress.`,
      {
        pattern: `${element.tag} ${element.attribute('class')}`,
      },
    );
  },
  cause: (element) => [{ element, property: 'text-decoration-line' }],
  // A <u> with no underline would lose the stress that it gives.
  fix: (element) =>
    element.tag === 'u'
      ? suggest('Use <em> for stress.', renameElement(element, 'em'))
      : restyle({ element, values: { 'text-decoration': 'none' } }),
});
