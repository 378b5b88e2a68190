import { testRule } from '../../../test/harness/rule-table.js';
import { partLanguageValid } from './part-language-valid.js';

testRule(partLanguageValid, {
  passed: {
    'an empty attribute': '<p lang="">Hm</p>',
    'no text': '<p lang="german"> </p>',
    'text that is all in a language of its own': '<div lang="german"><p lang="de">Guten Morgen</p></div>',
    'hidden text': '<p lang="german" hidden>Guten Morgen</p>',
  },
  failed: {
    'a text alternative': '<div lang="german"><img src="a.png" alt="Ein Hund"></div>',
    'text that is seen but not announced': '<p lang="german" aria-hidden="true">Guten Morgen</p>',
  },
});
