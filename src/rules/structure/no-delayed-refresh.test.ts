import { saying, testRule } from '../../../test/harness/rule-table.js';
import { noDelayedRefresh } from './no-delayed-refresh.js';

testRule(noDelayedRefresh, {
  passed: {
    'a value that browsers reject': '<html lang="en"><head><meta http-equiv="refresh" content="soon"></head></html>',
  },
  failed: {
    'a redirect after a day': saying(
      '<html lang="en"><head><meta http-equiv="refresh" content="86400; url=/next"></head></html>',
      'moves on to another',
    ),
  },
});
