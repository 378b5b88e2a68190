import { msg, sentences } from '../../messages/message.js';
import type { Page } from '../../page/page.js';
import { isShown } from '../../page/visibility.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { linesIn, textBlocksOf } from './lines.js';
import { stemOf, termsIn, wordsIn } from './terms.js';
import { textOf, writtenTitleOf } from './title.js';
import { titleFromHeading } from './title-from-heading.js';

/** With less than a sentence, a page has no topic to compare. */
const LEAST_WORDS = 8;
/** A short page may well do without the one word that sums it up, such as "Contact". */
const SHORT_PAGE = 100;
const labelling = ['alt', 'aria-label', 'title', 'placeholder', 'value'];

function contentOf(page: Page): string {
  const texts = textBlocksOf(page).flatMap((block) => linesIn(block).map(({ text }) => text));
  const labelled = page.withAttribute(...labelling).filter(isShown);
  const labels = labelled.flatMap((element) => labelling.map((name) => element.attribute(name) ?? ''));
  return [...texts, ...labels, ...page.withTag('svg:title').map(({ dom }) => dom.textContent)].join(' ');
}

export const pageTitleMatchesContent = defineRule({
  id: 'page-title-matches-content',
  summary: 'Page titles have something in common with the page',
  why: 'A title that was copied from another page, or not updated as an app changed its view, sends people to the wrong tab.',
  techniques: ['G88'],
  act: ['c4a8a4'],
  scope: 'page',
  examples: {
    passed:
      '<html lang="en"><head><title>Borrowing books</title></head><body><p>You may borrow up to six items for three weeks.</p></body></html>',
    failed:
      '<html lang="en"><head><title>Shopping basket</title></head><body><p>You may borrow up to six items for three weeks.</p></body></html>',
  },

  targets: writtenTitleOf,
  check(title) {
    const { page } = title;
    // What these show is not among the page's text.
    if (page.withTag('canvas', 'embed', 'frame', 'iframe', 'object', 'video').some(isShown)) return;
    const text = textOf(title);
    const terms = termsIn(title, text);
    const words = wordsIn(contentOf(page));
    if (words.length < LEAST_WORDS || terms.length < (words.length < SHORT_PAGE ? 2 : 1)) return;

    const stems = new Set(words.map(stemOf));
    const joined = words.join('');
    const initials = words.map((word) => word[0]).join('');
    const occurs = (term: string): boolean =>
      stems.has(stemOf(term)) ||
      // A part of a compound, either way round, or an abbreviation that the page spells out.
      (term.length !== 3 && joined.includes(term)) ||
      words.some((word) => word.length > 4 && term.includes(word)) ||
      (text.includes(term.toUpperCase()) && initials.includes(term));
    if (terms.slice(0, 50).some(occurs)) return;
    return fail(
      sentences(
        msg`No keyword of the title ${quote(text)} occurs on this page.`,
        'Say in the title what the page is about, and set document.title whenever a script changes the view.',
      ),
      { key: text },
    );
  },
  fix: ({ page }) => titleFromHeading(page, false),
});
