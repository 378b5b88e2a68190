import { cantTell, defineRule, fail, judging } from '../rule.js';

const example = (attribute: string): string =>
  `<label>Password <input type="password" autocomplete="current-password"${attribute}></label>`;

export const pasteAllowed = defineRule({
  id: 'paste-allowed',
  summary: 'Passwords and codes can be pasted',
  why: 'Someone who can’t remember or copy out a password relies on pasting it from a password manager.',
  criteria: ['3.3.8'],
  techniques: ['H100', 'F109'],
  needs: ['controls'],
  judges: ['refusesPaste'],
  examples: { passed: example(''), failed: example(' onpaste="return false"') },

  // Understanding 3.3.8: the criterion is about signing in, and not about making an account.
  ...judging('refusesPaste', (field) =>
    field.keyword('autocomplete').includes('new-password')
      ? cantTell('This field for a new password refuses pasted text. Does anyone have to fill it in to sign in?')
      : fail(
          'This field refuses pasted text, so its value must be remembered or copied out by hand. Remove the script that blocks pasting.',
        ),
  ),
});
