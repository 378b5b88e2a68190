import { customModal } from '../../../test/harness/modals.js';
import { testProbedRule } from '../../../test/harness/probed-table.js';
import { saying } from '../../../test/harness/rule-table.js';
import { focusNotLost } from './focus-not-lost.js';

testProbedRule(
  focusNotLost,
  {
    passed: {
      'a well-made modal': customModal(),
      'focus that comes back a moment later': customModal().replace(
        'start.focus()',
        'setTimeout(() => start.focus(), 300)',
      ),
      'a notice that is dismissed':
        '<p role="status">Saved <button type="button" onclick="this.parentNode.remove()">Close</button></p>',
    },
    failed: {
      'a modal that drops focus': saying(
        customModal().replace('start.focus()', ''),
        'When the dialog that this opens is closed',
      ),
      'a modal that drops it only by its button': customModal({ hearsEscape: false }).replace('start.focus()', ''),
    },
    cantTell: {
      'a button that its own content replaces': `<div id="step"><p>Who sails?</p><button type="button" onclick="step.innerHTML = '<p>When?</p>'">Next</button></div>`,
    },
  },
  { probes: 'all' },
);
