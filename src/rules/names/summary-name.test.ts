import { testRule } from '../../../test/harness/rule-table.js';
import { summaryName } from './summary-name.js';

testRule(summaryName, {
  passed: {
    'a second summary, which opens nothing': '<details open><summary>Delivery</summary><summary></summary></details>',
    'a label': '<details><summary aria-label="Delivery"></summary></details>',
  },
  failed: {
    'an image with no alternative': '<details><summary><img src="van.png" alt=""></summary></details>',
  },
});
