import { msg } from '../../messages/message.js';
import { nameAndSourceOf } from '../../page/name.js';
import { leadingTextOf } from '../../page/text.js';
import { removeAttribute, safeIf } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { plainWords } from '../vocabulary.js';
import { nameBesideTitle, tooltipHoldersOf } from './tooltips.js';

export const titleNotRedundant = defineRule({
  id: 'title-not-redundant',
  summary: 'A title attribute does not repeat the name',
  why: 'Some screen readers read out both, and the tooltip covers the page for someone who magnifies it.',
  examples: {
    passed: '<a href="/fares">Fares</a>',
    failed: '<a href="/fares" title="Fares">Fares</a>',
  },

  targets: tooltipHoldersOf,
  check(element) {
    const title = element.attribute('title') ?? '';
    const words = plainWords(title);
    if (words !== plainWords(nameBesideTitle(element))) return;
    // On an icon, or on text that is cut short, the tooltip shows words that are otherwise not seen.
    const isWritten = plainWords(leadingTextOf(element, 300)) === words || nameAndSourceOf(element).from === 'native';
    if (!isWritten || element.style.textOverflow === 'ellipsis') return;
    return fail(msg`The title ${quote(title)} only repeats the name. Remove it.`);
  },
  // A script may make a tooltip of the title, and such scripts are set off by data attributes.
  fix: (element) =>
    safeIf(
      !element.attributeNames.some((name) => name.startsWith('data-')),
      'Remove the title.',
      removeAttribute(element, 'title'),
    ),
});
