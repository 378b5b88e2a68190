import { saying, testRule } from '../../../test/harness/rule-table.js';
import { descriptionListChildren } from './description-list-children.js';

testRule(descriptionListChildren, {
  passed: {
    'a script and a template':
      '<dl><dt>Beam</dt><script type="text/plain">x</script><template><p>x</p></template><dd>3 metres</dd></dl>',
    'an empty list': '<dl></dl>',
  },
  failed: {
    'bare text': saying('<dl><dt>Beam</dt>3 metres</dl>', 'the text "3 metres"'),
    'a list that only indents': saying('<dl><dd>Yours sincerely</dd></dl>', 'no term'),
  },
});
