import { saying, testRule } from '../../../test/harness/rule-table.js';
import { pageLanguage } from './page-language.js';

testRule(pageLanguage, {
  passed: {
    'a language that is not known, which another rule reports': '<html lang="xx-yy"></html>',
  },
  failed: {
    'a blank attribute': saying('<html lang=" "></html>', 'lang="en" for English'),
    'xml:lang in HTML': saying('<html xml:lang="en"></html>', 'Browsers ignore xml:lang'),
    'a language on the body alone': '<html><body lang="en"></body></html>',
  },
});
