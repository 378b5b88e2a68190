import type { Untested } from '../audit/finding.js';
import { worded } from '../messages/fields.js';

const REASONS: Record<string, string> = {
  'needs-probes': 'This takes keys or screenshots, which watching does without. "curbcut check" has those.',
  'needs-operation': 'This takes trying the page’s controls, which watching leaves to the tests.',
};

export const untestedByWatching = (untested: readonly Untested[]): Untested[] =>
  untested.map((each) => {
    const reason = REASONS[each.code ?? ''];
    return reason ? { rule: each.rule, code: each.code, ...worded('reason', reason) } : each;
  });
