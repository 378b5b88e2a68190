import { msg } from '../../messages/message.js';
import { defineRule, fail } from '../rule.js';
import { exposedTablesOf } from './exposed-tables.js';
import { layoutSignOf, markAsLayout } from './layout-signs.js';

export const tableNotForLayout = defineRule({
  id: 'table-not-for-layout',
  summary: 'Tables hold data, and do not lay out the page',
  why: 'A screen reader may announce rows and columns that mean nothing, and the cells do not stack on a narrow screen.',
  examples: {
    passed: '<div style="display: flex; gap: 1em"><p>Ferryline</p><p>Open all year</p></div>',
    failed: '<table><tr><td>Ferryline<td>Open all year</table>',
  },

  targets: exposedTablesOf,
  check(table) {
    const sign = layoutSignOf(table);
    if (!sign) return;
    return fail(
      msg`This table seems to be for layout: it has no headers and ${sign}. Use CSS grid or flexbox, or add role="presentation".`,
    );
  },
  fix: markAsLayout,
});
