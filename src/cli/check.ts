import { writeFile } from 'node:fs/promises';
import { counted } from '../audit/grouping.js';
import { contextOf } from '../report/context.js';
import { formats } from '../report/formats.js';
import { tallyOf } from '../report/tally.js';
import { check } from '../site/check.js';
import { detailOf, nameOf, type SiteFlags, withProgress } from './site-run.js';
import { EXIT, print, say, takesColour } from './terminal.js';

export async function runCheck(targets: string[], flags: SiteFlags): Promise<number> {
  const { format, output, quiet, verbose } = flags;
  const report = await withProgress(targets, flags, (options) => check(targets, options));
  if (typeof report === 'number') return report;

  const detail = detailOf(flags);
  const context = contextOf(report, { detail, colour: output === undefined && takesColour(process.stdout) });
  const pieces = formats[format].write(report, context);
  const { error, unchecked } = tallyOf(report);
  if (output === undefined) for (const piece of pieces) await print(piece);
  else await writeFile(output, pieces);
  // Where no one reads the report as it is written, the reason for the status must still be seen.
  if (output !== undefined || format !== 'pretty') {
    for (const page of report.pages) if (page.error && !verbose) say(`${nameOf(page)} was not checked: ${page.error}`);
  }
  if (output !== undefined && !quiet)
    say(`Wrote ${output}: ${counted(error, 'error')} on ${counted(report.pages.length, 'page')}.`);
  return unchecked > 0 ? EXIT.trouble : error > 0 ? EXIT.errorsFound : EXIT.clean;
}
