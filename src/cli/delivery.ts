import { explanationOf } from '../browser/page-error.js';
import { countedOf } from '../messages/counted.js';
import { msg } from '../messages/message.js';
import { contextOf } from '../report/context.js';
import { type Gate, verdictOn } from '../report/gate.js';
import { incompleteNoteOf } from '../report/incomplete-note.js';
import { remarksOf } from '../report/summary.js';
import { tallyOf } from '../report/tally.js';
import { gapsOf, listOfPages, nameOf } from '../report/wording.js';
import type { Report } from '../results/report.js';
import { writeOutput } from '../source/write-file.js';
import { reportWithFlags, translatorWithFlags } from './flagged-reports.js';
import { nextCommandsFor } from './next-commands.js';
import type { PlannedReport } from './report-plan.js';
import { type DetailFlags, detailOf } from './site-run.js';
import { EXIT, print, say, t, takesColour } from './terminal.js';

const PIECE = 1 << 16;
const GAPS_SHOWN = 5;

function* inPieces(text: string | Iterable<string>): Iterable<string> {
  let piece = '';
  for (const part of typeof text === 'string' ? [text] : text) {
    piece += part;
    if (piece.length < PIECE) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

function sayWhatWasMissed(report: Report, flags: DetailFlags & Gate): void {
  const { verbose } = flags;
  // With --verbose, each page's error has been said as it came.
  for (const page of verbose ? [] : report.pages) {
    const holder = page.linkedFrom ? ` ${t('It is linked from {0}.', page.linkedFrom)}` : '';
    if (page.error) say(t('{0} was not checked: {1}', nameOf(page), page.error) + holder);
  }
  for (const { reason, pages } of remarksOf(report.pages, gapsOf).slice(0, verbose ? undefined : GAPS_SHOWN))
    say(`${listOfPages(t, pages, String)}: ${reason}`);
  for (const note of incompleteNoteOf(translatorWithFlags(t, flags), report)) say(note);
}

/**
 * Writes each report, and gives the exit status. One that fails does not cost the others. For a repeat, the caller says
 * what was missed.
 */
export async function deliver(
  given: Report,
  planned: readonly PlannedReport[],
  flags: DetailFlags & Gate & { isRepeat?: boolean },
): Promise<number> {
  const report = await reportWithFlags(given);
  const context = {
    ...contextOf(report, { t: translatorWithFlags(t, flags), detail: detailOf(flags) }),
    nextCommands: nextCommandsFor(process.argv.slice(2)),
  };
  const { error } = tallyOf(report);
  let hasFailed = false;
  for (const { format, reporter, file } of planned) {
    try {
      const pieces = inPieces(reporter.write(report, { ...context, colour: !file && takesColour(process.stdout) }));
      if (file) await writeOutput(file, pieces);
      else for (const piece of pieces) await print(piece);
      if (file && !flags.quiet)
        say(msg`Wrote ${file}: ${countedOf(error, 'error')} on ${countedOf(report.pages.length, 'page')}.`);
    } catch (failure) {
      hasFailed = true;
      say(msg`The ${format} report could not be written: ${explanationOf(failure)}`);
    }
  }
  // Where no one reads the report as it is written, the reason for the status must still be seen.
  if (!flags.isRepeat && !planned.some(({ format, file }) => format === 'pretty' && !file))
    sayWhatWasMissed(report, flags);
  return Math.max(EXIT[verdictOn(report, flags, say)], hasFailed ? EXIT.trouble : EXIT.clean);
}
