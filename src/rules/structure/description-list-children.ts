import { msg } from '../../messages/message.js';
import { accessibleChildrenOf } from '../../page/accessibility-tree.js';
import { isText, type PageElement, type PageNode } from '../../page/element.js';
import { mayHideSemantics } from '../../page/role.js';
import { defineRule, fail } from '../rule.js';
import { describeChild, isAnnounced, isListWrapper } from './list-markup.js';

const isGroupWrapper = (element: PageElement): boolean =>
  isListWrapper(element) || (element.tag === 'div' && (element.role === 'generic' || element.role === 'none'));

export const descriptionListChildren = defineRule({
  id: 'description-list-children',
  summary: 'Description lists hold only terms and their descriptions',
  why: 'A screen reader pairs each term with its description. Other content in the list belongs to neither.',
  criteria: ['1.3.1'],
  techniques: ['H40'],
  examples: {
    passed: '<dl><div><dt>Draught</dt><dd>1.2 metres</dd></div></dl>',
    failed: '<dl><dt>Draught</dt><p>1.2 metres</p></dl>',
  },

  targets: (page) => page.withTag('dl').filter((list) => !list.explicitRole && list.isExposed),
  check(list) {
    const children = accessibleChildrenOf(list, isGroupWrapper);
    const isPart = (child: PageNode, role: string): boolean => !isText(child) && child.role === role;
    const stray = children.find(
      (child) =>
        !isPart(child, 'term') &&
        !isPart(child, 'definition') &&
        isAnnounced(child) &&
        (isText(child) || !mayHideSemantics(child)),
    );
    if (stray) {
      return fail(
        msg`This description list holds ${describeChild(stray)} directly. Put it inside a <dt> or a <dd>, or move it out.`,
      );
    }
    const hasTerm = list.descendants.some((each) => each.role === 'term');
    if (!hasTerm && children.some((child) => isPart(child, 'definition'))) {
      return fail(
        'This description list has descriptions but no term. Add a <dt>, or use CSS if the list only indents.',
      );
    }
  },
});
