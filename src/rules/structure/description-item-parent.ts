import { msg } from '../../messages/message.js';
import { accessibleParentOf, isTransparent } from '../../page/accessibility-tree.js';
import { hasOwnText } from '../../page/text.js';
import { renameElement, suggest } from '../fixes.js';
import { startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

export const descriptionItemParent = defineRule({
  id: 'description-item-parent',
  summary: 'Terms and descriptions are inside a description list',
  why: 'Outside a <dl>, a screen reader does not tie a term to its description.',
  criteria: ['1.3.1'],
  techniques: ['H40'],
  examples: { passed: '<dl><dt>Beam</dt><dd>3 metres</dd></dl>', failed: '<div><dt>Beam</dt><dd>3 metres</dd></div>' },

  targets: (page) => page.withTag('dt', 'dd').filter((item) => item.parent?.tag !== 'dl' && !item.explicitRole),
  check(item) {
    if (!item.isExposed || !item.parent) return;
    if (accessibleParentOf(item, (ancestor) => ancestor.tag !== 'dl' && isTransparent(ancestor))?.tag === 'dl') return;
    return fail(msg`This <${item.tag}> is inside ${startTag(item.parent)}, not a description list. Put it in a <dl>.`);
  },
  fix({ parent }) {
    if (parent?.tag !== 'div' || parent.has('role') || hasOwnText(parent)) return;
    const isList = /^(dt)+(dd)+((dt)+(dd)+)*$/.test(parent.childElements.map(({ tag }) => tag).join(''));
    return isList ? suggest('Make the <div> around the terms a <dl>.', renameElement(parent, 'dl')) : undefined;
  },
});
