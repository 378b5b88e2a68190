import { type Gate, gateOf } from '../report/gate.js';
import { prepareOutput } from '../report/output.js';
import { merge } from '../results/merge.js';
import { filesNamed } from '../targets/targets.js';
import { type ConfigFlags, configurationOf } from './configuration.js';
import { deliver } from './delivery.js';
import { planReports, type ReportFlags } from './report-plan.js';
import type { DetailFlags } from './site-run.js';
import { say, t } from './terminal.js';

export async function runMerge(
  names: string[],
  flags: ConfigFlags & ReportFlags & DetailFlags & Gate & { updateBaseline?: boolean },
): Promise<number> {
  const { shared } = await configurationOf(flags);
  const { baseline = shared.baseline, updateBaseline } = flags;
  const files = (await Promise.all(names.map(filesNamed))).flat();
  const planned = planReports(flags, shared);
  for (const { file } of planned) if (file) await prepareOutput(file, files, undefined, baseline);
  const report = await merge(files, {
    baseline: baseline || undefined,
    updateBaseline,
    locale: t.locale,
    onMessage: say,
  });
  return deliver(report, planned, { ...flags, ...gateOf(flags, shared) });
}
