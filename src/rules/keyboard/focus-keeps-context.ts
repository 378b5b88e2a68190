import { msg } from '../../messages/message.js';
import { isVisible } from '../../page/layout/clipping.js';
import { attemptWords } from '../attempts.js';
import { defineRule, fail, judging } from '../rule.js';

export const focusKeepsContext = defineRule({
  id: 'focus-keeps-context',
  summary: 'Getting focus does not leave the page or move focus away',
  why: 'Someone who tabs past a control has not chosen it, and loses their place when it acts all the same.',
  criteria: ['3.2.1'],
  techniques: ['G107', 'F55'],
  needs: ['keyboard'],
  examples: {
    passed: '<button type="button" onclick="window.open(\'/help\')">Help</button>',
    failed: '<button type="button" onfocus="window.open(\'/help\')">Help</button>',
  },

  ...judging('focusEffect', (stop, effect) => {
    if (effect !== 'blur' && effect !== 'move') {
      return fail(msg`As soon as this gets focus, a script ${attemptWords[effect]}. Do that on click instead.`);
    }
    // A guard at the edge of a dialog is there to pass focus on, and so is a widget's outer box.
    const isControl = stop.role !== 'generic' && stop.hasName && stop.isExposed && isVisible(stop);
    if (!isControl || (effect === 'move' && stop.aria('aria-haspopup'))) return;
    return fail(
      msg`As soon as this gets focus, a script ${effect === 'blur' ? 'takes it away' : 'sends it elsewhere'}. Let focus stay.`,
    );
  }),
});
