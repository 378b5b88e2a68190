import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { captionOf } from '../../page/native-text.js';
import { parseInteger } from '../../page/strings.js';
import { type Cell, tableOf } from '../../page/table.js';
import { leadingTextOf, ownTextsOf } from '../../page/text.js';
import { renameElement, setAttribute, suggest } from '../fixes.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { exposedTablesOf, isEmptyCell } from './exposed-tables.js';

const layoutTags = /^(table|form|h[1-6]|ul|ol|dl|nav|pre|iframe|input|select|textarea)$/;

function isBold({ element }: Cell): boolean {
  const holders = [element, ...element.descendants].filter((each) => ownTextsOf(each).length > 0);
  const hasBoldTag = (holder: PageElement): boolean => /^(b|strong)$/.test(holder.tag);
  return (
    holders.length > 0 &&
    holders.every((holder) => hasBoldTag(holder) || /^(bold|[6-9]00)/.test(holder.style.fontWeight))
  );
}

const isFigure = ({ element }: Cell): boolean => /^[^\p{L}]*\d[^\p{L}]*$/u.test(leadingTextOf(element, 30));

export const tableHasHeaders = defineRule({
  id: 'table-has-headers',
  summary: 'Data tables have header cells',
  why: 'A screen reader names the column as it moves from cell to cell. Without header cells it reads bare values.',
  criteria: ['1.3.1'],
  techniques: ['H51', 'F91'],
  examples: {
    passed: '<table><tr><th>Day<th>Opens<tr><td>Monday<td>9:00<tr><td>Sunday<td>11:00</table>',
    failed: '<table><tr><td><b>Day</b><td><b>Opens</b><tr><td>Monday<td>9:00<tr><td>Sunday<td>11:00</table>',
    cantTell:
      '<table border="1"><tr><td>Name<td>Post<td>Shift<tr><td>Ann<td>Deck<td>Early<tr><td>Bo<td>Bar<td>Late</table>',
  },

  targets: exposedTablesOf,
  check(element) {
    const { rows, cells, columnCount } = tableOf(element);
    const [top = [], ...body] = rows;
    const isHeader = (cell: Cell): boolean =>
      cell.heads !== null || cell.element.has('scope') || cell.element.has('headers');
    if (columnCount < 2 || body.length === 0 || top.length !== columnCount || cells.some(isHeader)) return;

    const titles = top.filter((cell, index) => index > 0 || !isEmptyCell(cell));
    if (titles.some(isEmptyCell)) return;
    const remedy = 'Make its cells <th> (or role="columnheader").';
    if (top[0]?.element.parent?.parent?.tag === 'thead')
      return fail(msg`The <thead> of this table has no header cells. ${remedy}`);

    const isRegular = body.length >= 2 && body.every((row) => row.length === columnCount);
    if (!isRegular || element.descendants.some(({ tag }) => layoutTags.test(tag))) return;
    const lower = body.slice(0, 20);
    if (titles.every(isBold) && !lower.some((row) => row.at(-1) && isBold(row.at(-1) as Cell))) {
      return fail(msg`The first row of this table looks like column headers, but is not marked as such. ${remedy}`);
    }
    const titlesFigures = (title: Cell): boolean =>
      !isFigure(title) && lower.every((row) => isFigure(row[title.column] as Cell));
    if (!titles.some(isFigure) && titles.some(titlesFigures)) {
      return fail(msg`The first row of this table names the figures below it, but is not marked as headers. ${remedy}`);
    }
    if (columnCount > 2 && (captionOf(element) || (parseInteger(element.attribute('border')) ?? 0) > 0)) {
      return cantTell(
        'This table has no header cells. Does its first row or column name the others? If so, use <th> there.',
      );
    }
  },
  fix(table) {
    const titles = (tableOf(table).rows[0] ?? []).filter((cell) => !isEmptyCell(cell));
    const edits = titles.flatMap(({ element }) =>
      element.tag === 'td' && !element.explicitRole
        ? [renameElement(element, 'th'), setAttribute(element, 'scope', 'col')]
        : setAttribute(element, 'role', 'columnheader'),
    );
    return suggest('Make the cells of the first row column headers.', ...edits);
  },
});
