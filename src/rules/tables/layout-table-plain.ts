import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { nativeTableAround } from '../../page/role.js';
import { isBlank } from '../../page/strings.js';
import { leadingTextOf } from '../../page/text.js';
import { removeAttribute, suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';

function headerMarkupIn(table: PageElement): Message | undefined {
  if (!isBlank(table.attribute('summary'))) return 'a summary attribute';
  for (const part of table.descendants) {
    if (nativeTableAround(part) !== table || !part.isExposed || part.explicitRole) continue;
    if ((part.tag === 'th' || part.tag === 'caption') && leadingTextOf(part, 1)) return msg`a <${part.tag}>`;
    if (part.tag === 'td' && (part.has('headers') || part.has('scope')))
      return 'cells with headers or scope attributes';
  }
  return undefined;
}

export const layoutTablePlain = defineRule({
  id: 'layout-table-plain',
  summary: 'Layout tables use no header markup',
  why: 'Either the table holds data and its role hides the headers from screen readers, or the headers mean nothing.',
  criteria: ['1.3.1'],
  techniques: ['F46', 'F92'],
  examples: {
    passed: '<table role="presentation"><tr><td>Logo<td>Menu</table>',
    failed: '<table role="presentation"><tr><th>Route<th>Fare<tr><td>Harbour<td>2.40</table>',
  },

  targets: (page) => page.withTag('table').filter((table) => table.role === 'none' && table.isExposed),
  check(table) {
    const markup = headerMarkupIn(table);
    if (!markup) return;
    return fail(
      msg`This table is marked as layout, but has ${markup}. Remove the role if it holds data, or else that markup.`,
    );
  },
  fix(table) {
    if (table.descendants.some((part) => part.tag === 'th' && nativeTableAround(part) === table))
      return suggest('Remove the role, as a table with headers holds data.', removeAttribute(table, 'role'));
    if (table.has('summary')) return suggest('Remove the summary.', removeAttribute(table, 'summary'));
  },
});
