import { msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { isAriaHidden } from '../../page/visibility.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { drawnImagesOf, isInLabelled, isSkipped } from './drawn-images.js';
import { isCalledLogo, mayBeEssential } from './picture-kinds.js';
import { isProse, type Reading, readingOf } from './picture-reading.js';
import { DISC, drawing, lettering } from './sample-pictures.js';
import { neighboursOf, textOf } from './text-beside.js';
import {
  initialsOf,
  isOnlyDocument,
  lettersOf,
  runsThrough,
  shareIn,
  spokenLettersOf,
  wordsOf,
} from './word-matching.js';

const NOTICE = 'Order by noon for delivery today';
const filler = /lorem ipsum|quick brown fox|placeholder|\b(no|your) (image|photo|picture|logo|text)\b/i;

/** Words that can be swapped for others are decoration. A sentence can't be, nor a name that nothing else gives. */
function carriesMeaning(image: PageElement, { text, likeness, isOnlyText }: Reading): boolean {
  const { parent, page } = image;
  // A slide or the page behind a dialog is hidden for a while, and a control's name may stand for its picture.
  if ((parent && isAriaHidden(parent)) || controlAround(image)?.hasName || !isOnlyDocument(page)) return false;
  if (isInLabelled(image) || filler.test(text)) return false;
  if (isProse(image, text)) return isOnlyText && !mayBeEssential(image, likeness.address);
  // Text beside it may give the same name in full, or in another language.
  const isName = isCalledLogo(image, likeness.address) || (isOnlyText && wordsOf(text).length > 1);
  return isName && !neighboursOf(image).some(textOf) && !initialsOf(page).includes(lettersOf(text));
}

export const hiddenImageWordless = defineRule({
  id: 'hidden-image-wordless',
  summary: 'Images that screen readers skip hold no words that the page lacks',
  why: 'Someone who can’t see the picture never learns that its words are there.',
  criteria: ['1.1.1'],
  techniques: ['F39'],
  act: ['e88epe'],
  recommended: false,
  needs: ['images'],
  asks: ['imageText'],
  examples: {
    passed: `<img src="${drawing(lettering(NOTICE))}" alt=""><p>${NOTICE}</p>`,
    failed: `<img src="${drawing(lettering(NOTICE))}" alt="">`,
    cantTell: `<img src="${drawing(DISC + lettering('Fresh daily', 70))}" alt="">`,
  },

  targets: (page) => drawnImagesOf(page).filter(isSkipped),
  check(image) {
    const reading = readingOf(image);
    if (!reading?.text || reading.likeness.isBackground) return;
    const { text, isMostlyText } = reading;
    const spoken = spokenLettersOf(image.page);
    if (runsThrough(spoken, text)) return;
    const facts = msg`This image reads ${quote(text)}, but screen readers skip it`;
    const way = image.tag === 'img' ? 'its alt' : 'an aria-label, with role="img"';
    const isHidden = !image.isExposed || Boolean(image.explicitRole);
    if (isMostlyText && shareIn(spoken, text) === 0 && carriesMeaning(image, reading)) {
      const remedy = isHidden
        ? msg`Put the words in ${way}, and remove the role or aria-hidden that hides it.`
        : msg`Put the words in ${way}.`;
      return fail(msg`${facts}, and the page does not say that anywhere else. ${remedy}`);
    }
    const remedy = isHidden
      ? msg`If not, put the words in ${way}, and remove the role or aria-hidden that hides it.`
      : msg`If not, put the words in ${way}.`;
    return cantTell(msg`${facts}. Is that only decoration, or said in the text too? ${remedy}`, {
      key: text,
      pattern: text,
    });
  },
});
