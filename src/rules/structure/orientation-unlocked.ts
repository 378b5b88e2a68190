import { msg } from '../../messages/message.js';
import { defineRule, fail, judging } from '../rule.js';

const locks = {
  turned: 'turns this content a quarter turn',
  hidden: 'hides this content',
  covered: 'puts this over the whole page',
};

export const orientationUnlocked = defineRule({
  id: 'orientation-unlocked',
  summary: 'Pages work both upright and on their side',
  why: 'A phone or a tablet that is mounted on a wheelchair can’t be turned.',
  criteria: ['1.3.4'],
  techniques: ['F97', 'F100'],
  act: ['b33eff'],
  needs: ['viewport'],
  judges: ['orientationLock'],
  scope: 'page',
  examples: {
    passed: '<style>@media (orientation: portrait) { p { margin: 0 } }</style>\n<p>Timetable</p>',
    failed: '<style>@media (orientation: portrait) { body { rotate: 90deg } }</style>\n<p>Timetable</p>',
  },

  ...judging('orientationLock', (_, { kind, orientation }) =>
    fail(
      msg`In ${orientation}, a media query ${locks[kind]}, so the device must be turned. Let the layout adapt to both.`,
      {
        pattern: `${orientation} ${kind === 'turned'}`,
      },
    ),
  ),
});
