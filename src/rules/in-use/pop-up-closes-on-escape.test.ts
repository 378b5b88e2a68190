import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { popUpClosesOnEscape } from './pop-up-closes-on-escape.js';

testProbedRule(
  popUpClosesOnEscape,
  {
    passed: {
      'a panel in the flow of the page': '<details><summary>Trips</summary><a href="/islands">Islands</a></details>',
    },
    failed: {
      'a list of options': saying(
        '<button type="button" aria-haspopup="listbox" onclick="ports.hidden = !ports.hidden">Port</button><div id="ports" role="listbox" aria-label="Port" hidden><p role="option">Oban</p></div>',
        'the listbox',
      ),
    },
  },
  { probes: 'all' },
);
