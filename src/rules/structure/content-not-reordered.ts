import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { isVisible } from '../../page/layout/clipping.js';
import { isOutOfFlow } from '../../page/layout/position.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { leadingTextOf } from '../../page/text.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';

/** CSS Display §2.5: the children of an element with no box take its place. */
function itemsOf(container: PageElement): PageElement[] {
  const items: PageElement[] = [];
  const pending = container.childElements.toReversed();
  for (let child = pending.pop(); child; child = pending.pop()) {
    if (child.display === 'contents') for (const inner of child.childElements.toReversed()) pending.push(inner);
    else if (child.isExposed && !isOutOfFlow(child)) items.push(child);
  }
  return items;
}

const orderOf = ({ style }: PageElement): number => Number(style.order);

export const contentNotReordered = defineRule({
  id: 'content-not-reordered',
  summary: 'CSS does not reverse or reorder text',
  why: 'Screen readers and the Tab key follow the markup, so their users get the content in another order than is shown.',
  techniques: ['C27'],
  needs: ['layout'],
  examples: {
    passed: '<div style="display: flex; gap: 1em"><p>Pay</p><p>Collect</p></div>',
    failed: '<div style="display: flex; gap: 1em; flex-direction: row-reverse"><p>Collect</p><p>Pay</p></div>',
  },

  targets: (page) => page.elements.filter((element) => element.isRendered && /flex|grid/.test(element.display)),
  check(container) {
    const { style } = container;
    // With `reading-flow`, the browser follows what is shown.
    if (/flex-visual|grid-/.test(style.getPropertyValue('reading-flow'))) return;
    const isReversed = container.display.includes('flex') && style.flexDirection.endsWith('reverse');
    const all = itemsOf(container);
    if (!isReversed && all.every((item) => orderOf(item) === 0)) return;
    // A picture may stand on either side of its text with no change of meaning.
    const items = all.filter((item) => hasLettersOrDigits(leadingTextOf(item, 60)) && isVisible(item));
    const shown = items.toSorted((first, second) => orderOf(first) - orderOf(second));
    if (isReversed) shown.reverse();
    const index = shown.findIndex((item, place) => item !== items[place]);
    if (index < 0) return;
    const [early, late] = [shown[index], items[index]].map((item) => quote(leadingTextOf(item as PageElement, 60)));
    const cause = isReversed ? `flex-direction: ${style.flexDirection}` : 'order';
    return fail(
      msg`The CSS ${cause} shows ${early} before ${late}, but it is read after. Change the order in the markup.`,
      {
        pattern: container.attribute('class') ?? undefined,
      },
    );
  },
});
