import { testRule } from '../../../test/harness/rule-table.js';
import { menuitemName } from './menuitem-name.js';

testRule(menuitemName, {
  passed: {
    'a label': '<div role="menu"><div role="menuitem" aria-label="Cut"></div></div>',
    'a closed menu': '<div role="menu" hidden><div role="menuitem"></div></div>',
  },
  failed: {
    'an image that is decoration': '<div role="menu"><div role="menuitem"><img src="cut.png" alt=""></div></div>',
  },
});
