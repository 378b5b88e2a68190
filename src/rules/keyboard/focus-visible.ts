import { isFieldOfEditor } from '../../page/drawn-fields.js';
import type { PageElement } from '../../page/element.js';
import { isVisible } from '../../page/layout/clipping.js';
import { labelsOf } from '../../page/references.js';
import { focusCauses, focusFixes } from '../colour/focus-fixes.js';
import { cantTell, defineRule, fail, judging } from '../rule.js';

const isOutOfSight = (stop: PageElement): boolean =>
  !stop.page.evidence.of('focusChange').get(stop)?.isSeen && !labelsOf(stop).some(isVisible);

export const focusVisible = defineRule({
  id: 'focus-visible',
  summary: 'Keyboard focus can be seen',
  why: 'Without an indicator, someone who uses a keyboard can’t tell what Enter will do.',
  criteria: ['2.4.7'],
  techniques: ['G149', 'C15', 'C45', 'F78'],
  act: ['oj04fd'],
  needs: ['keyboard'],
  examples: {
    passed: '<a href="/fares">Fares</a>',
    failed: '<a href="/fares" style="outline: none">Fares</a>',
  },

  ...judging('focusChange', (stop, { strongest, isSeen }) => {
    // A caret that a script draws blinks, so a picture may catch it or not.
    if (isFieldOfEditor(stop))
      return cantTell(
        'This hidden field takes the keys for an editor. Does the editor show a caret when it has focus?',
      );
    if (strongest) return;
    if (!isSeen && labelsOf(stop).some(isVisible))
      return fail(
        'This field is drawn by its label, and nothing there changes when it gets focus. Style the label, as in input:focus-visible + label.',
      );
    return fail(
      isSeen
        ? 'Nothing on screen changes when this gets focus. Keep its outline, or give :focus-visible a style of its own.'
        : 'This takes focus while it is out of sight. Show it on focus, or hide it from the keyboard too, as visibility: hidden does.',
    );
  }),
  cause: (stop) => (isOutOfSight(stop) ? undefined : focusCauses(stop).slice(0, 1)),
  fix: (stop) => (isOutOfSight(stop) ? undefined : focusFixes(stop)),
});
