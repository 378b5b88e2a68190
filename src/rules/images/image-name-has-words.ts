import { msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { offer, suggestName } from '../offers/offer.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { drawnImagesOf, isInLabelled, isNamed } from './drawn-images.js';
import { logoWord, mayBeEssential } from './picture-kinds.js';
import { isProse, type Reading, readingOf } from './picture-reading.js';
import { drawing, lettering } from './sample-pictures.js';
import { isOnlyDocument, lettersOf, shareIn, spokenLettersOf } from './word-matching.js';

const SALE = drawing(lettering('Half price on all boots'));

/** The share of some letters that others have in the same order: high for a misreading, or for initials. */
function resemblanceOf(letters: string, others: string): number {
  const lengths = new Array<number>(letters.length + 1).fill(0);
  for (const other of others.slice(0, 200)) {
    for (let at = 1, before = 0; at <= letters.length; at++) {
      const above = lengths[at] as number;
      lengths[at] = letters[at - 1] === other ? before + 1 : Math.max(above, lengths[at - 1] as number);
      before = above;
    }
  }
  return (lengths.at(-1) as number) / letters.length;
}

/** A word or two may be put another way, as "Sale" by "Reduced", but a sentence may not, nor the name of a brand. */
function isMisnamed(image: PageElement, { text, likeness, isOnlyText }: Reading): boolean {
  const { name } = image;
  // A control is named by what it does.
  if (controlAround(image) || isInLabelled(image) || image.has('longdesc') || !isOnlyDocument(image.page)) return false;
  if (isProse(image, text)) return isOnlyText && !mayBeEssential(image, likeness.address);
  const brand = lettersOf(name.replace(logoWord, ''));
  return logoWord.test(name) && /^[a-z\d]+$/.test(brand) && resemblanceOf(lettersOf(text), brand) < 0.5;
}

export const imageNameHasWords = defineRule({
  id: 'image-name-has-words',
  summary: 'The text alternative of a picture of words has those words',
  why: 'Someone who can’t see the picture is told something else than everyone who can.',
  criteria: ['1.1.1'],
  techniques: ['G94'],
  act: ['qt1vmo'],
  recommended: false,
  needs: ['images'],
  asks: ['imageText'],
  examples: {
    passed: `<img src="${SALE}" alt="Half price on all boots">`,
    failed: `<img src="${SALE}" alt="Summer banner">`,
    cantTell: `<a href="/shop"><img src="${SALE}" alt="Shop"></a>`,
  },

  targets: (page) => drawnImagesOf(page).filter(isNamed),
  check(image) {
    const reading = readingOf(image);
    if (!reading?.isMostlyText || reading.likeness.isBackground) return;
    const { text } = reading;
    const { name, page } = image;
    if (shareIn(lettersOf(name), text) > 0 || shareIn(lettersOf(text), name) > 0) return;
    const facts = msg`This image reads ${quote(text)}, but its text alternative is ${quote(name)}.`;
    if (shareIn(spokenLettersOf(page), text) < 0.3 && isMisnamed(image, reading)) {
      return fail(msg`${facts} Put the words of the image in its text alternative.`);
    }
    const key = `${text}\n${name}`;
    return cantTell(msg`${facts} Does that tell the same? If not, use the words of the image.`, { key, pattern: key });
  },
  fix: (image) => suggestName(image, offer(image, readingOf(image)?.text, 'the words in it')),
});
