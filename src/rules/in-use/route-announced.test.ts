import { testProbedRule } from '../../../test/harness/probed-table.js';
import { routerWith } from './examples.js';
import { routeAnnounced } from './route-announced.js';

testProbedRule(
  routeAnnounced,
  {
    passed: {
      'a live region': `${routerWith('live.textContent = view.textContent')}<p id="live" aria-live="polite"></p>`,
    },
    failed: {
      'a new title alone': routerWith('document.title = view.textContent'),
    },
  },
  { probes: 'all' },
);
