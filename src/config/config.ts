import { OptionError } from '../audit/selection.js';
import { locales } from '../messages/translator.js';
import { probeLevels } from '../probes/levels.js';
import { suggestion } from '../rules/spelling.js';
import type { RunOptions } from './check-options.js';
import type { CommandConfig, Config, ConfigEntry, PageConfig } from './define.js';

/** What a value must be, in words, or nothing if it is that. */
type Expectation = (value: unknown) => string | undefined;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const expecting =
  (words: string, test: (value: unknown) => boolean): Expectation =>
  (value) =>
    test(value) ? undefined : words;
const oneOf = (...values: readonly string[]): Expectation =>
  expecting(`one of ${values.join(', ')}`, (value) => values.includes(value as string));
const listOf = (words: string, test: (value: unknown) => boolean, least = 0): Expectation =>
  expecting(`a list of ${words}`, (value) => Array.isArray(value) && value.length >= least && value.every(test));
const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isWhole = (value: unknown, least: number, most: number): boolean =>
  Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
const between = (least: number, most = 2 ** 31 - 1): Expectation =>
  expecting(`a whole number from ${least} to ${most}`, (value) => isWhole(value, least, most));

const text = expecting('a string', isText);
const flag = expecting('true or false', (value) => typeof value === 'boolean');
const object = expecting('an object', isObject);
const callback = expecting('a function', (value) => typeof value === 'function');
const pathOrObject = expecting('a path or an object', (value) => isText(value) || isObject(value));
const strings = expecting(
  'an object of strings',
  (value) => isObject(value) && Object.values(value).every((each) => typeof each === 'string'),
);
const patterns = listOf('globs or regular expressions', (value) => isText(value) || value instanceof RegExp);

const pageKeys: Record<keyof PageConfig, Expectation> = {
  preset: text,
  rules: expecting('an object such as { "image-name": "warn" }', isObject),
  ignores: listOf('{ rule, selector, reason }', isObject),
  probes: oneOf(...probeLevels),
  viewports: listOf(
    '{ width, height }, each from 1 to 10000',
    (value) => isObject(value) && [value.width, value.height].every((size) => isWhole(size, 1, 10_000)),
    1,
  ),
  colorSchemes: listOf('"light" and "dark"', (value) => value === 'light' || value === 'dark', 1),
  setUp: callback,
};

const runKeys: Record<keyof (RunOptions & CommandConfig), Expectation> = {
  targets: listOf('strings', isText),
  plugins: listOf('plugins', isObject),
  providers: object,
  driver: text,
  crawl: flag,
  maxPages: between(1),
  include: patterns,
  exclude: patterns,
  robots: flag,
  sitemapOrigin: expecting(
    'a URL such as http://localhost:3000',
    (value) => /^https?:/.test(String(value)) && URL.canParse(String(value)),
  ),
  storageState: pathOrObject,
  headers: strings,
  basicAuth: expecting(
    '{ username, password }',
    (value) => isObject(value) && typeof value.username === 'string' && typeof value.password === 'string',
  ),
  signIn: callback,
  root: text,
  answers: pathOrObject,
  baseline: text,
  offline: flag,
  timeout: between(1),
  concurrency: between(1, 64),
  browserPath: text,
  locale: oneOf(...locales),
  reports: strings,
  failOn: oneOf('error', 'warning', 'never'),
  maxWarnings: between(0),
  requireComplete: flag,
};

const expectations: Record<string, Expectation> = { name: text, urls: patterns, ...pageKeys, ...runKeys };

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

/** `label` names a key in an error. */
export function checkValues(values: object, label: (key: string) => string): void {
  for (const [key, value] of Object.entries(values)) {
    const expected = value === undefined ? undefined : expectations[key]?.(value);
    if (!expected) continue;
    const isSecret = /headers|basicAuth|storageState/.test(key);
    throw new OptionError(`${label(key)} must be ${expected}${isSecret ? '' : `, but is ${JSON.stringify(value)}`}.`);
  }
}

function checkEntry(entry: unknown, name: string): asserts entry is ConfigEntry {
  if (!isObject(entry)) throw new OptionError(`${name} must hold an object of settings, or a list of those.`);
  for (const key of Object.keys(entry)) {
    if (key !== '$schema' && !Object.hasOwn(expectations, key)) {
      const known = Object.keys(expectations);
      const meant = Object.hasOwn(synonyms, key)
        ? synonyms[key]
        : known.find((each) => each.toLowerCase() === key.toLowerCase().replace(/[-_]/g, ''));
      const hint = meant ? ` Did you mean "${meant}"?` : suggestion(key, known) || ` The keys are ${known.join(', ')}.`;
      throw new OptionError(`${name} has the unknown key "${key}".${hint}`);
    }
    if (entry.urls && Object.hasOwn(runKeys, key) && key !== 'plugins')
      throw new OptionError(
        `${name} has "${key}" beside "urls", but that holds for the whole run. Move it to an entry without "urls".`,
      );
  }
  checkValues(entry, (key) => `In ${name}, "${key}"`);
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
      (entry) => Object.fromEntries(Object.entries(entry).filter(([key]) => key in runKeys)) as ConfigEntry,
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
