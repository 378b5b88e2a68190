// The one schema of Curbcut's options, for configuration files, calls and flags alike.
import * as z from 'zod/mini';
import { stepActions } from '../audit/steps.js';
import { type Message, msg } from '../messages/message.js';
import { locales } from '../messages/translator.js';
import { probeLevels } from '../probes/levels.js';
import type { RunOptions } from './check-options.js';
import type { CommandConfig, PageConfig } from './define.js';

export const colorSchemes = ['light', 'dark'] as const;

export interface Option {
  schema: z.ZodMiniType;
  /** What its value must be, in words that follow "must be". */
  expected: Message;
  /** Its value is never repeated in a message. */
  isSecret?: boolean;
}

const option = (expected: Message, schema: z.ZodMiniType): Option => ({ schema, expected });
const secret = (plain: Option): Option => ({ ...plain, isSecret: true });

const LARGEST = 2 ** 31 - 1;
export const LIMITS = { side: 10_000, timeout: LARGEST, concurrency: 64, shards: 10_000 };

export const wholeNumber = (least: number, most: number): z.ZodMiniType => z.int().check(z.gte(least), z.lte(most));
export const anyObject = z.looseObject({});
const someText = z.string().check(z.minLength(1));
const isWebAddress = (value: string | URL): boolean => /^https?:/.test(String(value)) && URL.canParse(String(value));

const oneOf = (values: readonly string[]): Option => option(msg`one of ${values}`, z.enum(values));
const between = (least: number, most = LARGEST): Option =>
  option(msg`a whole number from ${least} to ${most}`, wholeNumber(least, most));
const listOf = (items: Message, item: z.ZodMiniType, least = 0): Option =>
  option(msg`a list of ${items}`, z.array(item).check(z.minLength(least)));

const text = option('a string', someText);
const flag = option('true or false', z.boolean());
const someFunction = z.custom((value) => typeof value === 'function');
const callback = option('a function', someFunction);
const pathOrObject = option('a path or an object', z.union([someText, anyObject]));
const strings = option('an object of strings', z.catchall(z.object({}), z.string()));
const patterns = listOf('globs or regular expressions', z.union([someText, z.instanceof(RegExp)]));
const viewport = z.object({ width: wholeNumber(1, LIMITS.side), height: wholeNumber(1, LIMITS.side) });

const optionalText = z.optional(z.string());
const stepFields = { selector: optionalText, role: optionalText, name: optionalText, value: optionalText };
const step = z.strictObject({ action: z.enum(stepActions), ...stepFields }).check(
  z.refine(({ action, selector, role, name, value }) => {
    const needsValue = /^(press|fill|select|goto)$/.test(action);
    const needsElement = /^(click|hover|fill|select)$/.test(action);
    return (!needsValue || value !== undefined) && (!needsElement || Boolean(selector || role || name));
  }),
);
const steps = z.array(step).check(z.minLength(1));
const namedState = z
  .strictObject({ name: someText, steps: z.optional(steps), setUp: z.optional(someFunction) })
  .check(z.refine((state) => Boolean(state.steps ?? state.setUp)));
const states = z.union([z.array(namedState), z.catchall(z.object({}), z.union([steps, someFunction]))]);

/** These may differ from page to page. */
const pageOptions: Record<keyof PageConfig, Option> = {
  preset: text,
  rules: option('an object such as { "image-name": "warn" }', anyObject),
  ignores: listOf('{ rule, selector, reason }', anyObject),
  probes: oneOf(probeLevels),
  viewports: option('a list of { width, height }, each from 1 to 10000', z.array(viewport).check(z.minLength(1))),
  colorSchemes: listOf('"light" and "dark"', z.enum(colorSchemes), 1),
  setUp: callback,
  // A step may hold a password.
  states: secret(
    option(
      msg`a list of { name, steps } or { name, setUp }, where a step has an action (${stepActions}), an element (selector, role or name) if it acts on one, and a value if it enters one`,
      states,
    ),
  ),
  maxStates: between(0),
  depth: between(0),
  allowRequests: patterns,
};

/** These hold for a whole run. */
export const runOptions: Record<keyof (RunOptions & CommandConfig), Option> = {
  targets: listOf('strings', someText),
  plugins: listOf('plugins', anyObject),
  providers: option('an object', anyObject),
  driver: text,
  crawl: flag,
  maxPages: between(1),
  include: patterns,
  exclude: patterns,
  robots: flag,
  sitemapOrigin: option(
    'a URL such as http://localhost:3000',
    z.union([z.string(), z.instanceof(URL)]).check(z.refine(isWebAddress)),
  ),
  storageState: secret(pathOrObject),
  headers: secret(strings),
  basicAuth: secret(option('{ username, password }', z.object({ username: z.string(), password: z.string() }))),
  signIn: callback,
  root: text,
  build: text,
  answers: pathOrObject,
  baseline: text,
  cache: flag,
  cacheLocation: text,
  offline: flag,
  timeout: between(1, LIMITS.timeout),
  concurrency: between(1, LIMITS.concurrency),
  browserPath: text,
  locale: oneOf(locales),
  reports: strings,
  failOn: oneOf(['error', 'warning', 'never']),
  maxWarnings: between(0),
  requireComplete: flag,
};

/** The keys of an entry in a configuration. */
export const entryOptions: Record<string, Option> = { name: text, urls: patterns, ...pageOptions, ...runOptions };
