import { msg } from '../../messages/message.js';
import { linkRoles } from '../../standards/aria-roles.js';
import { isCode } from '../links/vague-names.js';
import { suggestControlName } from '../offers/controls.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

// Punctuation, arrows and geometric shapes. Emoji, currency signs and the plus sign have names that say something.
const onlyMarks =
  /^[\s!-#&-*,-/:-@[-`{-~¡§«¶·»¿×\u2010-\u205e\u2190-\u21ff\u25a0-\u25ff\u2715\u2716\u276c-\u2771\u3001\u3002\u3008-\u3011]+$/;

export const nameHasWords = defineRule({
  id: 'name-has-words',
  summary: 'The names of links and buttons are more than punctuation',
  why: 'A screen reader skips punctuation, or calls it by a name such as "right double angle bracket".',
  examples: {
    passed: '<a href="/page/2" aria-label="Next page">»</a>',
    failed: '<a href="/page/2">»</a>',
  },

  targets: (page) => page.withRole(...linkRoles, 'button', 'menuitem', 'tab').filter((control) => control.isExposed),
  check(control) {
    if (!onlyMarks.test(control.name) || !control.hasName || isCode(control)) return;
    return fail(msg`The whole name of this control is ${quote(control.name)}. Say what it is for in an aria-label.`);
  },
  fix: suggestControlName,
});
