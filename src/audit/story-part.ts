import type { PageElement } from '../page/element.js';
import { isStorybookMarkup } from '../page/storybook.js';
import { hasOwnText } from '../page/text.js';

/** All in the body but Storybook's markup is the story's, so that what it puts in a portal counts too. */
export function isOfStory(element: PageElement): boolean {
  // The root is Storybook's, but stands for a story that is bare text.
  if (element.attribute('id') === 'storybook-root') return hasOwnText(element);
  let outermost: PageElement | null = element;
  while (outermost && outermost.parent?.tag !== 'body') outermost = outermost.parent;
  return outermost !== null && !isStorybookMarkup(outermost);
}
