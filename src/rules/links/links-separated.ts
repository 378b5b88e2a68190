import { msg, sentences } from '../../messages/message.js';
import { isText, type PageElement } from '../../page/element.js';
import { elementFact } from '../../page/facts.js';
import { pseudoStyleOf } from '../../page/generated-content.js';
import { pixels } from '../../page/layout/box.js';
import { isBlank } from '../../page/strings.js';
import { leadingTextOf } from '../../page/text.js';
import { linkRoles } from '../../standards/aria-roles.js';
import { addRule, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { styleSelectorOf } from '../style-selector.js';
import { exposedLinksOf } from './destination.js';

/** Each child that follows an element with no more than white space between, and that element. */
const neighboursIn = elementFact((parent): Map<PageElement, PageElement> => {
  const neighbours = new Map<PageElement, PageElement>();
  let last: PageElement | undefined;
  for (const child of parent.children) {
    if (isText(child)) {
      // More than one space that does not collapse makes a gap.
      if (!isBlank(child.text) || /[^\t\n\f\r ]/.test(child.text)) last = undefined;
    } else if (child.isRendered) {
      if (last) neighbours.set(child, last);
      last = child;
    }
  }
  return neighbours;
});

function isBareText(link: PageElement): boolean {
  if (!link.isHtml || !linkRoles.has(link.role ?? '') || link.display !== 'inline' || !link.isExposed) return false;
  const { style } = link;
  const gaps = [style.marginLeft, style.marginRight, style.paddingLeft, style.paddingRight];
  if (gaps.some((gap) => pixels(gap) > 0) || /^(pre|break)/.test(style.whiteSpace)) return false;
  if (pseudoStyleOf(link, '::before') ?? pseudoStyleOf(link, '::after')) return false;
  const isPlain = (part: PageElement): boolean => part.display === 'inline' && !/^(br|img|svg:svg)$/.test(part.tag);
  return leadingTextOf(link, 1) !== '' && link.descendants.every(isPlain);
}

export const linksSeparated = defineRule({
  id: 'links-separated',
  summary: 'Something stands between links on one line',
  why: 'Links that run together look like one, so people miss the second or hit the wrong one.',
  examples: {
    passed: '<p><a href="/fares">Fares</a> | <a href="/times">Times</a></p>',
    failed: '<p><a href="/fares">Fares</a><a href="/times">Times</a></p>',
  },

  targets: exposedLinksOf,
  check(link) {
    const previous = link.parent && neighboursIn(link.parent).get(link);
    if (!previous || !isBareText(link) || !isBareText(previous)) return;
    return fail(
      sentences(
        msg`The links ${quote(previous.name)} and ${quote(link.name)} run together.`,
        'Put a separator or a margin between them, or make them a list.',
      ),
      { pattern: String(link.parent?.id) },
    );
  },
  fix: (link) =>
    suggest(
      'Put a margin between the links.',
      addRule({ element: link }, `${styleSelectorOf(link)}:not(:first-child)`, { 'margin-left': '0.5em' }),
    ),
});
