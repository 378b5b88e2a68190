import { shadow } from '../../../test/harness/markup.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { referenceResolves } from './reference-resolves.js';

testRule(referenceResolves, {
  passed: {
    'a list that a closed combobox has yet to make':
      '<input role="combobox" aria-expanded="false" aria-controls="list">',
    'an error that is not shown yet': '<input aria-invalid="false" aria-errormessage="error">',
    'a landmark that has another name': '<nav aria-labelledby="gone" aria-label="Site"></nav>',
    'one id of two': '<nav aria-labelledby="gone t"><b id="t">Site</b></nav>',
    'a field, which its own rule reports': '<input aria-labelledby="gone">',
  },
  failed: {
    'the list of an open combobox': saying(
      '<input role="combobox" aria-expanded="true" aria-controls="list">',
      'aria-controls points at "list"',
    ),
    'the error of an invalid field': '<input aria-invalid="true" aria-errormessage="error">',
    'an id outside the shadow root': `<b id="o">Tea</b><div>${shadow('<div role="listbox" aria-activedescendant="o"></div>')}</div>`,
  },
});
