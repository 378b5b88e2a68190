import { msg } from '../../messages/message.js';
import { accessibleChildrenOf } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { isText } from '../../page/element.js';
import { mayHideSemantics } from '../../page/role.js';
import { hasOwnText } from '../../page/text.js';
import { isBusy } from '../aria/members.js';
import { suggest, wrap } from '../fixes.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { describeChild, isAnnounced, isListWrapper, isNativeList } from './list-markup.js';

export const listChildren = defineRule({
  id: 'list-children',
  summary: 'Lists hold only list items',
  why: 'A screen reader counts a list’s items and jumps between them. Anything else in it is miscounted or missed.',
  criteria: ['1.3.1'],
  techniques: ['H48'],
  act: ['bc4a75'],
  examples: { passed: '<ul><li>Tent</li><li>Stove</li></ul>', failed: '<ul><li>Tent</li><p>Stove</p></ul>' },

  targets: (page) => page.withRole('list').filter((list) => isNativeList(list) && list.isExposed),
  check(list) {
    const stray = accessibleChildrenOf(list, isListWrapper).find(
      (child) => isText(child) || (child.role !== 'listitem' && !mayHideSemantics(child) && isAnnounced(child)),
    );
    if (!stray || isBusy(list)) return;
    const item = list.childElements.find(
      (child) => child.tag === 'li' && child.role !== 'listitem' && child.isExposed && isAnnounced(child),
    );
    if (item) {
      return fail(
        msg`The role on ${startTag(item)} takes that item out of this list. Remove it, or put it on an element inside the item.`,
      );
    }
    return fail(
      msg`This list holds ${describeChild(stray)} directly. Put it inside an <li>, or move it out of the list.`,
    );
  },
  fix(list) {
    const strays = list.childElements.filter(
      (child) => child.tag !== 'li' && child.role !== 'listitem' && child.isExposed && isAnnounced(child),
    );
    // A heading or a line is no item, and a box of items is not one item.
    const isNoItem = (stray: PageElement): boolean =>
      /^(heading|separator)$/.test(stray.role ?? '') ||
      (!isNativeList(stray) && stray.childElements.some(({ tag }) => tag === 'li'));
    if (strays.length === 0 || hasOwnText(list) || strays.some(isNoItem)) return;
    return suggest('Put each child that is no item in an <li>.', ...strays.map((stray) => wrap(stray, { tag: 'li' })));
  },
});
