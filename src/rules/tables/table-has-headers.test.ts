import { saying, testRule } from '../../../test/harness/rule-table.js';
import { tableHasHeaders } from './table-has-headers.js';

testRule(tableHasHeaders, {
  passed: {
    'a table that lays out a form':
      '<table><tr><td>Name<td><input><tr><td>City<td><input><tr><td>Age<td><input></table>',
    'pairs with no row of titles': '<table><tr><td>Monday<td>9:00<tr><td>Friday<td>9:00<tr><td>Sunday<td>11:00</table>',
    'row headers alone': '<table><tr><th>Day<td>Opens<tr><th>Monday<td>9:00<tr><th>Sunday<td>11:00</table>',
  },
  failed: {
    'data cells in the head': saying(
      '<table><thead><tr><td>Day<td>Opens<tbody><tr><td>Monday<td>9:00</table>',
      '<thead>',
    ),
    'words above figures': saying(
      '<table><tr><td>Day<td>Opens<tr><td>Monday<td>9:00<tr><td>Sunday<td>11:00</table>',
      'names the figures',
    ),
  },
  cantTell: {
    'a captioned table of words': `<table><caption>Crew</caption>${'<tr><td>Ann<td>Deck<td>Early'.repeat(3)}</table>`,
  },
});
