import { msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { suggestImageName } from '../offers/images.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { plainWords } from '../vocabulary.js';
import { imageFile } from './addresses.js';
import { exposedImagesOf } from './exposed-images.js';
import { placeholders, problemWith } from './fillers.js';

/** A button that inserts a picture may well be called "Image", and a link by the name of its file or section. */
function mayBeMeant(image: PageElement): boolean {
  const { name } = image;
  const control = controlAround(image);
  const href = control?.attribute('href');
  const isInLanguage = placeholders.has(image, name);
  // Such a word is also the name of a newspaper or a firm.
  if (isInLanguage && /logo/i.test(image.attribute('src') ?? '')) return true;
  if (!control) return false;
  // Three dots may stand for a menu, or for more to come.
  if (href === name || !hasLettersOrDigits(name)) return true;
  if (control.name !== name || !(isInLanguage || /^(image|picture|photo|graphic) ?\d*$/i.test(name))) return false;
  return !href || href.startsWith('#') || (!imageFile.test(href) && plainWords(href).includes(plainWords(name)));
}

export const imageNameMeaningful = defineRule({
  id: 'image-name-meaningful',
  summary: 'Text alternatives are not file names, addresses or placeholders',
  why: 'Hearing "IMG_2041.jpg" or "image" tells a blind visitor no more than silence would.',
  criteria: ['1.1.1'],
  techniques: ['F30'],
  act: ['qt1vmo'],
  examples: {
    passed: '<img src="IMG_2041.jpg" alt="A heron on the weir">',
    failed: '<img src="IMG_2041.jpg" alt="IMG_2041.jpg">',
    cantTell: '<button><img src="frame.png" alt="Picture"></button>',
  },

  targets: exposedImagesOf,
  check(image) {
    const problem = problemWith(image, image.name);
    if (!problem) return;
    const { name } = image;
    const remedy = 'Say what the image shows, or use alt="" if it is decoration.';
    if (!mayBeMeant(image)) return fail(msg`The text alternative ${quote(name)} is ${problem}. ${remedy}`);
    const purpose = controlAround(image) ? 'this control does' : 'this image shows';
    return cantTell(msg`Does ${quote(name)} say what ${purpose}? If not: ${remedy}`, {
      pattern: name.replace(/\d+$/, ''),
    });
  },
  fix: suggestImageName,
});
