import { msg } from '../../messages/message.js';
import { elementsById } from '../../page/references.js';
import { quote, startTag } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { referringAttributes, shadowedElements } from '../structure/referenced-id-unique.js';
import { giveOwnId } from './own-id.js';

export const idUnique = defineRule({
  id: 'id-unique',
  summary: 'Ids are unique',
  why: 'A link, a script or a label that is added later finds only the first element with the id.',
  techniques: ['H93'],
  examples: {
    passed: '<h2 id="fares">Fares</h2><h2 id="times">Times</h2>',
    failed: '<h2 id="fares">Fares</h2><h2 id="fares">Times</h2>',
  },

  targets: (page) => page.withAttribute('id'),
  check(element) {
    const id = element.attribute('id');
    const first = id ? elementsById(element).get(id)?.[0] : undefined;
    if (!id || !first || first === element.node || shadowedElements(element.page).has(element)) return;
    return fail(
      msg`An earlier ${startTag(element.page.elementOf(first))} also has the id ${quote(id)}. Give each its own id.`,
    );
  },
  fix: (element) => giveOwnId(element, referringAttributes),
});
