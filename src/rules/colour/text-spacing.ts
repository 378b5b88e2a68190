import { msg } from '../../messages/message.js';
import { cantTell, defineRule, fail, judging } from '../rule.js';
import { cutCauses, cutFixes, cutWords, LET_IT_GROW } from './cut-off.js';

export const textSpacing = defineRule({
  id: 'text-spacing',
  summary: 'Text is not cut off when readers space it out',
  why: 'People with dyslexia or low vision widen lines, words and letters, and lose what then no longer fits its box.',
  criteria: ['1.4.12'],
  techniques: ['C36', 'C35', 'F104'],
  needs: ['viewport'],
  judges: ['cutBySpacing'],
  examples: {
    passed: '<p style="min-height: 2em; line-height: 1">North pier<br>South pier</p>',
    failed: '<p style="height: 2em; line-height: 1; overflow: hidden">North pier<br>South pier</p>',
  },

  ...judging('cutBySpacing', (box, cut) => {
    const found = msg`With the wider text spacing that readers may set, this box cuts off ${cutWords(cut)}`;
    if (!cut.hasEllipsis) return fail(msg`${found}. ${LET_IT_GROW}`);
    // Understanding 1.4.12: an ellipsis is fine where the whole text is still to be had.
    if (cut.holder.dom.closest('[title], a[href]')) return;
    return cantTell(msg`${found} with an ellipsis. Is there another way to read all of it?`, {
      pattern: `${box.tag} ${box.attribute('class')}`,
    });
  }),
  cause: cutCauses,
  fix: cutFixes,
});
