import { saying, testRule } from '../../../test/harness/rule-table.js';
import { noTimedRefresh } from './no-timed-refresh.js';

const refresh = (...values) =>
  `<html lang="en"><head>${values.map((value) => `<meta http-equiv="Refresh" content="${value}">`).join('')}</head></html>`;

testRule(noTimedRefresh, {
  passed: {
    'over twenty hours': refresh('72001'),
    'values that browsers reject': refresh('-30', '30s', '; 30'),
    'a second element, which does not count': refresh('90000', '30'),
  },
  failed: {
    'twenty hours': saying(refresh('72000'), 'reloads itself after 72000 seconds'),
    'the first valid element': saying(refresh('soon', '60.5, /next'), 'moves on to another after 60 seconds'),
  },
});
