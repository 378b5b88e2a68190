import { msg } from '../../messages/message.js';
import { defineRule, fail, judging } from '../rule.js';

const USE_DIALOG = 'A <dialog> opened with showModal() does that by itself.';

export const modalHoldsFocus = defineRule({
  id: 'modal-holds-focus',
  summary: 'Modal dialogs take focus and keep it',
  why: 'Otherwise the keyboard wanders through a page that is dimmed and out of use, and may never find the dialog.',
  criteria: ['2.4.3'],
  techniques: ['H102', 'SCR37', 'F85'],
  needs: ['keyboard'],
  uses: ['controls'],
  judges: ['modal'],
  examples: {
    passed:
      '<div inert><a href="/">Home</a></div>\n<div role="dialog" aria-modal="true" aria-label="Terms"><button>Accept</button></div>',
    failed:
      '<a href="/">Home</a>\n<div role="dialog" aria-modal="true" aria-label="Terms"><button>Accept</button></div>',
  },

  ...judging('modal', (owner, { takesFocus, leaksTo }) => {
    const dialog = owner.role?.endsWith('dialog') ? 'This modal dialog' : 'The modal dialog that this opens';
    if (takesFocus === false) return fail(msg`${dialog} does not take focus. Move focus into it. ${USE_DIALOG}`);
    if (!leaksTo) return;
    return fail(msg`${dialog} lets Tab out to ${leaksTo}, behind it. Make the rest of the page inert. ${USE_DIALOG}`);
  }),
});
