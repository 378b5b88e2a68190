import { OptionError } from '../audit/selection.js';
import { definedIn } from '../config/config.js';
import { countedOf } from '../messages/counted.js';
import { msg } from '../messages/message.js';
import { type ConformanceWriter, conformanceFormatNamed } from '../report/conformance/formats.js';
import { prepareOutput } from '../report/output.js';
import { type ProductOptions, productConformance, runOptions } from '../results/conformance/product.js';
import type { ProductReport } from '../results/conformance/product-report.js';
import type { ScopeOptions } from '../results/conformance/scope.js';
import { writeOutput } from '../source/write-file.js';
import { configurationOf } from './configuration.js';
import { productWithFlags } from './flagged-reports.js';
import { prettyProduct } from './pretty-product.js';
import { fromFlags, type ReportFlags, withPlacesChecked } from './report-plan.js';
import { type SiteFlags, targetsOf, withProgress } from './site-run.js';
import { EXIT, print, say, t, takesColour } from './terminal.js';

export interface ProductFlags extends SiteFlags, ReportFlags, ScopeOptions {
  standard?: string;
  product?: string;
  productVersion?: string;
  author?: string;
  contact?: string;
}

/** Of the options that flags give to a check, those that a report on a product takes. */
export function runOptionsIn(options: object): ProductOptions {
  const names: readonly string[] = runOptions;
  return Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name)));
}

function formatNamed(name: string, { verbose, output }: ProductFlags): ConformanceWriter {
  if (name !== 'pretty') return conformanceFormatNamed(name, ['pretty']);
  const colour = output === undefined && takesColour(process.stdout);
  return {
    extension: '.txt',
    mediaType: 'text/plain',
    write: (report) => prettyProduct(report, { t, colour, detail: verbose ? 'verbose' : 'normal' }),
  };
}

function statusOf({ outcome, notSeen }: ProductReport): number {
  if (notSeen.some(({ code }) => code === 'page-error' || code === 'partial')) return EXIT.trouble;
  return outcome === 'failed' ? EXIT.errorsFound : EXIT.clean;
}

export async function runForProduct(given: string[], flags: ProductFlags): Promise<number> {
  const { standard, level, criterion, wcag, product: name, productVersion: version, author, contact } = flags;
  if (flags.technique !== undefined)
    throw new OptionError('--technique answers for one page, as pretty or json. A report on a product is by criteria.');
  const { entries, shared } = await configurationOf(flags);
  const targets = targetsOf(given, shared);
  const planned = withPlacesChecked(fromFlags(flags, (format) => formatNamed(format, flags)));
  for (const { file } of planned)
    if (file) await prepareOutput(file, targets, flags.answers ?? shared.answers, shared.baseline);

  const asked = { standard, level, criterion, wcag, product: definedIn({ name, version, author, contact }) };
  const { result, interrupted } = await withProgress(flags, (options) =>
    productConformance(targets, { ...runOptionsIn(options), ...asked, config: entries }),
  );
  if (!result) return interrupted as number;

  const report = productWithFlags(result);
  for (const { reporter, file } of planned) {
    const text = await reporter.write(report, t);
    await (file === undefined ? print(text) : writeOutput(file, text));
    if (file !== undefined) say(msg`Wrote ${file}.`);
  }
  const isShown = planned.some(({ format, file }) => format === 'pretty' && file === undefined);
  const open = countedOf(report.totals['not-evaluated'], 'criterion');
  if (report.draft && !isShown) say(msg`The report is a draft, with ${open} not evaluated.`);
  return statusOf(report);
}
