import { msg } from '../../messages/message.js';
import { requireName } from '../naming.js';
import { suggestControlName } from '../offers/controls.js';
import { defineRule } from '../rule.js';

export const buttonName = defineRule({
  id: 'button-name',
  summary: 'Buttons have a name',
  why: 'A screen reader says only "button", and someone using voice control has no word to call it by.',
  criteria: ['4.1.2'],
  techniques: ['H91', 'ARIA14'],
  act: ['97a4e1'],
  examples: {
    passed: '<button aria-label="Close"><svg aria-hidden="true"></svg></button>',
    failed: '<button><svg aria-hidden="true"></svg></button>',
  },

  targets: (page) => page.withRole('button').filter((button) => button.inputType !== 'image'),
  check: (button) =>
    requireName(
      button,
      'This button has no name.',
      msg`Say what it does in its ${button.tag === 'input' ? 'value' : 'text'} or in an aria-label.`,
    ),
  fix: suggestControlName,
});
