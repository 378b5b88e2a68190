import { testRule } from '../../../test/harness/rule-table.js';
import { cellHasHeader } from './cell-has-header.js';

const HEAD = '<tr><th colspan="2">Fares<tr><th>Adult<th>Child';

testRule(cellHasHeader, {
  passed: {
    'a table with one level': '<table><tr><th>Adult<tr><td>2.40<td>1.20</table>',
    'an empty cell and a cell of controls': `<table>${HEAD}<tr><td>2.40<td>1.20<td><td><button>Edit</button></table>`,
    'a header in the row': `<table>${HEAD}<tr><th scope="row">Single<td>2.40<td>1.20</table>`,
  },
  failed: {
    'an empty headers attribute': `<table>${HEAD}<tr><td>2.40<td headers="">1.20</table>`,
  },
});
