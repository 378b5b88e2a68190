import { testRule } from '../../../test/harness/rule-table.js';
import { headingName } from './heading-name.js';

testRule(headingName, {
  passed: {
    'an image’s alternative': '<h1><img src="logo.png" alt="Ferryline"></h1>',
    'a hidden heading': '<h2 hidden></h2>',
  },
  failed: {
    'a line break alone': '<div role="heading" aria-level="2"><br></div>',
  },
});
