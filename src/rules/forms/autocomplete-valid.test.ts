import { saying, testRule } from '../../../test/harness/rule-table.js';
import { autocompleteValid } from './autocomplete-valid.js';

testRule(autocompleteValid, {
  passed: {
    'every part of the grammar': '<input autocomplete="section-a Shipping work tel webauthn">',
    off: '<input autocomplete="off">',
    'a disabled field': '<input autocomplete="surname" disabled>',
    'a field with a fixed value': '<input type="checkbox" autocomplete="surname">',
  },
  failed: {
    'a misspelt name': saying('<input autocomplete="postal_code">', 'Did you mean "postal-code"?'),
    'parts in the wrong order': '<input autocomplete="work shipping email">',
    'a contact kind before a name': '<input autocomplete="home name">',
    'two fields': '<select autocomplete="country language"></select>',
  },
});
