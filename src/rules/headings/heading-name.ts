import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { isBlank, isSpeakable } from '../../page/strings.js';
import { TextAlternative } from '../../page/text-alternative.js';
import { globalAttributes } from '../../standards/aria-attributes.js';
import { removeElement, suggest } from '../fixes.js';
import { requireName } from '../naming.js';
import { defineRule, fail } from '../rule.js';
import { headingTags } from './outline.js';

/** WAI-ARIA §9.3: a global attribute overrides `role="none"`. Browsers go by its presence, even if it is empty. */
const keepingAttributeOf = (heading: PageElement): string | undefined =>
  heading.attributeNames.find((name) => name !== 'aria-hidden' && globalAttributes.has(name));

export const headingName = defineRule({
  id: 'heading-name',
  summary: 'Headings are not empty',
  why: 'Screen reader users skim a page by its headings. An empty one is a stop that tells them nothing.',
  techniques: ['H42'],
  act: ['ffd0e9'],
  recommended: true,
  examples: { passed: '<h2>Getting here</h2>', failed: '<h2></h2>' },

  targets: (page) =>
    page
      .withRole('heading', 'none')
      .filter(
        (element) => element.role === 'heading' || (headingTags.includes(element.tag) && keepingAttributeOf(element)),
      ),
  check(heading) {
    if (heading.role === 'heading')
      return requireName(heading, 'This heading is empty.', 'Give it text, or remove it.');
    if (!heading.isExposed || isSpeakable(new TextAlternative(heading).ofContent(heading))) return;
    return fail(
      msg`This heading is empty, and its ${keepingAttributeOf(heading)} makes browsers ignore its role. Remove that attribute, or give it text.`,
    );
  },
  fix(heading) {
    // An icon in it wants a name, and with an id or a class it may be waiting for a script to fill it.
    const isBare =
      heading.attributeNames.length === 0 && heading.childElements.length === 0 && isBlank(heading.dom.textContent);
    return isBare ? suggest('Remove the empty heading.', removeElement(heading)) : undefined;
  },
});
