import { OptionError } from '../audit/selection.js';
import type { Plugin } from '../config/define.js';
import type { Reporter } from '../config/reporter.js';
import { msg, sentences } from '../messages/message.js';
import { suggestion } from '../rules/spelling.js';
import { compact } from './compact.js';
import { csv } from './csv.js';
import { earl } from './earl.js';
import { gitlab } from './gitlab.js';
import { html } from './html/index.js';
import { json } from './json.js';
import { junit } from './junit.js';
import { markdown } from './markdown.js';
import { pretty } from './pretty.js';
import { sarif } from './sarif.js';

export const formats = { pretty, json, sarif, junit, markdown, csv, earl, html, compact, gitlab } satisfies Record<
  string,
  Reporter
>;

export type Format = keyof typeof formats;

/** A plugin's format takes the place of a built-in one with its name. */
export function reporterOf(name: string, plugins: readonly Plugin[] = []): Reporter {
  const all = new Map<string, Reporter>(
    [formats, ...plugins.map(({ reporters = {} }) => reporters)].flatMap((each) => Object.entries(each)),
  );
  const reporter = all.get(name);
  if (reporter) return reporter;
  throw new OptionError(
    sentences(msg`There is no format "${name}".`, suggestion(name, all.keys()), msg`Use ${[...all.keys()]}.`),
  );
}
