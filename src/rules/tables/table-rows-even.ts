import { msg } from '../../messages/message.js';
import { type Table, tableOf } from '../../page/table.js';
import { defineRule, fail } from '../rule.js';
import { exposedTablesOf } from './exposed-tables.js';
import { mayHoldData } from './layout-signs.js';

/** The columns that each row fills, with those of cells that span into it from above. */
function widthsOf({ rows }: Table): number[] {
  const ending: number[] = [];
  let width = 0;
  return rows.map((cells, row) => {
    width -= ending[row] ?? 0;
    for (const { rowSpan, columnSpan } of cells) {
      width += columnSpan;
      ending[row + rowSpan] = (ending[row + rowSpan] ?? 0) + columnSpan;
    }
    return width;
  });
}

export const tableRowsEven = defineRule({
  id: 'table-rows-even',
  summary: 'The rows of a table are of one length',
  why: 'A screen reader that moves down a column stops at the gap, and a missing cell puts the rest under the wrong headers.',
  examples: {
    passed: '<table><tr><th>Route<th>Fare<tr><td colspan="2">No sailings</table>',
    failed: '<table><tr><th>Route<th>Fare<tr><td>No sailings</table>',
  },

  // A table that states its number of columns may leave some out.
  targets: (page) => exposedTablesOf(page).filter((table) => !table.has('aria-colcount') && mayHoldData(table)),
  check(element) {
    const table = tableOf(element);
    if (table.cells.some((cell) => cell.element.has('aria-colindex'))) return;
    const widths = widthsOf(table);
    const first = widths.findIndex((width) => width > 0);
    const odd = widths.findIndex((width) => width > 0 && width !== widths[first]);
    if (odd < 0) return;
    const span = element.tag === 'table' ? 'colspan' : 'aria-colspan';
    const found =
      widths[odd] === 1
        ? msg`Row ${odd + 1} of this table fills ${widths[odd]} column, and row ${first + 1} fills ${widths[first]}.`
        : msg`Row ${odd + 1} of this table fills ${widths[odd]} columns, and row ${first + 1} fills ${widths[first]}.`;
    return fail(msg`${found} Add the missing cells, or correct ${span}.`);
  },
});
