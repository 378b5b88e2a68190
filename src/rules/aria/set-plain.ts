import { msg, sentences } from '../../messages/message.js';
import { accessibleChildrenOf, isTransparent } from '../../page/accessibility-tree.js';
import { isText, type PageElement, type PageNode } from '../../page/element.js';
import { mayHideSemantics } from '../../page/role.js';
import { hasOwnText } from '../../page/text.js';
import { isShown } from '../../page/visibility.js';
import { allowedChildren } from '../../standards/aria-roles.js';
import { removeAttribute, suggest } from '../fixes.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { describeChild, isNativeList } from '../structure/list-markup.js';
import { isBusy, memberRolesOf, strayIn } from './members.js';

const isShownContainer = (element: PageElement): boolean => element.role === 'generic' && isShown(element);
const isMereWrapper = (element: PageElement): boolean =>
  isTransparent(element) && !(isShownContainer(element) && hasOwnText(element));

const isNoRadio = (element: PageElement): boolean => !/radio$/.test(element.role ?? '') && !mayHideSemantics(element);

/** What a set holds that browsers make up for, so that it is no sure barrier. */
function toleratedStrayIn(set: PageElement, role: string): PageNode | undefined {
  if (set.tag === 'select') return role === 'listbox' ? undefined : set.childElements[0];
  const [first] = accessibleChildrenOf(set);
  // Labels and hints belong in a radio group, so it is at fault only if it has no radio button.
  if (role === 'radiogroup') return accessibleChildrenOf(set, isNoRadio).every(isText) ? first : undefined;
  if (!first) return set.childElements.find((child) => isShownContainer(child) && child.isExposed);
  if ((role === 'list' && isNativeList(set)) || strayIn(set, role)) return undefined;
  return strayIn(set, role, isMereWrapper);
}

export const setPlain = defineRule({
  id: 'aria-set-plain',
  summary: 'Sets hold nothing that a browser must make up for',
  why: 'Some browsers look past a container or a native option in a menu or a list. In others the items are miscounted.',
  act: ['bc4a75'],
  examples: {
    passed: '<div role="tablist"><button role="tab">Map</button></div>',
    failed: '<div role="tablist"><span>Views</span><button role="tab">Map</button></div>',
  },

  targets: (page) =>
    page
      .withRole(...Object.keys(allowedChildren), 'radiogroup')
      .filter((set) => (set.explicitRole || set.privateSemantics || isNativeList(set)) && set.isExposed),
  check(set) {
    const role = set.role ?? '';
    const stray = toleratedStrayIn(set, role);
    if (!stray || isBusy(set)) return;
    if (set.tag === 'select') return fail(msg`The options of a <select> are no items of a "${role}". Remove the role.`);
    if (role === 'radiogroup')
      return fail(msg`This ${startTag(set)} holds no radio button. Add some, or use role="group".`);
    return fail(
      sentences(
        msg`The role "${role}" should hold only ${memberRolesOf(role)}, but this one holds ${describeChild(stray)}.`,
        'Give that such a role, or move it out.',
      ),
    );
  },
  fix: (set) => (set.tag === 'select' ? suggest('Remove the role.', removeAttribute(set, 'role')) : undefined),
});
