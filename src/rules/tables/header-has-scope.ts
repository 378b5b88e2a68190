import { msg, sentences } from '../../messages/message.js';
import { firstTabStopIn } from '../../page/focus.js';
import type { Cell } from '../../page/table.js';
import { tableOf } from '../../page/table.js';
import { leadingTextOf } from '../../page/text.js';
import { safeIf, setAttribute } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { exposedTablesOf, headerIdsOf, isEmptyCell } from './exposed-tables.js';

export const headerHasScope = defineRule({
  id: 'header-has-scope',
  summary: 'In tables with row and column headers, each header has a scope',
  why: 'Without one, each browser guesses which way a header points, and some read it out for the wrong cells.',
  techniques: ['H63'],
  examples: {
    passed: '<table><tr><td><th scope="col">Fare<tr><th scope="row">Harbour<td>2.40</table>',
    failed: '<table><tr><td><th>Fare<tr><th>Harbour<td>2.40</table>',
  },

  targets: exposedTablesOf,
  check(table) {
    const { cells } = tableOf(table);
    const headers = cells.filter((cell) => cell.heads && !isEmptyCell(cell));
    if (new Set(headers.map(({ heads }) => heads)).size < 2) return;
    // A bar of links around a title holds no values to read headers out for.
    if (cells.every((cell) => cell.heads || isEmptyCell(cell) || firstTabStopIn(cell.element))) return;
    const named = new Set(cells.flatMap(headerIdsOf));
    const [first, ...others] = headers.filter(
      ({ element }) =>
        element.tag === 'th' &&
        !element.explicitRole &&
        !element.keyword('scope') &&
        !named.has(element.attribute('id') ?? ''),
    );
    if (!first) return;
    const header = quote(leadingTextOf(first.element, 60));
    const found =
      others.length > 0
        ? msg`This table has headers for both rows and columns, but ${header} and ${others.length} more have no scope.`
        : msg`This table has headers for both rows and columns, but ${header} has no scope.`;
    return fail(sentences(found, 'Add scope="col" or scope="row" to each <th>.'), { data: [first, ...others] });
  },
  fix(_, { data }) {
    const headers = data as Cell[];
    // Along the top and down the side, a header can be meant in one way only.
    const isPlain = headers.every(
      ({ heads, row, column, rowSpan, columnSpan }) =>
        (heads === 'row' ? column === 0 && row > 0 : row === 0) && rowSpan * columnSpan === 1,
    );
    const edits = headers.map(({ element, heads }) => setAttribute(element, 'scope', heads === 'row' ? 'row' : 'col'));
    return safeIf(isPlain, 'Add scope="col" or scope="row" to each header.', ...edits);
  },
});
