import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { elementWithId } from '../../page/references.js';
import { nativeTableAround } from '../../page/role.js';
import { tokens } from '../../page/strings.js';
import type { Cell } from '../../page/table.js';
import { cellRoles } from '../../standards/aria-roles.js';
import { removeAttribute, setAttribute, suggest } from '../fixes.js';
import { idMeantBy } from '../near-id.js';
import { quote } from '../phrases.js';
import { defineRule, fail, type Verdict } from '../rule.js';
import { cellRule, headerIdsOf } from './exposed-tables.js';

function problemWith(cell: Cell, id: string, table: PageElement): string | undefined {
  const header = elementWithId(cell.element, id);
  if (header === cell.element) return 'is the cell itself';
  if (!header) return 'does not exist';
  const isCell = header.tag === 'td' || header.tag === 'th' || cellRoles.has(header.role ?? '');
  return isCell && nativeTableAround(header) === table ? undefined : 'is not a cell of this table';
}

export const cellHeadersValid = defineRule({
  id: 'cell-headers-valid',
  summary: 'Headers attributes refer to cells of the same table',
  why: 'The attribute replaces the headers that a screen reader would find by itself. A wrong id leaves the cell with none.',
  criteria: ['1.3.1'],
  techniques: ['H43', 'F90'],
  act: ['a25f45'],
  examples: {
    passed: '<table><tr><th id="fare">Fare<tr><td headers="fare">2.40</table>',
    failed: '<table><tr><th id="fare">Fare<tr><td headers="price">2.40</table>',
  },

  ...cellRule(({ cells }, table) =>
    (table.tag === 'table' ? cells : []).flatMap((cell): [Cell, Verdict][] => {
      for (const id of headerIdsOf(cell)) {
        const problem = problemWith(cell, id, table);
        if (problem)
          return [
            [
              cell,
              fail(msg`The headers attribute names ${quote(id)}, which ${problem}. Use the id of the cell’s header.`),
            ],
          ];
      }
      return [];
    }),
  ),
  fix(cell) {
    const written = tokens(cell.attribute('headers'));
    const ids = written
      .filter((id) => id !== cell.attribute('id'))
      .map((id) => (elementWithId(cell, id) ? id : idMeantBy(cell, id)));
    const value = ids.join(' ');
    if (ids.includes(undefined) || value === written.join(' ')) return;
    const setting = `headers=${quote(value)}`;
    return value
      ? suggest(msg`Set ${setting}.`, setAttribute(cell, 'headers', value))
      : suggest('Remove headers, which names only the cell itself.', removeAttribute(cell, 'headers'));
  },
});
