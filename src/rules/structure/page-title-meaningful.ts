import { msg } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { isPlaceholder, textOf, titleOf } from './title.js';
import { titleFromHeading } from './title-from-heading.js';

export const pageTitleMeaningful = defineRule({
  id: 'page-title-meaningful',
  summary: 'Page titles are not placeholders',
  why: 'A title that a template left behind says nothing of the page, so its tab and its bookmark can’t be recognised.',
  criteria: ['2.4.2'],
  techniques: ['G88', 'F25'],
  act: ['c4a8a4'],
  scope: 'page',
  examples: {
    passed: '<html lang="en"><head><title>Opening hours – Hill Library</title></head></html>',
    failed: '<html lang="en"><head><title>Untitled Document</title></head></html>',
    cantTell: '<html lang="en"><head><title>Untitled</title></head><body><h1>Untitled</h1></body></html>',
  },

  targets: (page) => [titleOf(page) ?? []].flat(),
  check(title) {
    if (!isPlaceholder(title)) return;
    const text = textOf(title);
    // A page about the word itself, as in a reference, repeats it in its heading.
    if (title.page.withRole('heading').some((heading) => heading.name.toLowerCase() === text.toLowerCase())) {
      return cantTell(
        msg`The title ${quote(text)} looks like a placeholder. Is it really what the page is about? If not, reword it.`,
      );
    }
    return fail(msg`The title ${quote(text)} is a placeholder. Say in it what the page is about.`);
  },
  // A title such as {{ name }} is meant to be filled in, and the fault lies with what should do that.
  fix: (title) => (textOf(title).startsWith('{{') ? undefined : titleFromHeading(title.page, true)),
});
