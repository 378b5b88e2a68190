import { contrastRatio, parseColour, type Rgba } from '../../page/colour/colour.js';
import type { PageElement } from '../../page/element.js';
import { linkRoles } from '../../standards/aria-roles.js';
import { addRule, type Edit } from '../fixes.js';
import { styleSelectorOf } from '../style-selector.js';
import { asLinkInProse, LINK_CONTRAST, reliesOnColour } from './links-in-prose.js';

/** Links in paragraphs are alike wherever they are. In a list or a cell, they may be a menu elsewhere. */
const selectorInProse = (link: PageElement): string =>
  link.parent?.tag === 'p' && link.tag === 'a' && !link.has('class') ? 'p > a:not([class])' : styleSelectorOf(link);

export const underline = (link: PageElement): Edit =>
  addRule({ element: link }, selectorInProse(link), { 'text-decoration': 'underline' });

function inlineLinkAround(holder: PageElement): PageElement | undefined {
  for (let next: PageElement | null = holder; next?.display.startsWith('inline'); next = next.parent)
    if (linkRoles.has(next.role ?? '')) return next;
  return undefined;
}

/** For text in a link that stands out by its present colour alone: the link, and the colour of the words around it. */
export function linkSetApartBy(colour: Rgba, holder: PageElement): { link: PageElement; among: Rgba } | undefined {
  const link = inlineLinkAround(holder);
  const inProse = link?.isHtml ? asLinkInProse(link) : undefined;
  if (inProse?.holder !== holder) return undefined;
  const among = parseColour(holder.page, inProse.prose.style.color);
  if (among?.[3] !== 1 || contrastRatio(colour, among) < LINK_CONTRAST) return undefined;
  return reliesOnColour(inProse) ? { link: inProse.link, among } : undefined;
}
