import { defineRule, fail } from '../rule.js';

export const emptyAltIntended = defineRule({
  id: 'empty-alt-intended',
  summary: 'Images with an empty alt are marked as decoration',
  why: 'An empty alt hides an image from screen readers. That suits decoration, but it is often only a text left unwritten.',
  examples: { passed: '<img src="swirl.png" alt="" role="presentation">', failed: '<img src="logo.png" alt="">' },

  targets: (page) => page.withTag('img').filter((image) => image.attribute('alt') === '' && !image.explicitRole),
  check(image) {
    if (image.role !== 'none' || !image.isExposed) return;
    return fail(
      'This image has an empty alt, so screen readers skip it. Say in the alt what it shows, or add role="presentation" if it is decoration.',
    );
  },
});
