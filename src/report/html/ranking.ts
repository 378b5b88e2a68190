import { kindOf, kinds } from '../../audit/grouping.js';
import type { CauseWithPlaces } from '../../site/causes.js';
import { efforts, impacts } from '../../site/report.js';

const LEADERS = 5;

/** An id leaves out the host, so causes on two hosts can share one. An anchor must be unique. */
function withUniqueIds(causes: readonly CauseWithPlaces[]): CauseWithPlaces[] {
  const uses = new Map<string, number>();
  return causes.map((cause) => {
    const use = (uses.get(cause.id) ?? 0) + 1;
    uses.set(cause.id, use);
    return use === 1 ? cause : { ...cause, id: `${cause.id}-${use}` };
  });
}

/** Errors first. Among those, the worst, then the easiest, then the commonest. */
export function ranked(causes: readonly CauseWithPlaces[]): CauseWithPlaces[] {
  return withUniqueIds(causes).sort(
    (one, other) =>
      kinds.indexOf(kindOf(one)) - kinds.indexOf(kindOf(other)) ||
      impacts.indexOf(one.impact) - impacts.indexOf(other.impact) ||
      efforts.indexOf(one.effort) - efforts.indexOf(other.effort) ||
      other.count - one.count,
  );
}

/** The few changes that remove the most errors, or else the most warnings. A tie goes by rank. */
export function leadersOf(ranking: readonly CauseWithPlaces[]): CauseWithPlaces[] {
  const kind = ranking.some((cause) => kindOf(cause) === 'error') ? 'error' : 'warning';
  const ofKind = ranking.filter((cause) => kindOf(cause) === kind);
  return ofKind.sort((one, other) => other.count - one.count).slice(0, LEADERS);
}

export const findingsIn = (causes: readonly CauseWithPlaces[]): number =>
  causes.reduce((sum, { count }) => sum + count, 0);
