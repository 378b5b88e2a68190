import type { Reporter } from '../site/reporter.js';
import { csv } from './csv.js';
import { earl } from './earl.js';
import { json } from './json.js';
import { junit } from './junit.js';
import { markdown } from './markdown.js';
import { pretty } from './pretty.js';
import { sarif } from './sarif.js';

export const formats = { pretty, json, sarif, junit, markdown, csv, earl } satisfies Record<string, Reporter>;

export type Format = keyof typeof formats;
