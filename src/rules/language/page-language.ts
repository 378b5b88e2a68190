import { msg } from '../../messages/message.js';
import { defineRule, fail } from '../rule.js';
import { supplyLanguage } from './language-fixes.js';

export const pageLanguage = defineRule({
  id: 'page-language',
  summary: 'Pages declare their language',
  why: 'A screen reader picks its voice by the language. With the wrong one, the words are hard to make out.',
  criteria: ['3.1.1'],
  techniques: ['H57'],
  act: ['b5c3f8'],
  scope: 'page',
  examples: { passed: '<html lang="en"></html>', failed: '<html></html>' },

  targets: ({ html }) => (html ? [html] : []),
  check(html) {
    // HTML §3.2.6.2: `xml:lang` works only in a document that is parsed as XML.
    const isXml = /xml/.test(html.page.document.contentType);
    if (html.keyword('lang') || (isXml && html.keyword('xml:lang'))) return;
    const note = html.keyword('xml:lang') ? ' Browsers ignore xml:lang in HTML.' : '';
    return fail(
      msg`This page does not say what language it is in.${note} Add a lang attribute to <html>, such as lang="en" for English.`,
    );
  },
  fix: supplyLanguage,
});
