import { cantTell, defineRule, fail, judging } from '../rule.js';

const example = (button: string): string =>
  '<ul ondragstart="held = event.target" ondragover="return false" ondrop="event.target.after(held)">\n' +
  `<li draggable="true">Tent${button}</li>\n<li draggable="true">Stove${button}</li>\n</ul>`;

export const dragNotRequired = defineRule({
  id: 'drag-not-required',
  summary: 'What can be dragged can also be moved with clicks',
  why: 'Someone with a tremor, or who points with their head or eyes, can click but can’t hold a button down while moving.',
  criteria: ['2.5.7'],
  techniques: ['G219', 'F108'],
  needs: ['controls'],
  judges: ['movesByDrag'],
  examples: {
    passed: example(
      ' <button type="button" onclick="parentNode.nextElementSibling?.after(parentNode); focus()">Move down</button>',
    ),
    failed: example(''),
  },

  ...judging('movesByDrag', (_, { hasControls }) =>
    hasControls
      ? cantTell('Dragging moves this item. Can single clicks move it to the same places?')
      : fail('Dragging moves this item, and no click does. Give it buttons or a menu that move it.'),
  ),
});
