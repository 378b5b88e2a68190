import { saying, testRule } from '../../../test/harness/rule-table.js';
import { pageTitle } from './page-title.js';

testRule(pageTitle, {
  passed: {
    'a title in the body': '<html lang="en"><body><title>Opening hours</title></body></html>',
  },
  failed: {
    'a blank title before a good one': saying(
      '<html lang="en"><head><title> </title><title>Opening hours</title></head></html>',
      'is empty',
    ),
    'a graphic’s title': saying('<html lang="en"><body><svg><title>Logo</title></svg></body></html>', 'has no title'),
  },
});
