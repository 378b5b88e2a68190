import { testProbedRule } from '../../../test/harness/probed-table.js';
import { testRule } from '../../../test/harness/rule-table.js';
import { frameReachable } from './frame-reachable.js';

testRule(frameReachable, {
  passed: {
    'a frame with nothing to focus': '<iframe srcdoc="<p>Thanks</p>" tabindex="-1"></iframe>',
    'a frame too small to see': '<iframe srcdoc="<button>Go</button>" tabindex="-1" width="1" height="1"></iframe>',
    'an inert frame': '<iframe srcdoc="<button>Go</button>" tabindex="-1" inert></iframe>',
  },
  failed: {
    'any negative tabindex': '<iframe srcdoc="<input>" tabindex="-5"></iframe>',
  },
});

testProbedRule(
  frameReachable,
  {
    cantTell: {
      'a frame that the page’s dialog may have taken out of the tab order':
        '<iframe title="Survey" srcdoc="<button>Start</button>" tabindex="-1"></iframe><dialog id="news"><button>Close</button></dialog><script>news.showModal()</script>',
    },
  },
  { title: 'frame-reachable, behind a dialog' },
);
