import { saying, testRule } from '../../../test/harness/rule-table.js';
import { roleValid } from './role-valid.js';

testRule(roleValid, {
  passed: {
    'a fallback after an unknown role': '<div role="carousel group"></div>',
    'upper case': '<div role="BUTTON">Go</div>',
    'roles of the modules and of WAI-ARIA 1.3':
      '<div role="doc-toc"></div><div role="graphics-symbol"></div><b role="mark"></b>',
    'an empty role': '<div role=" "></div>',
    'a hidden element': '<div role="carousel" hidden></div>',
  },
  failed: {
    'an abstract role': saying('<div role="widget"></div>', 'abstract'),
    'a misspelt role': saying('<div role="buton">Go</div>', 'Did you mean "button"?'),
  },
});
