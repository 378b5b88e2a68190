import { msg } from '../../messages/message.js';
import { removeAttribute, renameElement, suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { cellRule } from './exposed-tables.js';

export const headerHasText = defineRule({
  id: 'header-has-text',
  summary: 'Table headers are not empty',
  why: 'A screen reader names the row or the column of each cell by its header, and has nothing to say for an empty one.',
  examples: {
    passed: '<table><tr><th>Route<th>Tickets<tr><td>Harbour<td><a href="/book">Book</a></table>',
    failed: '<table><tr><th>Route<th><tr><td>Harbour<td><a href="/book">Book</a></table>',
  },

  ...cellRule(({ cells }) => {
    const hasRowHeaders = cells.some(({ heads, column }) => heads === 'row' && column === 0);
    return cells
      .filter(({ heads, element }) => heads && !element.hasName)
      .map((cell) => {
        const isCorner = cell.row === 0 && cell.column === 0 && hasRowHeaders;
        const remedy = isCorner
          ? msg`Say what the rows are, or make this corner a ${cell.element.tag === 'th' ? '<td>' : 'plain cell'}.`
          : msg`Say what its ${cell.heads} holds, in text that is hidden from sight if need be.`;
        return [cell, fail(msg`This header has no text. ${remedy}`, { data: isCorner })];
      });
  }),
  fix(header, { data: isCorner }) {
    if (!isCorner || header.tag !== 'th' || header.has('role')) return;
    const scope = header.has('scope') ? [removeAttribute(header, 'scope')] : [];
    return suggest('Make the empty corner a <td>.', renameElement(header, 'td'), ...scope);
  },
});
