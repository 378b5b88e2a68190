import { msg } from '../../messages/message.js';
import { closestFact } from '../../page/facts.js';
import { nameAfterHeading } from '../headings/name-after-heading.js';
import { headingsOf } from '../headings/outline.js';
import { defineRule, fail } from '../rule.js';
import { exposedTablesOf } from './exposed-tables.js';
import { mayHoldData } from './layout-signs.js';

const captionedFigureAround = closestFact(
  ({ tag, childElements }) => tag === 'figure' && childElements.some((child) => child.tag === 'figcaption'),
);

export const tableHasCaption = defineRule({
  id: 'table-has-caption',
  summary: 'Data tables have a caption',
  why: 'Screen reader users jump from table to table, past the text around them, and tell them apart by their captions.',
  techniques: ['H39'],
  examples: {
    passed: '<table><caption>Fares</caption><tr><th>Route<th>Fare<tr><td>Harbour<td>2.40</table>',
    failed: '<table><tr><th>Route<th>Fare<tr><td>Harbour<td>2.40</table>',
  },

  targets: (page) => exposedTablesOf(page).filter(mayHoldData),
  check(table) {
    if (table.hasName || captionedFigureAround(table)) return;
    if (table.parent?.role === 'region' && table.parent.childElements.length === 1) return;
    const remedy =
      table.tag === 'table'
        ? 'Add a <caption> that says what it holds, or point aria-labelledby at its heading.'
        : 'Add an aria-label, or point aria-labelledby at its heading.';
    return fail(msg`This table has no caption. ${remedy}`);
  },
  fix(table) {
    const box = table.parent?.childElements.length === 1 ? table.parent : table;
    const before = box.dom.previousElementSibling;
    const heading = headingsOf(table.page).find(({ node }) => node === before);
    return heading && nameAfterHeading(table, heading);
  },
});
