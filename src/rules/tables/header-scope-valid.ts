import { msg } from '../../messages/message.js';
import { type Cell, Lines, type Table } from '../../page/table.js';
import { safeIf, setAttribute } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail, type Verdict } from '../rule.js';
import { correctionOf } from '../spelling.js';
import { cellRule, isEmptyCell } from './exposed-tables.js';

const scopes = ['col', 'row', 'colgroup', 'rowgroup'];

function verdictOn(header: Cell, { rows }: Table, topsDataColumn: (cell: Cell) => boolean): Verdict | undefined {
  const scope = header.element.keyword('scope');
  if (!scopes.includes(scope)) {
    return fail(
      msg`Browsers do not know scope=${quote(scope)}. Use "col" for a column’s header or "row" for a row’s.`,
      {
        data:
          /^(col|row)/.exec(scope)?.[0].concat(scope.includes('group') ? 'group' : '') ??
          correctionOf(scope, scopes)?.word,
      },
    );
  }
  const row = rows[header.row] ?? [];
  const isData = (cell: Cell): boolean => cell.element.tag === 'td' && !isEmptyCell(cell);
  if (
    scope === 'row' &&
    header.row === 0 &&
    header.column > 0 &&
    row.every(({ element }) => element.tag === 'th') &&
    topsDataColumn(header)
  ) {
    return fail('This header is at the top of a column, but scope="row" ties it to its row. Use scope="col".', {
      data: 'col',
    });
  }
  const above = rows[header.row - 1]?.[0];
  const below = rows[header.row + 1]?.[0];
  const isOneOfMany = [above, below].some(
    (cell) => cell?.element.keyword('scope') === 'col' && rows[cell.row]?.some(isData),
  );
  if (scope === 'col' && header.column === 0 && isOneOfMany && row.some(isData)) {
    return fail('This header starts a row of data, but scope="col" ties it to its column. Use scope="row".', {
      data: 'row',
    });
  }
  return undefined;
}

export const headerScopeValid = defineRule({
  id: 'header-scope-valid',
  summary: 'The scope of a header cell is valid, and points the right way',
  why: 'The scope tells a screen reader which cells a header belongs to. A wrong one attaches it to the wrong cells.',
  criteria: ['1.3.1'],
  techniques: ['H63'],
  examples: {
    passed: '<table><tr><th scope="col">Fare<tr><td>2.40</table>',
    failed: '<table><tr><th scope="column">Fare<tr><td>2.40</table>',
  },

  ...cellRule((table) => {
    const headers = table.cells.filter(({ element }) => element.tag === 'th' && element.keyword('scope'));
    if (headers.length === 0) return [];
    const dataColumns = new Lines(
      'column',
      table.cells.filter((cell) => !cell.heads),
    );
    return headers.flatMap((header): [Cell, Verdict][] => {
      const verdict = verdictOn(header, table, (cell) => dataColumns.countAlong(cell) > 0);
      return verdict ? [[header, verdict]] : [];
    });
  }),
  fix(header, { data }) {
    if (typeof data !== 'string') return;
    const isSpeltOut = /^(columns?|cols|rows)$/.test(header.keyword('scope'));
    const setting = `scope="${data}"`;
    return safeIf(isSpeltOut, msg`Set ${setting}.`, setAttribute(header, 'scope', data));
  },
});
