import { testRule } from '../../../test/harness/rule-table.js';
import { areaName } from './area-name.js';

const map = (area) => `<img src="site.png" alt="Campus" usemap="#m"><map name="m">${area}</map>`;

testRule(areaName, {
  passed: {
    'an aria-label': map('<area href="/gym" aria-label="Gym">'),
    'an area that is no link': map('<area shape="default">'),
    'a map that no image uses': '<map name="m"><area href="/gym"></map>',
  },
  failed: {
    'an empty alt': map('<area href="/gym" alt="">'),
  },
});
