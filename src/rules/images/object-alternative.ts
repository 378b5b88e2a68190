import type { PageElement } from '../../page/element.js';
import { embedsMedia } from '../../page/embedded-objects.js';
import { hasOwnText } from '../../page/text.js';
import { defineRule, fail } from '../rule.js';

const hasFallback = (object: PageElement): boolean =>
  hasOwnText(object) || object.childElements.some(({ tag }) => !/^(br|embed|param|script)$/.test(tag));

export const objectAlternative = defineRule({
  id: 'object-alternative',
  summary: 'Embedded documents and other objects have a name or fallback content',
  why: 'A screen reader can’t say what the object holds, and a browser that can’t show it leaves a gap.',
  techniques: ['H53'],
  examples: {
    passed: '<object type="text/html" data="menu.html" title="Menu"><a href="menu.html">Read the menu</a></object>',
    failed: '<object type="text/html" data="menu.html"></object>',
  },

  // `object-name` judges pictures, sounds and videos, and a role brings its own rules.
  targets: (page) => page.withTag('object').filter((object) => !object.explicitRole && !embedsMedia(object)),
  check(object) {
    if (!object.isExposed || object.hasName || hasFallback(object)) return;
    return fail(
      'This object has neither a name nor fallback content. ' +
        'Add a title that says what it holds, and put text or a link to the same content inside the element.',
    );
  },
});
