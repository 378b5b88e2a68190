import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { defineRule, fail, judging } from '../rule.js';

const example = (attribute: string): string =>
  `<form onsubmit="problem.hidden = false; return false">\n<p><label>Name <input${attribute}></label>\n` +
  '<span id="problem" hidden>A name is required.</span></p>\n<button>Book</button>\n</form>';

export const formErrorTold = defineRule({
  id: 'form-error-told',
  summary: 'A form’s errors are told in text, and tied to their fields',
  why: 'Someone who can’t see the form sends it, hears nothing, and finds no sign of the mistake in any field.',
  criteria: ['3.3.1', '1.3.1'],
  techniques: ['G83', 'ARIA21', 'ARIA1'],
  needs: ['controls'],
  judges: ['untoldError'],
  examples: { passed: example(' aria-describedby="problem"'), failed: example('') },

  ...judging('untoldError', (_, { text }) =>
    text
      ? fail(
          msg`The error ${quote(text)} appears beside this field, but is neither tied to it nor announced. Name its element in the field’s aria-describedby.`,
        )
      : fail(
          'This field is marked as wrong, and no text says why. Show a message, and name its element in the field’s aria-describedby.',
        ),
  ),
});
