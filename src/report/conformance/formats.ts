import { OptionError } from '../../audit/selection.js';
import { msg, sentences } from '../../messages/message.js';
import { type Locale, loadTranslator, type Translator } from '../../messages/translator.js';
import type { ProductReport } from '../../results/conformance/product-report.js';
import { suggestion } from '../../rules/spelling.js';
import { printableJson } from '../printable.js';
import { csv } from './csv.js';
import { html } from './html.js';
import { markdown } from './markdown.js';
import { openacr } from './openacr.js';

export interface ConformanceWriter {
  extension: string;
  mediaType: string;
  write(report: ProductReport, t: Translator): string | Promise<string>;
}

export type ConformanceFormat = 'html' | 'markdown' | 'csv' | 'openacr' | 'json';

export const conformanceFormats: Readonly<Record<ConformanceFormat, ConformanceWriter>> = {
  html: { extension: '.html', mediaType: 'text/html', write: html },
  markdown: { extension: '.md', mediaType: 'text/markdown', write: markdown },
  csv: { extension: '.csv', mediaType: 'text/csv', write: csv },
  openacr: { extension: '.yaml', mediaType: 'application/yaml', write: openacr },
  json: { extension: '.json', mediaType: 'application/json', write: (report) => printableJson(report) },
};

/** `others` are the formats that the caller writes itself. */
export function conformanceFormatNamed(name: string, others: readonly string[] = []): ConformanceWriter {
  if (Object.hasOwn(conformanceFormats, name)) return conformanceFormats[name as ConformanceFormat];
  const names = [...others, ...Object.keys(conformanceFormats)];
  throw new OptionError(
    sentences(msg`There is no format "${name}".`, suggestion(String(name), names), msg`The formats are ${names}.`),
  );
}

/** A report of `productConformance` as a document. JSON is in English in every locale. */
export async function formatConformance(
  report: ProductReport,
  format: ConformanceFormat,
  { locale = 'en' }: { locale?: Locale } = {},
): Promise<string> {
  if (report?.kind !== 'product' || report.formatVersion !== 1)
    throw new OptionError('formatConformance() takes a report of productConformance().');
  return conformanceFormatNamed(format).write(report, await loadTranslator(locale));
}
