import { saying, testRule } from '../../../test/harness/rule-table.js';
import { widgetName } from './widget-name.js';

testRule(widgetName, {
  passed: {
    'an empty native option': '<select><option></option></select>',
    'a meter with a label': '<label>Disk <meter value="0.4"></meter></label>',
  },
  failed: {
    'a progress bar, whose content is no name': saying('<div role="progressbar">40%</div>', 'progress bar'),
    'a tab': saying('<div role="tablist"><button role="tab"></button></div>', 'Give it text'),
  },
});
