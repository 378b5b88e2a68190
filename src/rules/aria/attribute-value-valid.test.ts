import { saying, testRule } from '../../../test/harness/rule-table.js';
import { attributeValueValid } from './attribute-value-valid.js';

testRule(attributeValueValid, {
  passed: {
    'a value in another case, with spaces': '<button aria-pressed=" MIXED ">All</button>',
    'an empty value': '<button aria-expanded="">All</button>',
    'a list of tokens': '<div aria-live="polite" aria-relevant="additions text"></div>',
    'a number with a fraction': '<div role="slider" aria-valuenow="-1.5"></div>',
  },
  failed: {
    'a fraction for a whole number': saying('<h2 aria-level="2.5">Fees</h2>', 'a whole number'),
    'a unit in a number': saying('<div role="progressbar" aria-valuenow="40%"></div>', 'a number'),
    'one bad token in a list': '<div aria-relevant="text changes"></div>',
    'two ids where one is allowed': saying('<div role="listbox" aria-activedescendant="a b"></div>', 'a single id'),
  },
});
