import { tabIndexOf } from '../../page/focus.js';
import { removeAttribute, suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { doubtBehindDialog } from './behind-dialog.js';

export const frameReachable = defineRule({
  id: 'frame-reachable',
  summary: 'Frames with controls are in the tab order',
  why: 'A negative tabindex on a frame takes every link and field inside it away from the keyboard.',
  criteria: ['2.1.1'],
  techniques: ['G202'],
  act: ['akn7bn'],
  needs: ['layout'],
  examples: {
    passed: '<iframe title="Survey" srcdoc="<button>Start</button>"></iframe>',
    failed: '<iframe title="Survey" srcdoc="<button>Start</button>" tabindex="-1"></iframe>',
  },

  targets: (page) => page.withTag('iframe').filter((frame) => (tabIndexOf(frame) ?? 0) < 0),
  check(frame) {
    if (!frame.page.frameContents.get(frame)?.hasVisibleTabStop) return;
    return (
      doubtBehindDialog(frame) ??
      fail('This frame holds controls, but its negative tabindex keeps the keyboard out. Remove the tabindex.')
    );
  },
  fix: (frame) => suggest('Remove the tabindex.', removeAttribute(frame, 'tabindex')),
});
