import { shadow } from '../../../test/harness/markup.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { listItemParent } from './list-item-parent.js';

testRule(listItemParent, {
  passed: {
    'an ARIA list': '<div role="list"><li>Tent</li></div>',
    'a presentational list': '<ul role="none"><li>Tent</li></ul>',
    'a slot in a list': `<div>${shadow('<ul><slot></slot></ul>')}<li>Tent</li></div>`,
  },
  failed: {
    'an item in a landmark': saying('<nav><li>Tent</li></nav>', 'inside <nav>'),
  },
});
