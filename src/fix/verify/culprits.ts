import type { Plan } from '../plan/plan.js';
import type { Regression } from './regressions.js';

/** Gives the ids of the regressions that a page has with these plans in place. */
export type Experiment = (plans: readonly Plan[]) => Promise<Set<string>>;

/** For each regression, the first plan with which it is there. They must all be there with every plan, and not with none. */
export async function findCulprits(
  plans: readonly Plan[],
  regressions: readonly Regression[],
  experiment: Experiment,
): Promise<Map<Plan, Regression>> {
  const culprits = new Map<Plan, Regression>();
  async function search(from: number, to: number, sought: readonly Regression[]): Promise<void> {
    const [first] = sought;
    if (!first) return;
    if (to - from === 1) return void culprits.set(plans[from] as Plan, first);
    const middle = (from + to) >> 1;
    const present = await experiment(plans.slice(0, middle));
    await search(
      from,
      middle,
      sought.filter(({ id }) => present.has(id)),
    );
    await search(
      middle,
      to,
      sought.filter(({ id }) => !present.has(id)),
    );
  }
  await search(0, plans.length, regressions);
  return culprits;
}
