import type { SessionOptions } from '../config/check-options.js';
import { type Gate, gateOf } from '../report/gate.js';
import { prepareOutput } from '../report/output.js';
import { check } from '../results/check.js';
import { type Configuration, configurationOf } from './configuration.js';
import { deliver } from './delivery.js';
import { type PlannedReport, planReports, type ReportFlags } from './report-plan.js';
import { type SiteFlags, targetsOf, withProgress } from './site-run.js';

export type CheckFlags = SiteFlags & ReportFlags & Gate;

/** What the flags and the configuration ask for together. */
export interface CheckPlan extends Configuration {
  targets: string[];
  planned: PlannedReport[];
  /** The files of those reports. */
  outputs: string[];
  pictures: boolean;
  gate: Gate;
}

export async function planCheck(given: string[], flags: CheckFlags): Promise<CheckPlan> {
  const { entries, shared } = await configurationOf(flags);
  const { answers = shared.answers, baseline = shared.baseline } = flags;
  const targets = targetsOf(given, shared);
  const planned = planReports(flags, shared);
  const outputs = planned.flatMap(({ file }) => file ?? []);
  for (const file of outputs) await prepareOutput(file, targets, answers, baseline);
  const pictures = flags.pictures ?? planned.some(({ reporter }) => reporter.showsPictures);
  return { entries, shared, targets, planned, outputs, pictures, gate: gateOf(flags, shared) };
}

export async function runCheck(given: string[], flags: CheckFlags): Promise<number> {
  const { entries, targets, planned, outputs, pictures, gate } = await planCheck(given, flags);
  const session: SessionOptions = { outputs };
  const { result, interrupted } = await withProgress(flags, (options) =>
    check(targets, { ...options, ...session, config: entries, pictures, keepPartial: true }),
  );
  const status = result && (await deliver(result, planned, { ...flags, ...gate }));
  return interrupted ?? (status as number);
}
