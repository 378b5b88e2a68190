import { testFixes } from '../../../test/harness/fix-table.js';

/** What is added stands in ⟦⟧. */
const adds = (markup, safe = false) => ({ from: markup.replace(/⟦.*?⟧/g, ''), to: markup.replace(/[⟦⟧]/g, ''), safe });
const autofill = (pairs, safe) => {
  const fieldsOf = (side) => pairs.map((pair) => `<input aria-label="Name" autocomplete="${pair[side]}">`).join('');
  return { from: fieldsOf(0), to: fieldsOf(1), safe };
};

testFixes(
  {
    'field-name': {
      'labels and fields that take turns, with ids that no other element or fix has': adds(
        '<p id="date-field"><label⟦ for="date-field-2"⟧>Date</label><input⟦ id="date-field-2"⟧><label⟦ for="date-field-3"⟧>Date</label><input⟦ id="date-field-3"⟧></p>',
        true,
      ),
      'labels after checkboxes': adds(
        '<input type="checkbox" id="a"><label⟦ for="a"⟧>Bike</label><input type="checkbox" id="b"><label⟦ for="b"⟧>Dog</label>',
        true,
      ),
      'a label for the name of the field': {
        from: '<label for="pier">Pier</label><p>See the map.</p><input name="pier" id="p">',
        to: '<label for="p">Pier</label><p>See the map.</p><input name="pier" id="p">',
        safe: true,
      },
      'two labels for one field': adds('<label>Trip</label><label⟦ for="p"⟧>Pier</label><input id="p">'),
      'a label with other text between': adds('<label⟦ for="p"⟧>Pier</label><h2>Seats</h2><input id="p">'),
      'a field whose id is not its own': adds(
        '<b id="p"></b><label⟦ id="pier-label"⟧>Pier</label><input id="p"⟦ aria-labelledby="pier-label"⟧>',
      ),
      'what stands beside it, and its code': adds(
        [
          '<p>Postcode: <input⟦ aria-label="Postcode"⟧></p>',
          '<p><input type="checkbox"⟦ aria-label="Window seat"⟧> Window seat <input type="checkbox"⟦ aria-label="Aisle"⟧> Aisle</p>',
          '<p><input name="user[first_name]"⟦ aria-label="User first name"⟧></p>',
          '<p><input name="q"⟦ aria-label="Search"⟧></p>',
          '<p><input type="tel"⟦ aria-label="Phone"⟧></p>',
          '<p><select⟦ aria-label="Choose a pier"⟧><option value="">Choose a pier…</option></select></p>',
          '<p><select⟦ aria-label="Sort by"⟧><option>Sort by price</option><option>Sort by date</option></select></p>',
          '<table><tr><td><input type="checkbox"⟦ aria-label="Select Heron"⟧></td><td>Heron</td></tr></table>',
        ].join(''),
      ),
      'an empty label': adds('<label for="p">⟦Email⟧</label><input id="p" type="email">'),
      'nothing to go on': { from: '<input id="input3"><input type="checkbox" name="chk1">' },
    },
    'autocomplete-valid': {
      'one slip': autofill(
        [
          ['emial', 'email'],
          ['shiping postal_code', 'shipping postal-code'],
          ['given name', 'given-name'],
        ],
        true,
      ),
      'another word for it': autofill(
        [
          ['surname', 'family-name'],
          ['nope', 'off'],
        ],
        false,
      ),
      'several tokens as near': { from: '<input aria-label="A" autocomplete="address-line4">' },
    },
    'placeholder-not-label': {
      'a label in view, or a name in a row': adds(
        '<p>⟦<label for="pier-field">Pier</label>⟧<input placeholder="Pier…"⟦ id="pier-field"⟧></p><p style="display: flex"><input type="email" placeholder="you@example.com"⟦ aria-label="Email"⟧></p>',
      ),
    },
    'hint-tied-to-field': {
      'a hint after the field': adds(
        '<label for="r">Booking</label><input id="r"⟦ aria-describedby="booking-hint"⟧><small⟦ id="booking-hint"⟧>Six letters</small>',
      ),
    },
    'label-has-text': { 'a label of nothing': { from: '<label></label><p>Pier</p>', to: '<p>Pier</p>' } },
    'field-single-label': {
      'two labels': adds(
        '<label for="b" id="one">Bags</label><input id="b"⟦ aria-labelledby="one two-at-most-label"⟧><label for="b"⟦ id="two-at-most-label"⟧>Two at most</label>',
      ),
    },
    'fieldset-has-legend': {
      'a heading': adds(
        '<fieldset⟦ aria-labelledby="h"⟧><h2 id="h">Passenger</h2><label>Name <input></label></fieldset>',
      ),
    },
    'choices-grouped': {
      'a question in their box': adds(
        '<div⟦ role="radiogroup" aria-labelledby="q"⟧><p id="q">Return?</p><label><input type="radio" name="r"> Yes</label><label><input type="radio" name="r"> No</label></div>',
      ),
    },
    'form-has-submit': {
      'a form with an action': adds(
        '<form action="/f"><label>Pier <input></label>⟦<button type="submit">Submit</button>⟧</form>',
      ),
    },
  },
  { probes: 'none' },
);
