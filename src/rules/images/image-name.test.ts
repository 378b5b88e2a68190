import { shadow } from '../../../test/harness/markup.js';
import { saying, testRule } from '../../../test/harness/rule-table.js';
import { imageName } from './image-name.js';

testRule(imageName, {
  passed: {
    decoration: '<img src="a.png" alt=""><img src="a.png" role="presentation">',
    'a title': '<img src="map.png" title="Route">',
    'a hidden image': '<div aria-hidden="true"><img src="a.png"></div>',
    'an image in a closed details': '<details><summary>Map</summary><img src="a.png"></details>',
    'an image that no slot shows': `<div>${shadow('Map')}<img src="a.png"></div>`,
  },
  failed: {
    'a blank alt': '<img src="map.png" alt=" ">',
    'the role, whose content is no name': saying('<span role="img">★★★</span>', 'aria-label'),
    'a presentational image that takes focus': '<img src="map.png" role="none" tabindex="0">',
    'an image in a shadow root': `<div>${shadow('<img src="map.png">')}</div>`,
  },
});
