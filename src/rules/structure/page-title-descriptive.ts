import { msg, sentences } from '../../messages/message.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import { textOf, writtenTitleOf } from './title.js';

export const pageTitleDescriptive = defineRule({
  id: 'page-title-descriptive',
  summary: 'Page titles say what the page is about',
  why: 'People pick a page from their tabs, history and search results by its title alone.',
  criteria: ['2.4.2'],
  techniques: ['G88'],
  act: ['c4a8a4'],
  isManual: true,
  scope: 'page',
  examples: {
    passed: '',
    cantTell: '<html lang="en"><head><title>Hill Library</title></head><body><h1>Opening hours</h1></body></html>',
  },

  targets: writtenTitleOf,
  check(title) {
    const text = textOf(title);
    const heading = title.page.withRole('heading').find((each) => each.isExposed && each.hasName);
    return cantTell(
      sentences(
        msg`Does the title ${quote(text)} say what this page is about, and tell it from the site’s other pages?`,
        heading && msg`Its first heading is ${quote(heading.name)}.`,
        'If not, start the title with the page’s topic.',
      ),
      { key: text },
    );
  },
});
