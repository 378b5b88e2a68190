import { msg, sentences } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import { fileNameOf } from './addresses.js';
import { drawnImagesOf, isSkipped } from './drawn-images.js';
import { DISC, drawing } from './sample-pictures.js';

export const hiddenImageDecorative = defineRule({
  id: 'hidden-image-decorative',
  summary: 'Images that screen readers skip are decoration',
  why: 'Someone who can’t see the page never learns that such an image is there, so whatever it tells is lost.',
  criteria: ['1.1.1'],
  techniques: ['F39'],
  act: ['e88epe'],
  isManual: true,
  needs: ['layout'],
  examples: {
    passed: `<img src="${drawing(DISC)}" alt="Online">`,
    cantTell: `<img src="${drawing(DISC)}" alt="">`,
  },

  targets: (page) => drawnImagesOf(page).filter(isSkipped),
  check(image) {
    const { tag, dom } = image;
    const file = fileNameOf(image.attribute('src'));
    const remedy = tag === 'img' ? 'an alt' : 'role="img" and an aria-label';
    // A drawing in the markup has no address to know it by, and no two canvases are known to be alike.
    const key = tag === 'img' ? '' : dom.innerHTML;
    const tagName = `<${dom.localName}>`;
    return cantTell(
      sentences(
        msg`Screen readers skip ${file ? quote(file) : msg`this ${tagName}`}.`,
        'Is it only decoration, or is all that it tells in the text too?',
        image.isExposed ? msg`If not, give it ${remedy}.` : msg`If not, give it ${remedy}, and remove aria-hidden.`,
      ),
      { key, pattern: tag === 'canvas' ? undefined : (image.attribute('src') ?? key) },
    );
  },
});
