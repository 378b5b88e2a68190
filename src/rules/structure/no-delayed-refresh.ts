import { refreshOf } from '../../page/refresh.js';
import { defineRule, fail } from '../rule.js';
import { endRefresh, refreshMessage } from './refresh.js';

export const noDelayedRefresh = defineRule({
  id: 'no-delayed-refresh',
  summary: 'Pages do not reload or redirect after any delay, however long',
  why: 'A change that nobody asked for interrupts the reader. Level AAA allows no exception for long delays.',
  criteria: ['2.2.4', '3.2.5'],
  techniques: ['H76'],
  act: ['bisz58'],
  examples: {
    passed: '<html lang="en"><head><meta http-equiv="refresh" content="0; url=#new"></head></html>',
    failed: '<html lang="en"><head><meta http-equiv="refresh" content="90000"></head></html>',
  },

  targets: (page) => [refreshOf(page)?.meta ?? []].flat(),
  check({ page }) {
    const refresh = refreshOf(page);
    if (refresh && refresh.seconds > 0) return fail(refreshMessage(refresh));
  },
  fix: endRefresh,
});
