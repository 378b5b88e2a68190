import { saying, testRule } from '../../../test/harness/rule-table.js';
import { pageLanguageValid } from './page-language-valid.js';

testRule(pageLanguageValid, {
  passed: {
    'a region and a script, in any case': '<html lang="ZH-hant-tw"></html>',
    'a three-letter language': '<html lang="yue"></html>',
    'a made-up region': '<html lang="en-harbour"></html>',
  },
  failed: {
    'an underscore': saying('<html lang="en_GB"></html>', 'Write it with a hyphen: "en-GB"'),
    'the language’s name': '<html lang="english"></html>',
  },
});
