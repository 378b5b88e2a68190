import { flatten } from '../../page/strings.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule, fail } from '../rule.js';
import { titleOf } from './title.js';

// What editors and project templates put there.
const placeholder =
  /^(untitled( (document|page))?( ?-?\d+)?|no title|(page |document )?title|(insert|enter|your) (page )?title( goes)? here|document|new (page|document)( \d+)?|undefined|null|react app|create next app|vite app|vite \+ \w+( \+ ts)?|webpack app|\{\{.*\}\})$/i;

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
  },

  targets: (page) => [titleOf(page) ?? []].flat(),
  check(title) {
    const text = flatten(title.dom.textContent ?? '');
    if (!placeholder.test(text)) return;
    // A page about the word itself, as in a reference, repeats it in its heading.
    if (title.page.withRole('heading').some((heading) => heading.name.toLowerCase() === text.toLowerCase())) {
      return cantTell(`The title ${quote(text)} looks like a placeholder. Is it really what the page is about?`);
    }
    return fail(`The title ${quote(text)} is a placeholder. Say in it what the page is about.`);
  },
});
