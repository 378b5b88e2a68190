import { msg, sentences } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import { isText, type PageElement, type PageNode } from '../../page/element.js';
import { setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { plainWords } from '../vocabulary.js';
import { exposedImagesOf } from './exposed-images.js';
import { neighboursOf, textOf } from './text-beside.js';

/** Text that is hidden from screen readers, whole or in part, may be there for the eye alone. */
const isRead = (node: PageNode): boolean =>
  isText(node) || (node.isExposed && node.descendants.every((part) => !part.isAriaTrue('aria-hidden')));

function isRepeated(image: PageElement): boolean {
  const words = plainWords(image.name);
  const control = controlAround(image);
  if (!words || control?.has('aria-label') || control?.has('aria-labelledby')) return false;
  // An image that is all of a control gives it its name, and so must keep its own.
  if (control?.name === image.name) return false;
  return neighboursOf(image).some((node) => plainWords(textOf(node)) === words && isRead(node));
}

export const imageNameNotRepeated = defineRule({
  id: 'image-name-not-repeated',
  summary: 'Text alternatives do not repeat the text beside the image',
  why: 'A screen reader says the same words twice in a row, and nothing about the picture.',
  examples: {
    passed: '<a href="/basket"><img src="basket.png" alt=""> Basket</a>',
    failed: '<a href="/basket"><img src="basket.png" alt="Basket"> Basket</a>',
  },

  targets: (page) => exposedImagesOf(page).filter((image) => !image.has('aria-labelledby')),
  check(image) {
    if (!isRepeated(image)) return;
    const mark = image.tag === 'img' ? 'alt=""' : 'aria-hidden="true"';
    return fail(
      sentences(
        msg`The text alternative ${quote(image.name)} repeats the text beside it.`,
        msg`Say what the picture adds, or use ${mark} if it adds nothing.`,
      ),
    );
  },
  fix: (image) =>
    image.tag === 'img'
      ? suggest('Use alt="", as the text beside the image says the same.', setAttribute(image, 'alt', ''))
      : undefined,
});
