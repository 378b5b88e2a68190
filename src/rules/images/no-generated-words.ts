import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { generatedTextOf, type Pseudo, pseudoStyleOf } from '../../page/generated-content.js';
import { leadingTextOf, usesIconFont } from '../../page/text.js';
import { isAriaHidden } from '../../page/visibility.js';
import { quote } from '../phrases.js';
import { defineRule, fail, type Verdict } from '../rule.js';
import { plainWords } from '../vocabulary.js';

/** A lone letter is how older icon fonts name a picture. */
const word = /\p{L}{2}|\p{sc=Han}/u;

function judge(element: PageElement, pseudo: Pseudo): Verdict[] {
  const style = pseudoStyleOf(element, pseudo);
  if (style?.visibility !== 'visible' || style.opacity === '0' || usesIconFont(element, style)) return [];
  // The letters of a counter are a number.
  if (!word.test(style.content.replace(/(counters?|url|[a-z-]*gradient|image-set)\(.*?\)|[a-z-]+-quote/g, '')))
    return [];
  const { text, isAlternative } = generatedTextOf(element, pseudo, style);
  if (isAlternative || !word.test(text)) return [];
  // An effect such as an outline or a glow draws the element's own words again.
  if (plainWords(`${element.aria('aria-label')} ${leadingTextOf(element, 200)}`).includes(plainWords(text))) return [];
  const message = sentences(
    msg`The words ${quote(text)} come from the CSS content of ${pseudo}.`,
    'Put them in the HTML, unless they are only decoration.',
  );
  return [fail(message, { key: pseudo, pattern: text.replace(/\d+/g, '') })];
}

export const noGeneratedWords = defineRule({
  id: 'no-generated-words',
  summary: 'Words are in the HTML, and not in CSS content',
  why: 'Words that CSS adds can’t be searched for, copied or translated, and vanish in reader modes and with a visitor’s own styles.',
  needs: ['layout'],
  examples: {
    passed: '<p>Walnut desk <b>Sold out</b></p>',
    failed: '<style>.gone::after { content: " Sold out" }</style><p class="gone">Walnut desk</p>',
  },

  targets: (page) => page.elements.filter((element) => element.isRendered && !isAriaHidden(element)),
  check: (element) => [...judge(element, '::before'), ...judge(element, '::after')],
});
