import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { captionOf } from '../../page/native-text.js';
import { nativeTableAround } from '../../page/role.js';
import { tableOf } from '../../page/table.js';
import type { Fix } from '../fixes.js';
import { setAttribute, suggest } from '../fixes.js';
import { isEmptyCell } from './exposed-tables.js';

/** For each table, a part of a page that its cells hold, and that is never a value. */
const pagePartsOf = pageFact(
  (page) =>
    new Map(
      page
        .withTag('table', 'h1', 'h2', 'h3', 'nav', 'main', 'header', 'footer', 'aside', 'fieldset', 'iframe')
        .filter((part) => part.isRendered)
        .map((part) => [part.parent && nativeTableAround(part.parent), part.tag]),
    ),
);

/** Why a table seems to be there for layout, in words that follow "It has no headers and". */
export function layoutSignOf(table: PageElement): Message | undefined {
  if (
    table.tag !== 'table' ||
    table.explicitRole ||
    captionOf(table) ||
    table.has('aria-label') ||
    table.has('aria-labelledby')
  )
    return undefined;
  const { rows, cells, columnCount } = tableOf(table);
  if (cells.length === 0 || cells.some((cell) => (cell.heads && !isEmptyCell(cell)) || cell.element.has('scope')))
    return undefined;
  if (rows.length === 1) return 'only one row';
  if (columnCount === 1) return 'only one column';
  const part = pagePartsOf(table.page).get(table);
  return part && msg`holds <${part}>`;
}

export const mayHoldData = (table: PageElement): boolean => tableOf(table).cells.length > 0 && !layoutSignOf(table);

export const markAsLayout = (table: PageElement): Fix =>
  suggest('Add role="presentation" to the table that is for layout.', setAttribute(table, 'role', 'presentation'));
