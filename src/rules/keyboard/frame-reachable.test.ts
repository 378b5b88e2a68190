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
