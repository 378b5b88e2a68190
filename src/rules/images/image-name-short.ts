import { msg, sentences } from '../../messages/message.js';
import { defineRule, fail } from '../rule.js';
import { exposedImagesOf } from './exposed-images.js';

export const imageNameShort = defineRule({
  id: 'image-name-short',
  summary: 'Text alternatives are short',
  why: 'A screen reader says a text alternative in one go. It has no paragraphs or lists, so it is hard to skim or go back in.',
  techniques: ['G95'],
  // About two sentences.
  options: { maxLength: 200 },
  examples: {
    passed: '<img src="rain.png" alt="Rainfall by month, as listed below">',
    failed: `<img src="rain.png" alt="Rainfall by month.${' It rose, and then it fell again.'.repeat(6)}">`,
  },

  // Text that `aria-labelledby` points at is in the page, where it can be read at leisure.
  targets: (page) => exposedImagesOf(page).filter((image) => !image.has('aria-labelledby')),
  check({ name }, { maxLength }) {
    const { length } = [...name];
    if (length <= maxLength) return;
    return fail(
      sentences(
        msg`This text alternative has ${length} characters.`,
        msg`Keep it to ${maxLength} at most, and put the details in a caption or in the text near the image.`,
      ),
    );
  },
});
