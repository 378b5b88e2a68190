import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { OptionError } from '../audit/selection.js';
import type { ConfigEntry } from '../config/define.js';
import type { Reporter } from '../config/reporter.js';
import { msg } from '../messages/message.js';
import { reporterOf } from '../report/formats.js';

export interface ReportFlags {
  format?: string[];
  output?: string[];
}

type Writer = Pick<Reporter, 'extension'>;

export interface PlannedReport<Format extends Writer = Reporter> {
  format: string;
  reporter: Format;
  /** Not set for standard output. */
  file?: string;
}

const isFolder = (path: string): boolean =>
  extname(path) === '' || (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false);

/** After `html=`, zsh and the shells of Windows leave a tilde as it is. */
const fromHome = (path: string): string => (/^~[/\\]/.test(path) ? join(homedir(), path.slice(2)) : path);

export function fromFlags<Format extends Writer>(
  { format = ['pretty'], output = [] }: ReportFlags,
  formatNamed: (name: string) => Format,
): PlannedReport<Format>[] {
  const planned = format.map((given): PlannedReport<Format> => {
    const [name = '', file] = given.split(/[=:](.*)/s);
    return { format: name, reporter: formatNamed(name), file: file && fromHome(file) };
  });
  const open = planned.filter(({ file }) => file === undefined);
  const [folder] = output.length === 1 && open.length > 1 ? output.filter(isFolder) : [];
  // Where there are fewer files than formats, it is the one for the terminal that goes without.
  const inFiles = output.length < open.length ? open.filter((each) => each.format !== 'pretty') : open;
  if (output.length > open.length)
    throw new OptionError('There are more --output files than formats. Give each its --format.');
  for (const [index, each] of inFiles.entries())
    each.file = folder ? join(folder, `curbcut${each.reporter.extension}`) : output[index];
  return planned;
}

/** The flags take the place of the configuration's reports. Beside those, the terminal still gets `pretty`. */
export function planReports(flags: ReportFlags, config: ConfigEntry): PlannedReport[] {
  const configured = Object.entries(config.reports ?? {});
  if (!configured.some(([format, file]) => file === '-' || format === 'pretty')) configured.push(['pretty', '-']);
  const given =
    flags.format || flags.output
      ? fromFlags(flags, (name) => reporterOf(name, config.plugins))
      : configured.map(([format, file]) => ({ format, file, reporter: reporterOf(format, config.plugins) }));
  return withPlacesChecked(given);
}

/** Takes `-` for standard output, and refuses two reports in one place. */
export function withPlacesChecked<Format extends Writer>(given: PlannedReport<Format>[]): PlannedReport<Format>[] {
  const planned = given.map(
    ({ file, ...rest }): PlannedReport<Format> => (file && file !== '-' ? { ...rest, file } : rest),
  );
  const places = planned.map(({ file }) => (file === undefined ? '' : resolve(file)));
  const shared = planned.find((_, index) => places.indexOf(places[index] as string) < index);
  if (shared?.file) throw new OptionError(msg`Two reports would be written to ${shared.file}.`);
  if (shared)
    throw new OptionError(
      'Only one report can go to standard output. Name files for the others, as in --format html=report.html.',
    );
  return planned;
}
