import { msg, sentences } from '../../messages/message.js';
import { setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { plainWords } from '../vocabulary.js';
import { exposedImagesOf } from './exposed-images.js';

/** Each pair of characters stands in for a word in scripts that have no spaces. */
function termsOf(text: string): string[] {
  const words = plainWords(text).split(' ');
  return words.flatMap((word) => {
    if (/[\u0e00-\u0e7f\u3040-\u9fff]/.test(word)) return [...word].map((_, at) => word.slice(at, at + 2));
    return word.length > 3 || words.length < 3 ? word.slice(0, 4) : [];
  });
}

export const imageTitleAgrees = defineRule({
  id: 'image-title-agrees',
  summary: 'An image’s alt and title agree',
  why: 'A title shows only under a mouse, and many screen readers skip it. If the two differ, people are told different things.',
  examples: {
    passed: '<img src="tick.png" alt="In stock" title="In stock">',
    failed: '<img src="tick.png" alt="Green tick" title="In stock">',
  },

  targets: (page) => exposedImagesOf(page).filter((image) => image.has('alt') && image.has('title')),
  check(image) {
    const [alt, title] = [image.attribute('alt') ?? '', image.attribute('title') ?? ''];
    const [said, shown] = [plainWords(alt), plainWords(title)];
    if (said.includes(shown) || shown.includes(said)) return;
    const terms = new Set(termsOf(alt));
    if (termsOf(title).some((term) => terms.has(term))) return;
    return fail(
      sentences(
        msg`This image’s alt is ${quote(alt)}, but its title is ${quote(title)}.`,
        'Put what matters in the alt or in visible text, and remove the title.',
      ),
    );
  },
  fix(image) {
    const text = `${image.attribute('alt')?.trim()}: ${image.attribute('title')?.trim()}`;
    return suggest(msg`Add the title to the alt, which becomes ${quote(text)}.`, setAttribute(image, 'alt', text));
  },
});
