import { msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import { drawnImagesOf, isNamed } from './drawn-images.js';
import { DISC, drawing } from './sample-pictures.js';

export const imageNameDescriptive = defineRule({
  id: 'image-name-descriptive',
  summary: 'Text alternatives serve the same purpose as their images',
  why: 'Someone who can’t see an image has only its text alternative, and no way to tell that it is wrong or leaves something out.',
  criteria: ['1.1.1'],
  techniques: ['G94', 'G95'],
  act: ['qt1vmo'],
  isManual: true,
  needs: ['layout'],
  examples: {
    passed: `<img src="${drawing(DISC)}" alt=""> Online`,
    cantTell: `<img src="${drawing(DISC)}" alt="Online">`,
  },

  targets: (page) => drawnImagesOf(page).filter(isNamed),
  check(image) {
    const { name } = image;
    const purpose =
      controlAround(image)?.name === name ? 'where this image leads or what it does' : 'all that matters in this image';
    return cantTell(msg`Does ${quote(name)} say ${purpose}? If not, rewrite the text alternative.`, {
      key: name,
      pattern: `${name}\n${image.attribute('src') ?? image.dom.innerHTML}`,
    });
  },
});
