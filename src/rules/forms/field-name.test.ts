import { shadow } from '../../../test/harness/markup.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { fieldName } from './field-name.js';

testRule(fieldName, {
  passed: {
    'a label tied by id': '<label for="c">City</label><input id="c">',
    'a hidden element as the label': '<span id="c" hidden>City</span><input aria-labelledby="c">',
    'a title': '<select title="City"></select>',
    'a placeholder': '<textarea placeholder="Your message"></textarea>',
    'a checkbox named by its content': '<div role="checkbox" aria-checked="false">Gift wrap</div>',
    'the list of a combobox':
      '<input role="combobox" aria-label="City" aria-expanded="true" aria-controls="l"><div id="l" role="listbox"></div>',
    'the list of a combobox that is hidden while that is open':
      '<div aria-hidden="true"><button role="combobox" aria-label="City" aria-controls="l"></button></div><div id="l" role="listbox"></div>',
    'a hidden field': '<input type="hidden"><input hidden>',
  },
  failed: {
    'a checkbox with a placeholder': '<input type="checkbox" placeholder="Bicycle">',
    'a slider with a placeholder': '<input type="range" placeholder="Price">',
    'a label for another id': '<label for="town">City</label><input id="city">',
    'the second field in a label': '<label>Range <input><input></label>',
    'a label around an ARIA field': saying(
      '<label>City <div role="textbox" contenteditable></div></label>',
      'names native fields only',
    ),
    'a list that a plain button opens': '<button aria-controls="l">More</button><div id="l" role="listbox"></div>',
    'a field with no role': '<input type="date">',
    'a select, whose options are no label': '<label><select><option>Leeds</option></select></label>',
    'a label outside the shadow root': `<label for="c">City</label><div>${shadow('<input id="c">')}</div>`,
    'a reference to nothing': saying('<input aria-labelledby="city">', '"city", which does not exist'),
  },
});
