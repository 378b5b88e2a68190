import { msg } from '../../messages/message.js';
import { accessibleParentOf } from '../../page/accessibility-tree.js';
import { mayHideSemantics } from '../../page/role.js';
import { hasOwnText } from '../../page/text.js';
import { repairSet } from '../aria/set-fixes.js';
import { setAttribute, suggest } from '../fixes.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

export const listItemParent = defineRule({
  id: 'list-item-parent',
  summary: 'List items are inside a list',
  why: 'An item outside a list looks like one of a set, but a screen reader can’t tell of which, or of how many.',
  criteria: ['1.3.1'],
  techniques: ['H48'],
  examples: { passed: '<ul><li>Tent</li></ul>', failed: '<div><li>Tent</li></div>' },

  targets: (page) => page.withRole('listitem').filter((item) => item.tag === 'li' && item.parent?.role !== 'list'),
  check(item) {
    const parent = accessibleParentOf(item);
    if (!item.isExposed || !item.parent || parent?.role === 'list' || (parent && mayHideSemantics(parent))) return;
    // A single item that is checked by itself gets its list from the page that it is put in.
    if (item.node === item.page.root && !item.page.hasStyles) return;
    return fail(msg`This <li> is inside ${startTag(item.parent)}, not a list. Put it in a <ul> or an <ol>.`);
  },
  fix({ parent }) {
    if (!parent || parent.has('role')) return (parent && repairSet(parent)) ?? undefined;
    const holdsOnlyItems =
      !hasOwnText(parent) && parent.childElements.every(({ tag, isRendered }) => tag === 'li' || !isRendered);
    // A <ul> would bring an indent and margins with it.
    if (/^(div|span)$/.test(parent.tag) && holdsOnlyItems)
      return suggest('Give role="list" to the box around the items.', setAttribute(parent, 'role', 'list'));
  },
});
