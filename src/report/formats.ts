import type { Report } from '../site/report.js';
import { type PrettyOptions, pretty } from './pretty.js';
import { printableJson } from './printable.js';

export const formats = {
  pretty,
  json: printableJson,
} satisfies Record<string, (report: Report, options: PrettyOptions) => string>;

export type Format = keyof typeof formats;
