import { msg } from '../../messages/message.js';
import { defineRule, fail, judging } from '../rule.js';

export const customButtonKeys = defineRule({
  id: 'custom-button-keys',
  summary: 'Custom buttons respond to both Enter and Space',
  why: 'A screen reader calls it a button, so people press Space, and the page scrolls instead.',
  techniques: ['SCR29'],
  recommended: true,
  needs: ['controls'],
  judges: ['ignoredKeys'],
  examples: {
    passed: '<button type="button" onclick="this.textContent += \'!\'">Ring</button>',
    failed: '<a href="#" role="button" onclick="this.textContent += \'!\'; return false">Ring</a>',
  },

  ...judging('ignoredKeys', (control, { works, ignored }) => {
    // A checkbox or a switch is worked by Space alone.
    const [key] =
      control.role === 'button' ? ignored : ignored.filter((each) => each === 'Space' && control.explicitRole);
    if (key && works.length > 0)
      return fail(
        msg`${works[0]} works this ${control.role}, but ${key} does not. Handle both, or use a native control.`,
      );
    return undefined;
  }),
});
