import { msg } from '../../messages/message.js';
import { nameAndSourceOf } from '../../page/name.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { isField } from './fields.js';
import { fixPlaceholder } from './label-fixes.js';

export const placeholderNotLabel = defineRule({
  id: 'placeholder-not-label',
  summary: 'A placeholder is not a field’s only label',
  why: 'It vanishes at the first keystroke, so people can’t check what they were asked, and some screen readers skip it.',
  recommended: true,
  examples: {
    passed: '<label>Postcode <input placeholder="AB1 2CD"></label>',
    failed: '<input placeholder="Postcode">',
  },

  targets: (page) => page.withAttribute('placeholder', 'aria-placeholder').filter((field) => !field.keyword('title')),
  check(field) {
    if (!field.isExposed || !isField(field) || nameAndSourceOf(field).from !== 'fallback') return;
    return fail(
      msg`The placeholder ${quote(field.name)} is this field’s only label. Add a <label> that stays in view.`,
    );
  },
  fix: fixPlaceholder,
});
