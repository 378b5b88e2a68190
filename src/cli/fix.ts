import type { FixOptions } from '../config/fix-options.js';
import { prepareOutput } from '../report/output.js';
import { printableJson, printableLines } from '../report/printable.js';
import { tallyOf } from '../report/tally.js';
import { fixWithPatch } from '../results/fix.js';
import { writeOutput } from '../source/write-file.js';
import { configurationOf } from './configuration.js';
import { fixReportWithFlags } from './flagged-reports.js';
import { prettyFix } from './pretty-fix.js';
import { detailOf, type SiteFlags, targetsOf, withProgress } from './site-run.js';
import { EXIT, print, t, takesColour } from './terminal.js';

export async function runFix(
  given: string[],
  flags: SiteFlags & Pick<FixOptions, 'dryRun' | 'suggestions'> & { format: 'pretty' | 'json'; output?: string },
): Promise<number> {
  const { format, output, dryRun, suggestions } = flags;
  const { entries, shared } = await configurationOf(flags);
  const targets = targetsOf(given, shared);
  if (output !== undefined) await prepareOutput(output, targets, flags.answers ?? shared.answers, shared.baseline);
  const { result: outcome, interrupted } = await withProgress(flags, (options) =>
    fixWithPatch(targets, { ...options, config: entries }),
  );
  if (!outcome) return interrupted as number;
  const { patch } = outcome;
  const report = fixReportWithFlags(outcome.report, t);

  // A patch takes the place of the report, which then goes with the messages.
  const isPatch = format === 'pretty' && (dryRun || report.files.some(({ status }) => status === 'inPatch'));
  const colour = isPatch ? takesColour(process.stderr) : output === undefined && takesColour(process.stdout);
  const text =
    format === 'json' ? printableJson(report) : prettyFix(report, { detail: detailOf(flags), colour, suggestions, t });
  if (output !== undefined) await writeOutput(output, isPatch ? patch : text);
  else if (isPatch) await print(process.stdout.isTTY ? printableLines(report.patch) : patch);
  else await print(text);
  if (isPatch) process.stderr.write(text);

  const { error, unchecked } = tallyOf({ formatVersion: 1, pages: report.remaining });
  if (unchecked > 0 || report.files.some(({ status }) => status === 'leftAlone')) return EXIT.trouble;
  return error > 0 ? EXIT.errorsFound : EXIT.clean;
}
