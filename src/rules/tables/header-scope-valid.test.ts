import { saying, testRule } from '../../../test/harness/rule-table.js';
import { headerScopeValid } from './header-scope-valid.js';

testRule(headerScopeValid, {
  passed: {
    'upper case': '<table><tr><th scope="ROW">Fare<td>2.40</table>',
    'a group of rows': '<table><tr><th scope="rowgroup">Summer<tr><td>2.40</table>',
  },
  failed: {
    'a column’s header tied to its row': saying(
      '<table><tr><th scope="col">Route<th scope="row">Fare<tr><td>Harbour<td>2.40</table>',
      'Use scope="col"',
    ),
  },
});
