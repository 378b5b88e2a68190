import { testRule } from '../../../test/harness/rule-table.js';
import { frameName } from './frame-name.js';

testRule(frameName, {
  passed: {
    'a label': '<iframe aria-label="Map"></iframe>',
    'a frame that is not shown': '<iframe style="display: none"></iframe>',
    'a frame that is marked to be passed over': '<iframe role="presentation"></iframe><iframe tabindex="-1"></iframe>',
  },
  failed: {
    'a name attribute': '<iframe name="map"></iframe>',
    'a blank title': '<iframe title=" "></iframe>',
  },
});
