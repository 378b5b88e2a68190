import { topicsOf } from '../audit/consult.js';
import { OptionError } from '../audit/selection.js';
import { coded } from '../messages/coded.js';
import { type Message, msg } from '../messages/message.js';
import { probeLevels } from '../probes/levels.js';
import type { Settings } from './check-options.js';
import { colorSchemes, entryOptions, LIMITS, wholeNumber } from './schema.js';

interface WrongValue {
  key: string;
  expected: Message;
  /** As JSON. Not set for a secret. */
  given?: string;
}

/** The first that the schema refuses. A key that it does not know is passed over. */
function wrongValueIn(values: object): WrongValue | undefined {
  for (const [key, value] of Object.entries(values)) {
    const option = Object.hasOwn(entryOptions, key) ? entryOptions[key] : undefined;
    if (!option || value === undefined || option.schema.safeParse(value).success) continue;
    return { key, expected: option.expected, given: option.isSecret ? undefined : String(JSON.stringify(value)) };
  }
  return undefined;
}

/** `name` is the file's. */
export function refuseWrongValues(entry: object, name: Message): void {
  const wrong = wrongValueIn(entry);
  if (!wrong) return;
  const { key, expected, given } = wrong;
  if (given === undefined) throw new OptionError(msg`In ${name}, "${key}" must be ${expected}.`);
  throw new OptionError(msg`In ${name}, "${key}" must be ${expected}, but is ${given}.`);
}

function refuseWrongOptions(options: object): void {
  const wrong = wrongValueIn(options);
  if (!wrong) return;
  const { key, expected, given } = wrong;
  if (given === undefined) throw new OptionError(msg`The option "${key}" must be ${expected}.`);
  throw new OptionError(msg`The option "${key}" must be ${expected}, but is ${given}.`);
}

// The next two word their errors without an option's key, as the value may have come from a flag.

function requireOneOf(name: string, value: string | undefined, allowed: readonly string[]): void {
  if (value !== undefined && !allowed.includes(value))
    throw new OptionError(msg`"${value}" is not a value of ${name}. Use ${allowed}.`);
}

function requireWholeNumber(name: Message, value: unknown, most: number): void {
  if (wholeNumber(1, most).safeParse(value).success) return;
  throw new OptionError(msg`The ${name} must be a whole number from 1 to ${most}, but is ${JSON.stringify(value)}.`);
}

export function refuseWrongCall({ rules, config, ...settings }: Settings): void {
  const { updateAnswers, answers, updateBaseline, baseline, shard, crawl, viewport } = settings;
  topicsOf(settings.providers ?? {});
  if (rules?.some((rule) => typeof rule !== 'string'))
    throw new OptionError('check() takes rules by their ids. Bring your own in a plugin.');
  if (updateAnswers && typeof answers !== 'string')
    throw new OptionError(coded('name-answers', 'To update the answers, name their file in the option "answers".'));
  if (updateBaseline && baseline === undefined)
    throw new OptionError(coded('name-baseline', 'To update the baseline, name its file in the option "baseline".'));
  requireOneOf('probes', settings.probes, probeLevels);
  requireOneOf('colorScheme', settings.colorScheme, colorSchemes);
  // An empty list of viewports gives none, and the schema refuses it.
  if (viewport) {
    requireWholeNumber('viewport’s width', viewport.width, LIMITS.side);
    requireWholeNumber('viewport’s height', viewport.height, LIMITS.side);
  }
  requireWholeNumber('timeout in milliseconds', settings.timeout, LIMITS.timeout);
  requireWholeNumber('concurrency', settings.concurrency, LIMITS.concurrency);
  refuseWrongOptions(settings);
  if (settings.patch && settings.verify)
    throw new OptionError('For a patch of verified fixes, call fix() with dryRun.');
  if (!shard) return;
  requireWholeNumber('number of shards', shard.count, LIMITS.shards);
  requireWholeNumber('shard', shard.index, shard.count);
  if (crawl)
    throw new OptionError(
      'A crawl can’t be split into shards, as each job would have to load every page. Give it a sitemap or a folder.',
    );
}
