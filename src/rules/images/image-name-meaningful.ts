import { controlAround } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';

const imageFile = /\.(avif|bmp|gif|ico|jpe?g|png|svg|tiff?|webp)$/i;
const cameraName = /^(img|dsc[fn]?|pxl|dji)[_-]?\d{3,}[\d_-]*$/i;
const placeholder =
  /^(alt|alt[ _-]?(text|tag)|image|img|picture|pic|photo|graphic|spacer|placeholder|untitled|undefined|null|todo|\[object object\])$/i;

function problemWith(image: PageElement): string | undefined {
  const { name } = image;
  if (/^https?:\/\/\S+\/\S+$/i.test(name)) return 'an address';
  const file = (image.attribute('src') ?? '')
    .replace(/[?#].*/, '')
    .replace(/.*\//, '')
    .replaceAll('%20', ' ');
  if (cameraName.test(name) || (imageFile.test(name) && (!name.includes(' ') || name === file))) return 'a file name';
  return placeholder.test(name) ? 'a placeholder' : undefined;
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
  },

  targets: (page) =>
    page
      .withRole('img')
      .concat(page.withTag('input').filter((input) => input.inputType === 'image'))
      .filter((image) => image.isExposed),
  check(image) {
    const problem = problemWith(image);
    if (!problem) return;
    const remedy = 'Say what the image shows, or use alt="" if it is decoration.';
    // A button that inserts a picture may well be called "Image", and a link to a file by the file's name.
    const control = controlAround(image);
    const href = control?.attribute('href');
    if (control && (href ? href === image.name : /^(image|picture|photo|graphic)$/i.test(control.name))) {
      return cantTell(`Does ${quote(image.name)} say what this control does? If not: ${remedy}`, {
        pattern: image.name,
      });
    }
    return fail(`The text alternative ${quote(image.name)} is ${problem}. ${remedy}`);
  },
});
