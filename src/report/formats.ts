import { OptionError } from '../audit/selection.js';
import { suggestion } from '../rules/spelling.js';
import type { Plugin } from '../site/define.js';
import type { Reporter } from '../site/reporter.js';
import { pretty } from './pretty.js';
import { printableJson } from './printable.js';

export const formats = {
  pretty: { extension: '.txt', write: pretty },
  json: { extension: '.json', write: printableJson },
} satisfies Record<string, Reporter>;

export type Format = keyof typeof formats;

/** A plugin's format takes the place of a built-in one with its name. */
export function reporterOf(name: string, plugins: readonly Plugin[] = []): Reporter {
  const all = new Map<string, Reporter>(
    [formats, ...plugins.map(({ reporters = {} }) => reporters)].flatMap((each) => Object.entries(each)),
  );
  const reporter = all.get(name);
  if (reporter) return reporter;
  throw new OptionError(
    `There is no format "${name}".${suggestion(name, all.keys())} Use ${[...all.keys()].join(', ')}.`,
  );
}
