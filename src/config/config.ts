import { OptionError } from '../audit/selection.js';
import { msg } from '../messages/message.js';
import { suggestion } from '../rules/spelling.js';
import type { RunOptions } from './check-options.js';
import type { CommandConfig, Config, ConfigEntry } from './define.js';
import { anyObject, entryOptions, runOptions } from './schema.js';
import { refuseWrongValues } from './validation.js';

/** What people write for a key, from ESLint, pa11y-ci and our own flags. */
const synonyms: Record<string, string> = {
  files: 'urls',
  url: 'urls',
  extends: 'preset',
  standard: 'preset',
  format: 'reports',
  output: 'reports',
  reporters: 'reports',
  actions: 'setUp',
};

const isObject = (value: unknown): value is Record<string, unknown> => anyObject.safeParse(value).success;

function checkEntry(entry: unknown, name: string): asserts entry is ConfigEntry {
  if (!isObject(entry)) throw new OptionError(msg`${name} must hold an object of settings, or a list of those.`);
  for (const key of Object.keys(entry)) {
    if (key !== '$schema' && !Object.hasOwn(entryOptions, key)) {
      const known = Object.keys(entryOptions);
      const meant = Object.hasOwn(synonyms, key)
        ? synonyms[key]
        : known.find((each) => each.toLowerCase() === key.toLowerCase().replace(/[-_]/g, ''));
      const hint = meant ? msg`Did you mean "${meant}"?` : suggestion(key, known) || msg`The keys are ${known}.`;
      throw new OptionError(msg`${name} has the unknown key "${key}". ${hint}`);
    }
    if (entry.urls && Object.hasOwn(runOptions, key) && key !== 'plugins')
      throw new OptionError(
        msg`${name} has "${key}" beside "urls", but that holds for the whole run. Move it to an entry without "urls".`,
      );
  }
  refuseWrongValues(entry, name);
}

/** A configuration as one flat list. It refuses what it does not know. */
export function entriesOf(config: Config, name = 'the configuration'): ConfigEntry[] {
  return ([config] as unknown[]).flat(10).map((entry) => {
    checkEntry(entry, name);
    return entry;
  });
}

export const definedIn = <Values extends object>(values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;

/** What holds for the whole run. Plugins, providers and headers add up, and of other values the last counts. */
export function runOptionsOf<Options extends RunOptions>(
  entries: readonly ConfigEntry[],
  given: Options,
): Options & CommandConfig {
  const all = [
    ...entries.map(
      (entry) => Object.fromEntries(Object.entries(entry).filter(([key]) => key in runOptions)) as ConfigEntry,
    ),
    given,
  ];
  return {
    ...Object.assign({}, ...all.map(definedIn)),
    plugins: [...new Set(all.flatMap(({ plugins }) => plugins ?? []))],
    providers: Object.assign({}, ...all.map(({ providers }) => providers)),
    headers: Object.assign({}, ...all.map(({ headers }) => headers)),
  };
}
