import { cellRoles } from '../standards/aria-roles.js';
import { accessibleChildrenOf, isTransparent } from './accessibility-tree.js';
import { isText, type PageElement } from './element.js';
import { elementFact } from './facts.js';
import { parseInteger } from './strings.js';

export interface Cell {
  element: PageElement;
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
  heads: 'row' | 'column' | null;
}

export interface Table {
  /** The cells that start in each row. */
  rows: Cell[][];
  cells: Cell[];
  columnCount: number;
}

const hasNoPlaceInTable = (element: PageElement): boolean => isTransparent(element) || element.role === 'generic';

const isPlainPart = (part: PageElement): boolean =>
  !part.has('id') &&
  !part.has('aria-hidden') &&
  !part.has('inert') &&
  !part.privateSemantics &&
  !hasNoPlaceInTable(part);

function partsOf(element: PageElement): readonly PageElement[] {
  // Most tables are as their markup has them, which spares reading the white space between their parts.
  if (!element.has('aria-owns') && element.childElements.every(isPlainPart)) return element.childElements;
  return accessibleChildrenOf(element, hasNoPlaceInTable).filter((child): child is PageElement => !isText(child));
}

/** Rows outside a row group form one among themselves. */
function rowGroupsOf(table: PageElement): PageElement[][] {
  const groups: PageElement[][] = [[]];
  for (const part of partsOf(table)) {
    if (part.role === 'row') groups.at(-1)?.push(part);
    else if (part.role === 'rowgroup')
      groups.push(
        partsOf(part).filter((row) => row.role === 'row'),
        [],
      );
  }
  return groups;
}

function spanOf(cell: PageElement, name: 'rowspan' | 'colspan'): number {
  const isNative = cell.tag === 'td' || cell.tag === 'th';
  return parseInteger((isNative && cell.attribute(name)) || cell.aria(`aria-${name}`)) ?? 1;
}

/** HTML §4.9.12.1, forming a table, over the accessibility tree so that ARIA tables are formed alike. */
export const tableOf = elementFact((table): Table => {
  const rows: Cell[][] = [];
  let columnCount = 0;
  for (const group of rowGroupsOf(table)) {
    const groupEnd = rows.length + group.length;
    const takenUntil: number[] = [];
    for (const rowElement of group) {
      const row = rows.length;
      const cells: Cell[] = [];
      let column = 0;
      for (const element of partsOf(rowElement)) {
        const role = element.role ?? '';
        if (!cellRoles.has(role) && element.tag !== 'td' && element.tag !== 'th') continue;
        while ((takenUntil[column] ?? 0) > row) column++;
        column = Math.max(column, Math.min(parseInteger(element.aria('aria-colindex')) ?? 0, 1000) - 1);
        const columnSpan = Math.min(Math.max(spanOf(element, 'colspan'), 1), 1000);
        const rowSpan = Math.min(Math.max(spanOf(element, 'rowspan'), 0) || groupEnd, groupEnd - row);
        const heads = role === 'rowheader' ? 'row' : role === 'columnheader' ? 'column' : null;
        cells.push({ element, row, column, rowSpan, columnSpan, heads });
        for (let spanned = 0; spanned < columnSpan; spanned++) takenUntil[column++] = row + rowSpan;
      }
      columnCount = Math.max(columnCount, column);
      rows.push(cells);
    }
  }
  return { rows, cells: rows.flat(), columnCount };
});

/** The rows, or the columns, that some of a table's cells lie in. */
export class Lines {
  private readonly axis: 'row' | 'column';
  private readonly counts: number[] = [];

  constructor(axis: 'row' | 'column', cells: Cell[]) {
    this.axis = axis;
    for (const cell of cells) for (const line of this.linesOf(cell)) this.counts[line] = (this.counts[line] ?? 0) + 1;
  }

  /** The most of those cells that share any one line with this cell. */
  countAlong(cell: Cell): number {
    return this.linesOf(cell).reduce((most, line) => Math.max(most, this.counts[line] ?? 0), 0);
  }

  private linesOf(cell: Cell): number[] {
    const [start, span] = this.axis === 'row' ? [cell.row, cell.rowSpan] : [cell.column, cell.columnSpan];
    const lines: number[] = [];
    for (let line = start; line < start + span; line++) lines.push(line);
    return lines;
  }
}
