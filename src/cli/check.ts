import { type Gate, gateOf } from '../report/gate.js';
import { prepareOutput } from '../report/output.js';
import { check } from '../results/check.js';
import { configurationOf } from './configuration.js';
import { deliver } from './delivery.js';
import { planReports, type ReportFlags } from './report-plan.js';
import { type SiteFlags, targetsOf, withProgress } from './site-run.js';

export async function runCheck(given: string[], flags: SiteFlags & ReportFlags & Gate): Promise<number> {
  const { entries, shared } = await configurationOf(flags);
  const { answers = shared.answers, baseline = shared.baseline } = flags;
  const targets = targetsOf(given, shared);
  const planned = planReports(flags, shared);
  for (const { file } of planned) if (file) await prepareOutput(file, targets, answers, baseline);
  const pictures = flags.pictures ?? planned.some(({ reporter }) => reporter.showsPictures);
  const { result, interrupted } = await withProgress(flags, (options) =>
    check(targets, { ...options, config: entries, pictures, keepPartial: true }),
  );
  const status = result && (await deliver(result, planned, { ...flags, ...gateOf(flags, shared) }));
  return interrupted ?? (status as number);
}
