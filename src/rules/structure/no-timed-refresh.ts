import { refreshOf } from '../../page/refresh.js';
import { defineRule, fail } from '../rule.js';
import { endRefresh, refreshMessage } from './refresh.js';

// Criterion 2.2.1 excepts limits of over 20 hours.
const LONGEST_LIMIT = 20 * 60 * 60;

export const noTimedRefresh = defineRule({
  id: 'no-timed-refresh',
  summary: 'Pages do not reload or redirect on a timer',
  why: 'People who read slowly, or by screen reader, lose their place or the whole page before they have finished.',
  criteria: ['2.2.1'],
  techniques: ['H76', 'F40', 'F41'],
  act: ['bc659a'],
  examples: {
    passed: '<html lang="en"><head><meta http-equiv="refresh" content="0; url=#new"></head></html>',
    failed: '<html lang="en"><head><meta http-equiv="refresh" content="300"></head></html>',
  },

  targets: (page) => [refreshOf(page)?.meta ?? []].flat(),
  check({ page }) {
    const refresh = refreshOf(page);
    if (refresh && refresh.seconds > 0 && refresh.seconds <= LONGEST_LIMIT) return fail(refreshMessage(refresh));
  },
  fix: endRefresh,
});
