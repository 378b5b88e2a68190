import { findConfigFile, loadConfigFile } from '../config/config-file.js';
import type { StateConfig } from '../config/define.js';
import { pageOptionsBy } from '../config/page-options.js';
import { messageOfError } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import { prepareOutput } from '../report/output.js';
import { printableJson } from '../report/printable.js';
import { type ConformanceOptions, conformance, pageOptions } from '../results/conformance/conformance.js';
import type { ConformanceReport } from '../results/conformance/report.js';
import { isReportFile } from '../results/conformance/stored-reports.js';
import { writeOutput } from '../source/write-file.js';
import { expandTargets, isMarkup } from '../targets/targets.js';
import { type AccessFlags, accessOf } from './access-flags.js';
import { type ProductFlags, runForProduct } from './conformance-product.js';
import { conformanceWithFlags } from './flagged-reports.js';
import { interruption } from './interruption.js';
import { prettyConformance } from './pretty-conformance.js';
import { EXIT, print, say, t, takesColour } from './terminal.js';

interface PageFlags extends Omit<ConformanceOptions, 'basicAuth'>, AccessFlags {
  format: 'pretty' | 'json';
  output?: string;
  verbose?: boolean;
}

async function runForPage(target: string, flags: PageFlags): Promise<number> {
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

const PAGE_FLAGS: readonly string[] = [...pageOptions, 'level', 'criterion', 'technique', 'wcag', 'header', 'verbose'];

async function isOnePage(targets: string[]): Promise<boolean> {
  const [target] = targets;
  if (target === undefined || targets.length > 1) return false;
  // Standard input can be read only once.
  if (target === '-' || isMarkup(target)) return true;
  const isSitemap = /\.xml(\.gz)?$/i.test(target);
  return !isReportFile(target) && !isSitemap && (await expandTargets(targets)).length === 1;
}

/** The report on one page takes only the states from a configuration, so one that can't be read does not stop it. */
async function configuredStatesOf(given: string): Promise<StateConfig[] | undefined> {
  const file = findConfigFile();
  if (!file || given === '-' || isMarkup(given)) return undefined;
  try {
    const [target] = await expandTargets([given]);
    const { states } = pageOptionsBy(await loadConfigFile(file), {})(target);
    return states.length > 0 ? states : undefined;
  } catch (error) {
    say(msg`The states of the configuration are not checked: ${messageOfError(error)}`);
    return undefined;
  }
}

/** One page, as text or JSON, gets the report on a page, unless a flag is given that only a product has. */
export async function runConformance(targets: string[], flags: ProductFlags): Promise<number> {
  const { format = ['pretty'], output = [], config, ...others } = flags;
  const isForPage =
    !config &&
    format.every((name) => name === 'pretty' || name === 'json') &&
    Object.keys(others).every((name) => PAGE_FLAGS.includes(name)) &&
    (await isOnePage(targets));
  if (!isForPage) return runForProduct(targets, flags);
  const lastFormat = format.at(-1) as PageFlags['format'];
  const [target] = targets as [string];
  const states = config === false ? undefined : await configuredStatesOf(target);
  return runForPage(target, { ...others, ...(states && { states }), format: lastFormat, output: output.at(-1) });
}
