// How the entries of a configuration and the options of a call come together.
import { partsOf, type RuleSetting } from '../../audit/rule-settings.js';
import { isInPreset, OptionError, type RuleSelection, selectRules } from '../../audit/selection.js';
import type { CheckOptions } from '../../config/check-options.js';
import type { Config, ConfigEntry } from '../../config/define.js';
import { pageOptionsOf } from '../../config/page-options.js';
import { builtInRules } from '../../rules/index.js';
import type { GateOptions } from '../verdict.js';
import { warn } from '../warnings.js';
import type { ProjectOptions, Use } from './project.js';

type Options = RuleSelection & GateOptions & ProjectOptions;

export const NO_CONFIG = 'The option "config" is true, but no curbcut.config.* was found.';

export const flatEntriesOf = (config: Config): ConfigEntry[] => ([config] as unknown[]).flat(10) as ConfigEntry[];

export function lastIn<Key extends keyof ConfigEntry>(entries: readonly ConfigEntry[], key: Key): ConfigEntry[Key] {
  return entries.findLast((entry) => entry[key] !== undefined)?.[key];
}

/** The call's options, with all that the entries say of rules beneath them. */
export function withWholeConfig<Given extends Options>(given: Given, entries: readonly ConfigEntry[]): Given {
  const plugins = [...new Set([...entries, given].flatMap((each) => each.plugins ?? []))];
  const { selection } = pageOptionsOf(entries, { ...given, plugins } as CheckOptions);
  // A test that can't fail would say nothing, so "never" is for the command alone.
  const failOn = given.failOn ?? (lastIn(entries, 'failOn') === 'warning' ? 'warning' : 'error');
  return { ...given, ...selection, failOn, baseline: given.baseline ?? lastIn(entries, 'baseline') };
}

/** The call's options, with what in the entries can only take findings away. What the call says of a rule stands. */
function withLeniency<Given extends Options>(given: Given, entries: readonly ConfigEntry[]): Given {
  const { preset, ruleSettings: configured = {}, ignores = [] } = pageOptionsOf(entries, {}).selection;
  const running = selectRules(given).map(({ id }) => id);
  const leftOut = given.preset || !preset ? [] : builtInRules.filter((rule) => !isInPreset(rule, preset));
  const lowered: Record<string, RuleSetting> = {};
  for (const id of running) {
    const setting = configured[id] ?? (leftOut.some((rule) => rule.id === id) ? 'off' : 'error');
    const [level] = partsOf(setting);
    if (level === 'warn' || (level === 'off' && !given.rules)) lowered[id] = level;
  }
  return {
    ...given,
    ruleSettings: { ...lowered, ...given.ruleSettings },
    ignores: [...ignores.filter(({ rule }) => running.includes(rule)), ...(given.ignores ?? [])],
    baseline: given.baseline ?? lastIn(entries, 'baseline'),
  };
}

/**
 * For a call that has not asked for the configuration. A test that passes without it must pass with it: so a fault in
 * the file is only a warning, and `.not` takes nothing from it.
 */
export function withUnaskedConfig<Given extends Options>(
  given: Given,
  { project, testPath, isNot }: Use,
  applies: (entry: ConfigEntry) => boolean,
): Given {
  if (given.config === false || isNot) return given;
  // A fault in the call itself is an error.
  selectRules(given);
  try {
    const entries = project?.readConfig(undefined, testPath)?.entries.filter(applies);
    if (!entries) return given;
    const options = withLeniency(given, entries);
    selectRules(options);
    return options;
  } catch (error) {
    warn(`toBeAccessible() goes on without the configuration. ${(error as Error).message}`);
    return given;
  }
}

export function refuseWrongProjectOptions({ config, baseline }: ProjectOptions): void {
  if (baseline !== undefined && baseline !== false && (typeof baseline !== 'string' || baseline === ''))
    throw new OptionError('The option "baseline" takes the path of a file, or false.');
  if (config === '' || !['undefined', 'boolean', 'string', 'object'].includes(typeof config))
    throw new OptionError('The option "config" takes true, false, a configuration or the path of its file.');
}
