import { msg, sentences } from '../../messages/message.js';
import { NON_TEXT_RATIO } from '../../page/colour/thresholds.js';
import { isListItem } from '../../page/composites.js';
import { isFieldOfEditor } from '../../page/drawn-fields.js';
import { popUpAround } from '../../page/pop-ups.js';
import { cantTell, defineRule, fail, judging } from '../rule.js';
import { describeContrast } from './contrast-verdicts.js';
import { focusCauses, focusFixes } from './focus-fixes.js';

export const focusIndicatorContrast = defineRule({
  id: 'focus-indicator-contrast',
  summary: 'Focus indicators have a contrast of 3:1',
  why: 'A pale ring is as good as none for someone with low vision, who then can’t tell where the keyboard is.',
  criteria: ['1.4.11'],
  techniques: ['G195', 'C40'],
  needs: ['keyboard'],
  examples: {
    passed: '<style>a:focus { outline: 2px solid #005fcc }</style>\n<a href="/fares">Fares</a>',
    failed: '<style>a:focus { outline: 2px solid #cde }</style>\n<a href="/fares">Fares</a>',
  },

  ...judging('focusChange', (stop, { strongest }) => {
    if (!strongest || strongest.ratio >= NON_TEXT_RATIO || stop.isDisabled || isFieldOfEditor(stop)) return;
    // In a menu or a list, the item with focus may be set apart by more than its highlight.
    if (isListItem(stop) && popUpAround(stop))
      return cantTell(
        msg`The highlight of the item with focus has a contrast of at best ${describeContrast(strongest)}. Can someone with low vision tell which item that is?`,
        { pattern: 'item' },
      );
    return fail(
      sentences(
        msg`The focus indicator has a contrast of at best ${describeContrast(strongest)} and needs 3:1.`,
        'Give :focus-visible a solid outline in a strong colour.',
      ),
    );
  }),
  cause: focusCauses,
  fix: focusFixes,
});
