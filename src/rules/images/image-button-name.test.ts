import { testRule } from '../../../test/harness/rule-table.js';
import { imageButtonName } from './image-button-name.js';

testRule(imageButtonName, {
  passed: {
    'a title': '<input type="image" src="go.png" title="Find trains">',
    'a label': '<label>Find trains <input type="image" src="go.png"></label>',
  },
  failed: {
    'an empty alt': '<input type="IMAGE" src="go.png" alt="">',
    'a name attribute': '<input type="image" src="go.png" name="find">',
  },
});
