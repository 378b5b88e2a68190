import { cantTell, defineRule, fail, judging } from '../rule.js';

const MESSAGES = {
  dialog:
    'When the dialog that this opens is closed, focus is lost, and a screen reader starts again from the top. Move focus back to this control.',
  'pop-up':
    'When Escape closes what this opens, focus is lost, and a screen reader starts again from the top. Move focus back to this control.',
  deletion:
    'Enter on this removes it along with its item, and focus is lost. Move focus to the next item, or to the list’s heading.',
};

const example = (afterwards: string): string =>
  '<h2 id="list" tabindex="-1">Bookings</h2>\n' +
  `<ul><li>Oban <button type="button" onclick="this.parentNode.remove()${afterwards}">Delete</button></li></ul>`;

export const focusNotLost = defineRule({
  id: 'focus-not-lost',
  summary: 'Focus has somewhere to go when a dialog closes or an item is deleted',
  why: 'Otherwise someone on a keyboard or with a screen reader loses their place, and must find it again from the top.',
  criteria: ['2.4.3'],
  techniques: ['F85', 'SCR26'],
  needs: ['controls'],
  judges: ['lostFocus'],
  examples: { passed: example('; list.focus()'), failed: example('') },

  ...judging('lostFocus', (_, { after }) =>
    after === 'replacement'
      ? cantTell(
          'Enter on this replaces it with other content, and focus is lost. Does someone with a screen reader learn of the new content?',
          { pattern: after },
        )
      : fail(MESSAGES[after]),
  ),
});
