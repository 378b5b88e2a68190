import { defineRule, fail, judging } from '../rule.js';

const example = (attributes: string): string =>
  '<button type="button" onclick="terms.showModal()">Terms</button>\n' +
  `<dialog id="terms" aria-label="Terms"${attributes}><form method="dialog"><button>Close</button></form></dialog>`;

export const modalClosesOnEscape = defineRule({
  id: 'modal-closes-on-escape',
  summary: 'Escape closes modal dialogs',
  why: 'It is the way out that everyone on a keyboard tries first.',
  recommended: true,
  needs: ['controls'],
  judges: ['modal'],
  examples: { passed: example(''), failed: example(' onkeydown="event.preventDefault()"') },

  ...judging('modal', (_, { closesOnEscape }) =>
    closesOnEscape === false
      ? fail('Escape does not close the modal dialog that this opens. Close it on that key too.')
      : undefined,
  ),
});
