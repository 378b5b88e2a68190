import { msg } from '../messages/message.js';
import { prepareOutput } from '../report/output.js';
import { printableJson } from '../report/printable.js';
import { type ConformanceOptions, conformance } from '../results/conformance/conformance.js';
import type { ConformanceReport } from '../results/conformance/report.js';
import { writeOutput } from '../source/write-file.js';
import { type AccessFlags, accessOf } from './access-flags.js';
import { conformanceWithFlags } from './flagged-reports.js';
import { interruption } from './interruption.js';
import { prettyConformance } from './pretty-conformance.js';
import { EXIT, print, say, t, takesColour } from './terminal.js';

export interface ConformanceFlags extends Omit<ConformanceOptions, 'basicAuth'>, AccessFlags {
  format: 'pretty' | 'json';
  output?: string;
  verbose?: boolean;
}

export async function runConformance(target: string, flags: ConformanceFlags): Promise<number> {
  const { format, output, verbose, header, ...options } = flags;
  if (output !== undefined) await prepareOutput(output, [target], options.answers);
  const signal = interruption();
  let report: ConformanceReport;
  try {
    report = conformanceWithFlags(
      await conformance(target, { ...options, ...accessOf(flags), signal, onMessage: say }),
    );
  } catch (error) {
    if (!signal.aborted) throw error;
    say('Interrupted.');
    return signal.reason;
  }
  const colour = output === undefined && takesColour(process.stdout);
  const text =
    format === 'json'
      ? printableJson(report)
      : prettyConformance(report, { t, colour, detail: verbose ? 'verbose' : 'normal' });
  await (output === undefined ? print(text) : writeOutput(output, text));
  if (output !== undefined) say(msg`Wrote ${output}: ${report.outcome}.`);
  return report.outcome === 'failed' ? EXIT.errorsFound : EXIT.clean;
}
