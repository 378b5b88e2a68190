import { msg } from '../../messages/message.js';
import { isText, type PageElement } from '../../page/element.js';
import { textlessTags } from '../../page/text-alternative.js';
import { isLigature } from './icons.js';
import { type Offer, offer } from './offer.js';

const MOST_PARTS = 30;
// Tooltip libraries move the title to an attribute of their own. `alt` and `label` name only some elements.
const TOOLTIP =
  /^(title|alt|label|data-((bs-)?(original-)?title|tooltip(-content)?|tip|tippy-content|label|caption|alt))$/;

/** Words for people that an element, or something in it, has in an attribute or in an SVG title. */
export function tooltipOffer(element: PageElement): Offer | undefined {
  for (const part of [element, ...element.descendants.slice(0, MOST_PARTS)]) {
    const titled = /^svg:(title|desc)$/.test(part.tag) && offer(element, part.dom.textContent, 'its SVG title');
    if (titled && !/^(created with|layer|group|artboard)\b/i.test(titled.text)) return titled;
    for (const name of part.attributeNames) {
      const value = TOOLTIP.test(name) || (name === 'aria-label' && part !== element) ? part.attribute(name) : null;
      const found = value !== element.name && !/^(true|false|tooltip)$/.test(value ?? '');
      const named = found && offer(element, value, msg`its ${name} attribute`);
      if (named) return named;
    }
  }
  return undefined;
}

function heldText(holder: PageElement, depth: number): string {
  if (depth > 6 || textlessTags.has(holder.tag) || holder.tag === 'svg:svg' || isLigature(holder)) return ' ';
  // A count or a mark such as "New" is out of date by tomorrow.
  if (depth > 0 && /\b(badge|counter)\b/.test(holder.attribute('class') ?? '')) return ' ';
  return holder.children
    .slice(0, MOST_PARTS)
    .map((child) => (isText(child) ? child.text : heldText(child, depth + 1)))
    .join('');
}

/** The text that an element holds, but hides from screen readers. */
export function hiddenTextOffer(element: PageElement): Offer | undefined {
  const text = heldText(element, 0).trim();
  return text.length > 1 ? offer(element, text, 'the text that it hides') : undefined;
}
