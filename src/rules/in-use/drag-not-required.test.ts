import { testProbedRule } from '../../../test/harness/probed-table.js';
import { dragNotRequired } from './drag-not-required.js';

const sortable = (
  more = '',
) => `<ul onpointerdown="held = event.target" onpointerup="if (held !== event.target) event.target.after(held)">
  <li style="cursor: grab; user-select: none">Tent${more}</li><li style="cursor: grab; user-select: none">Stove${more}</li></ul>`;

testProbedRule(
  dragNotRequired,
  {
    passed: {
      'an item that dragging does not move': '<ul><li draggable="true">Tent</li><li draggable="true">Stove</li></ul>',
    },
    failed: {
      'a list that follows the pointer': sortable(),
    },
    cantTell: {
      'an item with a menu': sortable(' <button type="button">Options</button>'),
    },
  },
  { probes: 'all' },
);
