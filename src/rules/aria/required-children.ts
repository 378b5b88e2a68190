import { accessibleChildrenOf, isTransparent } from '../../page/accessibility-tree.js';
import { isText, type PageElement, type PageNode } from '../../page/element.js';
import { inheritedFact } from '../../page/facts.js';
import { mayHideSemantics } from '../../page/role.js';
import { allowedChildren } from '../../standards/aria-roles.js';
import { oneOf } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { describeChild, isNativeList } from '../structure/list-markup.js';

const isBusy = inheritedFact<boolean>((element, ofParent = false) => ofParent || element.isAriaTrue('aria-busy'));

/** A plain container is judged by what it holds, so an empty live region or focus guard is no stray. */
const isPlain = (element: PageElement): boolean =>
  isTransparent(element) || (element.role === 'generic' && !mayHideSemantics(element));

function strayIn(container: PageElement, role: string): PageNode | undefined {
  const allowed = allowedChildren[role] ?? [];
  const holders = [container];
  for (let holder = holders.pop(); holder; holder = holders.pop()) {
    const children = accessibleChildrenOf(holder, isPlain);
    const holdsItems = children.some((child) => !isText(child) && allowed.includes(child.role ?? ''));
    for (const child of children) {
      // Beside real items, text is a caption for them, and menus and list boxes pass over it.
      if (isText(child) ? !holdsItems || role === 'list' : !isAllowed(child, role, allowed)) return child;
      if (!isText(child) && child.role === 'group' && child.tag !== 'optgroup') holders.push(child);
    }
  }
  return undefined;
}

function isAllowed(child: PageElement, role: string, allowed: readonly string[]): boolean {
  if (allowed.includes(child.role ?? '') || (!child.explicitRole && mayHideSemantics(child))) return true;
  // The ARIA Authoring Practices put a submenu beside the item that opens it.
  if (child.role === 'menu') return role === 'menu' || role === 'menubar';
  return role === 'list' && /^doc-(biblioentry|endnote)$/.test(child.role ?? '');
}

export const requiredChildren = defineRule({
  id: 'aria-required-children',
  summary: 'Roles that hold a set hold only its members',
  why: 'In a menu, a tab list or a grid, a screen reader moves from member to member, and skips or miscounts the rest.',
  criteria: ['1.3.1'],
  act: ['bc4a75'],
  examples: {
    passed: '<div role="menu"><button role="menuitem">Rename</button></div>',
    failed: '<div role="menu"><button>Rename</button></div>',
  },

  // Native lists have a rule of their own, and the parser keeps a native table or select in order.
  targets: (page) =>
    page
      .withRole(...Object.keys(allowedChildren))
      .filter(
        (element) =>
          (element.explicitRole ||
            element.privateSemantics ||
            element.childElements.some((child) => child.has('role'))) &&
          !(element.role === 'list' && isNativeList(element)),
      ),
  check(element) {
    const role = element.role ?? '';
    const stray = element.isExposed && !isBusy(element) && element.tag !== 'select' && strayIn(element, role);
    if (!stray) return;
    const members = (allowedChildren[role] ?? []).filter((each) => each !== 'caption').map((each) => `"${each}"`);
    return fail(
      `The role "${role}" may hold only ${oneOf(members)}, but this one holds ${describeChild(stray)}. ` +
        `Give that the right role, or remove role="${role}".`,
    );
  },
});
