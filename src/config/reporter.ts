import type { Translator } from '../messages/translator.js';
import type { CauseWithPlaces } from '../results/causes.js';
import type { Report, RuleHelp } from '../results/report.js';

/** Whole commands that go on from a run. One is missing if it does not apply. */
export interface NextCommands {
  checkRule?(rule: string): string;
  fix?: string;
  previewFixes?: string;
  writeHtml: string;
  startBaseline?: string;
  updateBaseline?: string;
}

export interface ReportContext {
  /** The report's own messages are already in its language. */
  t: Translator;
  /** Errors come first, and then those with the most findings. */
  causes: readonly CauseWithPlaces[];
  /** In the report's language. */
  helpOf(rule: string): RuleHelp;
  /** Curbcut's own. */
  version: string;
  /** Whether it goes to a terminal that takes colour. */
  colour: boolean;
  /** `quiet` shows errors alone, and `verbose` every place of every finding. */
  detail: 'quiet' | 'normal' | 'verbose';
  /** Set only by the command line. */
  nextCommands?: NextCommands;
}

/** Writes a report in one format. */
export interface Reporter {
  /** For the file's name, such as `.sarif`. */
  extension: string;
  /** Whether it shows the findings' pictures, which are then taken. */
  showsPictures?: boolean;
  /** A long report can be given in pieces, so that it is never in memory whole. */
  write(report: Report, context: ReportContext): string | Iterable<string>;
}
