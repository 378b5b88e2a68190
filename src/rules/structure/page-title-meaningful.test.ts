import { testRule } from '../../../test/harness/rule-table.js';
import { pageTitleMeaningful } from './page-title-meaningful.js';

const titled = (title, body = '') => `<html lang="en"><head><title>${title}</title></head><body>${body}</body></html>`;

testRule(pageTitleMeaningful, {
  passed: {
    'a title with such a word in it': titled('Untitled, 1969 – City Gallery'),
  },
  failed: {
    'a project template’s title': titled('Vite + React'),
    'a variable that was not filled in': titled('{{ title }}'),
  },
  cantTell: {
    'a page about the word': titled('Document', '<h1>Document</h1>'),
  },
});
