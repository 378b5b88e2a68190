import { shadow } from '../../../test/harness/markup.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { descriptionItemParent } from './description-item-parent.js';

testRule(descriptionItemParent, {
  passed: {
    'a group in a div': '<dl><div><dt>Beam</dt><dd>3 metres</dd></div></dl>',
    'slotted items': `<div>${shadow('<dl><slot></slot></dl>')}<dt>Beam</dt><dd>3 metres</dd></div>`,
    'an item with another role': '<dd role="note">3 metres</dd>',
  },
  failed: {
    'an item in another list': saying('<ul><dt>Beam</dt></ul>', 'inside <ul>'),
  },
});
