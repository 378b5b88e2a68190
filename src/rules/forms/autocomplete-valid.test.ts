import { saying, testRule } from '../../../test/harness/rule-table.js';
import { autocompleteValid } from './autocomplete-valid.js';

testRule(autocompleteValid, {
  passed: {
    'a made-up value on a field that is not about the user': '<label>Product name <input autocomplete="nope"></label>',
    'a search for addresses': '<input type="search" aria-label="Address" autocomplete="false">',
    'every part of the grammar': '<input autocomplete="section-a Shipping work tel webauthn">',
    off: '<input autocomplete="off">',
    'a disabled field': '<input autocomplete="surname" disabled>',
    'a field with a fixed value': '<input type="checkbox" autocomplete="surname">',
  },
  failed: {
    'a made-up value on the user’s name': '<label>Last name <input autocomplete="xoff"></label>',
    'a made-up value on a field whose type tells': '<input type="email" aria-label="Contact" autocomplete="nope">',
    'in German': '<label lang="de">Postleitzahl <input autocomplete="aus"></label>',
    'a misspelt name': saying('<input autocomplete="postal_code">', 'Did you mean "postal-code"?'),
    'parts in the wrong order': '<input autocomplete="work shipping email">',
    'a contact kind before a name': '<input autocomplete="home name">',
    'two fields': '<select autocomplete="country language"></select>',
  },
  cantTell: {
    'a language with no list of words': '<label lang="fi">Sukunimi <input autocomplete="nope"></label>',
    'a field that only its markup calls personal': '<label>Where to? <input name="city" autocomplete="nope"></label>',
  },
});
