import { groupBy, kindOf, kinds } from '../../audit/grouping.js';
import type { CauseWithPlaces } from '../../results/causes.js';
import { efforts, impacts } from '../../results/report.js';
import { partsOf } from './entry.js';

const [LEADERS, CRITICAL_LEADERS] = [5, 3];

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

const byCount = (one: CauseWithPlaces, other: CauseWithPlaces): number => other.count - one.count;

/** Critical barriers seldom repeat by one cause, so each of their rules is stood for by its largest. */
function criticalLeadersOf(causes: readonly CauseWithPlaces[]): CauseWithPlaces[] {
  const critical = causes.filter(({ impact }) => impact === 'critical');
  return groupBy(critical, ({ rule }) => rule)
    .sort((one, other) => findingsIn(other) - findingsIn(one))
    .flatMap((ofRule) => ofRule.slice(0, 1))
    .slice(0, CRITICAL_LEADERS);
}

/** The few changes to start with: some critical ones, and those that remove the most errors, or else the most warnings. */
export function leadersOf(ranking: readonly CauseWithPlaces[]): CauseWithPlaces[] {
  const kind = ranking.some((cause) => kindOf(cause) === 'error') ? 'error' : 'warning';
  const ofKind = ranking.filter((cause) => kindOf(cause) === kind).sort(byCount);
  const byTitle = new Map<string, CauseWithPlaces>();
  for (const cause of [...criticalLeadersOf(ofKind), ...ofKind]) {
    const { title } = partsOf(cause);
    if (!byTitle.has(title)) byTitle.set(title, cause);
    if (byTitle.size === LEADERS) break;
  }
  return [...byTitle.values()].sort(byCount);
}

export const findingsIn = (causes: readonly CauseWithPlaces[]): number =>
  causes.reduce((sum, { count }) => sum + count, 0);
