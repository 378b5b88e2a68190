import { msg } from '../../messages/message.js';
import { isVisible } from '../../page/layout/clipping.js';
import { type Cell, Lines } from '../../page/table.js';
import { leadingTextOf } from '../../page/text.js';
import { quote } from '../phrases.js';
import { defineRule, fail, type Verdict } from '../rule.js';
import { cellRule, headerIdsOf, isEmptyCell, namesHeaders } from './exposed-tables.js';

export const headerHasCells = defineRule({
  id: 'header-has-cells',
  summary: 'Each table header belongs to some cells',
  why: 'A header with no cells is a sign that the data is tied to the wrong headers, and is read out under them.',
  criteria: ['1.3.1'],
  techniques: ['H43', 'H51'],
  act: ['d0f69e'],
  examples: {
    passed: '<table><tr><th>Route<th>Fare<tr><td>Harbour<td>2.40</table>',
    failed: '<table><tr><th>Route<th>Fare<tr><td>Harbour, 2.40</table>',
  },

  ...cellRule(({ cells, rows }, table) => {
    // A table that is still waiting for its data is no barrier, nor one that renders only some of its columns.
    if (cells.every((cell) => cell.heads) || !cells.some((cell) => cell.heads) || table.has('aria-colcount')) return [];
    const named = new Set(cells.flatMap(headerIdsOf));
    // HTML §4.9.12.2: a cell with a headers attribute takes no header by its position.
    const byPosition = cells.filter((cell) => !namesHeaders(cell));
    const lines = { row: new Lines('row', byPosition), column: new Lines('column', byPosition) };

    return cells.flatMap((header): [Cell, Verdict][] => {
      const { element, heads } = header;
      if (!heads || named.has(element.attribute('id') ?? '')) return [];
      const others = (axis: 'row' | 'column'): number =>
        lines[axis].countAlong(header) - (namesHeaders(header) ? 0 : 1);
      if (others(heads) > 0 || element.keyword('scope').endsWith('group') || isEmptyCell(header)) return [];
      // With nothing to fix its direction, it heads the cells after it, even while they are empty.
      const last = rows[header.row]?.at(-1) ?? header;
      if (!element.has('scope') && !element.explicitRole && !last.heads && !namesHeaders(last)) return [];
      if (element.page.hasLayout && !isVisible(element)) return [];
      const remedy = named.size
        ? 'Add its id to the headers attribute of its cells, or make it a <td>.'
        : msg`Add the missing cells to its ${heads}, or make it a <td>.`;
      return [[header, fail(msg`No cell belongs to the header ${quote(leadingTextOf(element, 60))}. ${remedy}`)]];
    });
  }),
});
