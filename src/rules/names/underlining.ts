import type { PageElement } from '../../page/element.js';
import { mayHaveWordsBeside } from '../../page/layout/running-text.js';
import { linkRoles } from '../../standards/aria-roles.js';
import { addRule, type Edit } from '../fixes.js';
import { styleSelectorOf } from '../style-selector.js';

/** Links in paragraphs are alike wherever they are. In a list or a cell, they may be a menu elsewhere. */
const selectorInProse = (link: PageElement): string =>
  link.parent?.tag === 'p' && link.tag === 'a' && !link.has('class') ? 'p > a:not([class])' : styleSelectorOf(link);

export const underline = (link: PageElement): Edit =>
  addRule({ element: link }, selectorInProse(link), { 'text-decoration': 'underline' });

/** The link that some text is in, if that has no underline and may be in running text. */
export function plainLinkAround(holder: PageElement): PageElement | undefined {
  for (let next: PageElement | null = holder; next?.display.startsWith('inline'); next = next.parent) {
    if (!linkRoles.has(next.role ?? '')) continue;
    return next.style.textDecorationLine === 'none' && mayHaveWordsBeside(next) ? next : undefined;
  }
  return undefined;
}
