import type { Reporter } from '../site/reporter.js';
import { pretty } from './pretty.js';
import { printableJson } from './printable.js';

export const formats = {
  pretty: { extension: '.txt', write: pretty },
  json: { extension: '.json', write: printableJson },
} satisfies Record<string, Reporter>;

export type Format = keyof typeof formats;
