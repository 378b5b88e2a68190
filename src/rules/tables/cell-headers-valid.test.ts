import { saying, testRule } from '../../../test/harness/rule-table.js';
import { cellHeadersValid } from './cell-headers-valid.js';

testRule(cellHeadersValid, {
  passed: {
    'a data cell as the header': '<table><tr><td id="a">Fare<tr><td headers="a">2.40</table>',
    'a layout table': '<table role="presentation"><tr><td headers="gone">2.40</table>',
  },
  failed: {
    'the cell itself': saying('<table><tr><th>Fare<tr><td id="a" headers="a">2.40</table>', 'is the cell itself'),
    'a header of another table': saying(
      '<table><tr><th id="a">Fare</table><table><tr><td headers="a">2.40</table>',
      'not a cell of this table',
    ),
  },
});
