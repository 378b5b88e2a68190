import { msg } from '../../messages/message.js';
import { defineRule, fail, judging } from '../rule.js';

const example = (attribute: string): string =>
  '<button type="button" aria-haspopup="menu" popovertarget="trips">Trips</button>\n' +
  `<div id="trips" role="menu" ${attribute}><a role="menuitem" href="/islands" autofocus>Islands</a></div>`;

export const popUpClosesOnEscape = defineRule({
  id: 'pop-up-closes-on-escape',
  summary: 'Escape closes menus, lists and other pop-ups',
  why: 'Without it, someone on a keyboard has to choose something, or leave it open over the page.',
  recommended: true,
  needs: ['controls'],
  judges: ['staysOpen'],
  examples: { passed: example('popover'), failed: example('popover="manual"') },

  ...judging('staysOpen', (_, { role }) =>
    fail(msg`Escape does not close the ${role} that this opens. Close it on that key too.`),
  ),
});
