import { saying, testRule } from '../../../test/harness/rule-table.js';
import { dialogName } from './dialog-name.js';

testRule(dialogName, {
  passed: {
    'a closed dialog': '<dialog><h2>Delete?</h2></dialog>',
    'a label': '<div role="dialog" aria-label="Delete?"></div>',
  },
  failed: {
    'an alert dialog': '<div role="alertdialog">Delete?</div>',
    'a heading with no text': saying('<div role="dialog" aria-labelledby="t"><h2 id="t"></h2></div>', 'has no text'),
  },
});
