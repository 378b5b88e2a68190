import { saying, testRule } from '../../../test/harness/rule-table.js';
import { layoutTablePlain } from './layout-table-plain.js';

testRule(layoutTablePlain, {
  passed: {
    'a data table inside it': '<table role="none"><tr><td><table><tr><th>Fare<tr><td>2.40</table></table>',
    'empty header cells as spacers': '<table role="none"><tr><th> <td>Menu</table>',
  },
  failed: {
    'a summary': saying('<table role="none" summary="Layout"><tr><td>Menu</table>', 'a summary attribute'),
    'a caption': saying('<table role="none"><caption>Fares</caption><tr><td>2.40</table>', 'a <caption>'),
  },
});
