import { saying, testRule } from '../../../test/harness/rule-table.js';
import { decorativeImageHidden } from './decorative-image-hidden.js';

testRule(decorativeImageHidden, {
  passed: {
    'a presentational role': '<img src="swirl.png" role="presentation" title="Swirl">',
    'an image that is also hidden': '<img src="swirl.png" alt="" title="Swirl" aria-hidden="true">',
    'an empty title': '<img src="swirl.png" alt="" title="">',
  },
  failed: {
    'a label': saying('<img src="swirl.png" alt="" aria-label="Swirl">', 'its aria-label attribute'),
    'a tab stop': saying('<svg role="none" tabindex="0"></svg>', 'its tabindex attribute'),
  },
});
