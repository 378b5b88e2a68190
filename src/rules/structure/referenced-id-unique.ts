import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { elementsById } from '../../page/references.js';
import { flatten, tokens } from '../../page/strings.js';
import { isShown } from '../../page/visibility.js';
import { referenceProperties } from '../../standards/aria-attributes.js';
import { giveOwnId } from '../markup/own-id.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

export const referringAttributes = [...Object.keys(referenceProperties), 'for', 'headers', 'list'];

/** For each element whose id an earlier one has too, an attribute that refers to that id. */
export const shadowedElements = pageFact((page) => {
  const shadowed = new Map<PageElement, string>();
  const seen = new Set<Element[]>();
  for (const attribute of referringAttributes) {
    for (const referrer of page.withAttribute(attribute)) {
      for (const id of tokens(referrer.attribute(attribute))) {
        const nodes = elementsById(referrer).get(id) ?? [];
        if (nodes.length < 2 || seen.has(nodes) || !referrer.isExposed) continue;
        seen.add(nodes);
        const [first, ...others] = nodes.map((node) => page.elementOf(node)) as [PageElement, ...PageElement[]];
        for (const other of others) if (isHarmful(attribute, first, other)) shadowed.set(other, attribute);
      }
    }
  }
  return shadowed;
});

/** A hidden copy, or a label with the same words, leaves the reference saying what was meant. */
function isHarmful(attribute: string, first: PageElement, other: PageElement): boolean {
  const givesText = /^(aria-labelledby|aria-describedby|headers)$/.test(attribute);
  if (givesText && flatten(first.dom.textContent ?? '') === flatten(other.dom.textContent ?? '')) return false;
  return isShown(other) || (givesText && !isShown(first));
}

export const referencedIdUnique = defineRule({
  id: 'referenced-id-unique',
  summary: 'Ids that labels and ARIA attributes refer to are unique',
  why: 'A reference always finds the first element with the id, so a field gets the wrong label or none.',
  criteria: ['1.3.1', '4.1.2'],
  techniques: ['H93'],
  examples: {
    passed: '<label for="from">From</label><input id="from"><label for="to">To</label><input id="to">',
    failed: '<label for="day">From</label><input id="day"><label for="day">To</label><input id="day">',
  },

  targets: (page) => page.withAttribute('id').filter((element) => shadowedElements(page).has(element)),
  check: (element) =>
    fail(
      sentences(
        msg`An earlier element also has the id ${quote(element.attribute('id') ?? '')}, so the ${shadowedElements(element.page).get(element)} attribute that refers to it never reaches this one.`,
        'Give each its own id.',
      ),
    ),
  fix(element) {
    const fix = giveOwnId(element, referringAttributes);
    // With no reference that follows it, the element would be no better off.
    return fix.edits.length > 1 ? fix : undefined;
  },
});
