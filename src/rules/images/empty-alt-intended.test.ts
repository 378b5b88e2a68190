import { testRule } from '../../../test/harness/rule-table.js';
import { emptyAltIntended } from './empty-alt-intended.js';

testRule(emptyAltIntended, {
  passed: {
    'a hidden image': '<span aria-hidden="true"><img src="a.png" alt=""></span>',
    'a missing alt, which another rule reports': '<img src="a.png">',
    'an image that has a name after all': '<img src="a.png" alt="" aria-label="Map">',
  },
  failed: {
    'an image in a link': '<a href="/"><img src="a.png" alt=""> Home</a>',
  },
});
