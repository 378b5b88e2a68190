import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { fileNameOf } from './addresses.js';
import { isCalledLogo, mayBeEssential } from './picture-kinds.js';
import { isProse, picturedIn, type Reading, readingOf } from './picture-reading.js';
import { DISC, drawing, lettering } from './sample-pictures.js';
import {
  isOnlyDocument,
  lettersOf,
  runsThrough,
  seenLettersOf,
  shareIn,
  wordsOf,
  writtenLettersOf,
} from './word-matching.js';

const MOST_WORDS_OF_LOGO = 4;
const HOURS = 'We are closed on Mondays';

/** A name that only spells the words shows that they are meant as text: not as decoration, nor as a thing on show. */
function standsForText(image: PageElement, { text, likeness, isOnlyText }: Reading): boolean {
  const { page } = image;
  if (!isOnlyText || likeness.isBackground || image.tag === 'canvas' || !image.isExposed) return false;
  if (shareIn(lettersOf(image.name), text) < 0.8 || shareIn(lettersOf(text), image.name) < 0.8) return false;
  if (!isProse(image, text) || mayBeEssential(image, likeness.address)) return false;
  // Text that has many of the words may say the same in another way, and the title may hold the name of a brand.
  const isEchoed = (letters: string): boolean => shareIn(letters, text) >= 0.5;
  return isOnlyDocument(page) && !isEchoed(writtenLettersOf(page)) && !isEchoed(lettersOf(page.document.title));
}

const fileNamesOf = pageFact((page): string =>
  [...new Set(picturedIn(page).map((image) => fileNameOf(page.evidence.of('likeness').get(image)?.address ?? '')))]
    .sort()
    .join(),
);

export const noImageOfText = defineRule({
  id: 'no-image-of-text',
  summary: 'Text is real text, and not a picture of it',
  why: 'People with low vision or dyslexia can’t change the size, colours, font or spacing of words in a picture.',
  criteria: ['1.4.5', '1.4.9'],
  techniques: ['C22'],
  act: ['0va7u6'],
  recommended: false,
  needs: ['images'],
  asks: ['imageText'],
  examples: {
    passed: `<p>${HOURS}</p>`,
    failed: `<img src="${drawing(lettering(HOURS))}" alt="${HOURS}">`,
    cantTell: `<img src="${drawing(DISC + lettering('Harbour Books', 70))}" alt="Harbour Books">`,
  },

  targets: picturedIn,
  check(image) {
    const reading = readingOf(image);
    if (!reading) return;
    const { text, likeness } = reading;
    const remedy = 'put the words in the HTML and style them with CSS.';
    if (!text) {
      return cantTell(
        sentences(
          'No words could be read in this picture, but ornate letters and other alphabets are missed.',
          msg`Is it free of text that matters, logos aside? If not, ${remedy}`,
        ),
        { key: fileNamesOf(image.page), pattern: '' },
      );
    }
    if (runsThrough(seenLettersOf(image.page), text)) return;
    if (wordsOf(text).length <= MOST_WORDS_OF_LOGO && isCalledLogo(image, likeness.address)) return;
    if (standsForText(image, reading)) {
      return fail(
        msg`This image is only a picture of the words ${quote(text)}. Remove it, put the words in the HTML, and style them with CSS.`,
      );
    }
    return cantTell(
      sentences(
        likeness.isBackground
          ? msg`This background has the words ${quote(text)}.`
          : msg`This picture has the words ${quote(text)}.`,
        'Are they decoration, a part of a logo, photo, screenshot or diagram, or also on the page as text?',
        msg`If not, ${remedy}`,
      ),
      { key: text, pattern: text },
    );
  },
});
