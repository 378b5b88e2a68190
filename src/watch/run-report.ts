import { extname } from 'node:path';
import picocolors from 'picocolors';
import { refuseUnknownOptions } from '../audit/option-names.js';
import { selectRules } from '../audit/selection.js';
import { maskUrlSecrets } from '../audit/url-secrets.js';
import { type Settings, settingsOf } from '../config/check-options.js';
import type { Reporter } from '../config/reporter.js';
import { countedOf } from '../messages/counted.js';
import { type Message, msg } from '../messages/message.js';
import { type Locale, loadTranslator } from '../messages/translator.js';
import { contextOf } from '../report/context.js';
import { reporterOf } from '../report/formats.js';
import { type Gate, verdictOn } from '../report/gate.js';
import { prepareOutput } from '../report/output.js';
import { printable } from '../report/printable.js';
import { tallyOf } from '../report/tally.js';
import { Baseline } from '../results/baseline/baseline.js';
import { conclude } from '../results/conclusion.js';
import { helpOfPlugins } from '../results/plugin-help.js';
import type { PageReport, Report } from '../results/report.js';
import { withWatchedJoined } from '../results/watched-pages.js';
import { writeOutput } from '../source/write-file.js';
import { type ConfigChoice, entriesChosenBy } from './configuration.js';

export interface RunReportOptions extends Gate, ConfigChoice {
  /** The file for the JSON report. One that ends in `.html`, `.sarif`, `.md` or `.csv` gets that format. */
  output?: string;
  /** From a format to its file. The terminal gets `pretty` unless this gives that a file. */
  reports?: Readonly<Record<string, string>>;
  /** The path of a baseline, or `false` for none. By default it is the configuration's. */
  baseline?: string | false;
  /** Writes the findings to the baseline, as `CURBCUT_UPDATE_BASELINE=1` does. */
  updateBaseline?: boolean;
  locale?: Locale;
}

const OPTIONS = 'output reports baseline updateBaseline locale config failOn maxWarnings requireComplete'.split(' ');
const FORMAT_OF_EXTENSION: Record<string, string> = {
  '.html': 'html',
  '.sarif': 'sarif',
  '.md': 'markdown',
  '.csv': 'csv',
};

interface Planned {
  reporter: Reporter;
  /** Not set for the terminal. */
  file?: string;
}

async function plan({ output, reports = {} }: RunReportOptions, settings: Settings): Promise<Planned[]> {
  const files = Object.entries({ pretty: '-', ...reports });
  if (output !== undefined) files.push([FORMAT_OF_EXTENSION[extname(output)] ?? 'json', output]);
  const planned = files.map(([format, file]) => ({
    reporter: reporterOf(format, settings.plugins),
    ...(file !== '-' && { file }),
  }));
  for (const { file } of planned) if (file) await prepareOutput(file, [], settings.answers, settings.baseline);
  return planned;
}

async function baselineOf({ baseline, updateBaseline = false }: Settings): Promise<Baseline | undefined> {
  return baseline === undefined ? undefined : Baseline.load(baseline, updateBaseline);
}

/** The report of a whole run of tests, from the pages that they have met. */
export class RunReport {
  readonly settings: Settings & Gate;
  private readonly planned: Planned[];

  private constructor(settings: Settings, planned: Planned[]) {
    this.settings = settings;
    this.planned = planned;
  }

  /** It refuses wrong options, a baseline that can't be read, and a file that can't be written. */
  static async prepare(caller: string, options: RunReportOptions): Promise<RunReport> {
    refuseUnknownOptions(caller, options, OPTIONS);
    const { output, reports, config, baseline: given, updateBaseline: isAsked, ...rest } = options;
    const entries = await entriesChosenBy(options);
    const configured = given === false ? entries.map(({ baseline, ...entry }) => entry) : entries;
    const settings = settingsOf({ config: [configured, { ...rest, baseline: given || undefined }] });
    const updateBaseline = isAsked ?? /^(1|true)$/.test(process.env.CURBCUT_UPDATE_BASELINE ?? '');
    await baselineOf({ ...settings, updateBaseline });
    return new RunReport({ ...settings, updateBaseline }, await plan(options, settings));
  }

  /** Writes each format. False if the run is to fail. */
  async deliver(meetings: readonly PageReport[], run: Pick<Report, 'shard' | 'partial'> = {}): Promise<boolean> {
    const { settings } = this;
    const t = await loadTranslator(settings.locale ?? 'en');
    const say = (message: Message): void => console.error(printable(maskUrlSecrets(t.text(message))));
    // It is read anew, as the tests' matchers may have added to it.
    const baseline = await baselineOf(settings);
    const report = await conclude({ ...this.joined(meetings), ...run }, baseline, { ...settings, onMessage: say });
    const errors = countedOf(tallyOf(report).error, 'error');
    for (const { reporter, file } of this.planned) {
      const written = reporter.write(report, contextOf(report, { t, colour: !file && picocolors.isColorSupported }));
      const pieces = typeof written === 'string' ? [written] : written;
      if (file) await writeOutput(file, pieces);
      else console.log(`\n${[...pieces].join('')}`);
      if (file) say(msg`Wrote ${file}: ${errors} on ${countedOf(report.pages.length, 'page')}.`);
    }
    return verdictOn(report, settings, say) === 'clean';
  }

  private joined(meetings: readonly PageReport[]): Report {
    const { pageOptions, plugins } = this.settings;
    const rules = selectRules(pageOptions().selection).map(({ id }) => id);
    const pages = withWatchedJoined(meetings).map(({ rules: own, ...page }) =>
      !own || String(own) === String(rules) ? page : { ...page, rules: own },
    );
    return { formatVersion: 1, pages, rules, ...helpOfPlugins(plugins) };
  }
}
