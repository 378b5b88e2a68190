import { saying, testRule } from '../../../test/harness/rule-table.js';
import { nestedControl } from './nested-control.js';

testRule(nestedControl, {
  passed: {
    'a button that aria-actions names': '<div role="tab" aria-actions="a">Fares <button id="a">Close</button></div>',
    'a control out of the tab order': '<div role="tab">Map <button tabindex="-1">Close</button></div>',
    'a disabled control': '<div role="checkbox" aria-checked="true"><input type="checkbox" disabled> Gift</div>',
    'a scroller in a link': '<a href="/"><pre tabindex="0">npm test</pre></a>',
  },
  failed: {
    'a button beside the one that aria-actions names':
      '<div role="tab" aria-actions="a">Fares <button id="a">Close</button><button>Pin</button></div>',
    'a field in an option': saying('<div role="option">Tea <input></div>', 'a focusable <input>'),
    'a button in a link': '<a href="/"><button>Go</button></a>',
    'a link in an image': '<div role="img" aria-label="Map"><a href="/">Leeds</a></div>',
  },
});
