import picocolors from 'picocolors';
import type { CiChoice } from '../init/ci/plan-ci.js';
import { hasChanges, planInit } from '../init/plan.js';
import { writePlan } from '../init/write-plan.js';
import { printable } from '../report/printable.js';
import { canAsk, confirm } from './confirm.js';
import { linesOfAdvice, linesOfNextSteps, linesOfPlan } from './pretty-init.js';
import { EXIT, print, t, takesColour } from './terminal.js';

const show = (lines: string[]): Promise<void> => print(lines.map((line) => `${line}\n`).join(''));

export async function runInit(
  target: string | undefined,
  { ci, dryRun, yes }: { ci?: CiChoice; dryRun?: boolean; yes?: boolean },
): Promise<number> {
  const plan = await planInit({ target, ci });
  const paint = picocolors.createColors(takesColour(process.stdout));
  const advice = linesOfAdvice(plan, paint);
  await show(linesOfPlan(plan, paint));

  if (!hasChanges(plan)) await show([t('There is nothing to add.')]);
  else if (dryRun) {
    await show([...advice, t('Nothing was written. To write this, leave out --dry-run.')]);
    return EXIT.clean;
  } else if (!yes && canAsk() && !(await confirm(t('Write these files?')))) {
    await show([t('Nothing was changed.')]);
    return EXIT.clean;
  } else for (const name of writePlan(plan)) await show([t('Wrote {0}.', printable(name))]);

  await show(['', ...advice, ...linesOfNextSteps(plan, paint)].slice(0, -1));
  return EXIT.clean;
}
