import { shadow } from '../../../test/harness/markup.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { referencedIdUnique } from './referenced-id-unique.js';

testRule(referencedIdUnique, {
  passed: {
    'an id that nothing refers to': '<p id="a">One</p><p id="a">Two</p>',
    'labels with the same words': '<b id="a">Remove</b><b id="a">Remove</b><button aria-labelledby="a"></button>',
    'a hidden copy': '<label for="a">City</label><input id="a"><input id="a" hidden>',
    'the same id in a shadow root': `<label for="a">City</label><input id="a"><div>${shadow('<input id="a">')}</div>`,
  },
  failed: {
    'hints with different words': saying(
      '<p id="a">In kilos</p><p id="a">In metres</p><input aria-describedby="a">',
      'aria-describedby',
    ),
  },
});
