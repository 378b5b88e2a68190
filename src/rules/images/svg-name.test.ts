import { testRule } from '../../../test/harness/rule-table.js';
import { svgName } from './svg-name.js';

testRule(svgName, {
  passed: {
    'a graphic with no role': '<svg><rect width="4" height="2"/></svg>',
    'a label': '<svg role="graphics-document" aria-label="Battery full"></svg>',
  },
  failed: {
    'an empty title': '<svg role="img"><title> </title></svg>',
    'a title that belongs to a shape': '<svg role="img"><g><title>Cell</title></g></svg>',
    'a symbol': '<svg><circle r="4" role="graphics-symbol"/></svg>',
  },
});
