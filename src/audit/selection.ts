import { coded } from '../messages/coded.js';
import { msg, sentences } from '../messages/message.js';
import { builtInRules } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { suggestion } from '../rules/spelling.js';
import { type Level, levelOf, levels } from '../standards/wcag-levels.js';
import { checkIgnore, type Ignore } from './ignoring.js';
import { OptionError } from './option-error.js';
import { type RulePlugin, rulesOf } from './plugins.js';
import { type RuleSetting, withSetting } from './rule-settings.js';

export { OptionError };

export const presets = ['recommended', 'wcag-a', 'wcag-aa', 'wcag-aaa', 'all'] as const;
export type Preset = (typeof presets)[number];

export interface RuleSelection {
  /** `recommended` by default: WCAG 2.2 A and AA, and advice that is rarely wrong. */
  preset?: Preset;
  /** Runs these in place of the preset: ids of built-in rules, or rules from `defineRule`. */
  rules?: readonly (string | Rule)[];
  /** Ids of rules to leave out. */
  skipRules?: readonly string[];
  /** By a rule's id: `off`, `warn` or `error`, alone or with the rule's options. */
  ruleSettings?: Readonly<Record<string, RuleSetting>>;
  plugins?: readonly RulePlugin[];
  /** Each sets one rule aside on the elements that a selector matches. */
  ignores?: readonly Ignore[];
}

function appliesAt(rule: Rule, level: Level): boolean {
  return rule.criteria.some((id) => levels.indexOf(levelOf(id)) <= levels.indexOf(level));
}

export function isInPreset(rule: Rule, preset: Preset): boolean {
  if (preset === 'all') return true;
  if (preset === 'recommended') return rule.recommended;
  return !rule.isManual && appliesAt(rule, preset.slice('wcag-'.length).toUpperCase() as Level);
}

export function ruleWithId(id: string, rules: readonly Rule[] = builtInRules): Rule {
  const rule = rules.find((each) => each.id === id);
  if (rule) return rule;
  const ids = rules.map((each) => each.id);
  throw new OptionError(
    sentences(
      msg`There is no rule "${id}".`,
      suggestion(String(id), ids),
      coded('list-rules', 'The "rules" of curbcut/node lists them all.'),
    ),
  );
}

/** `extras` are on whatever the preset, as a plugin's rules are. */
export function selectRules(selection: RuleSelection, extras: readonly Rule[] = []): Rule[] {
  const { preset = 'recommended', rules, skipRules = [], ruleSettings = {}, plugins = [], ignores = [] } = selection;
  if (!presets.includes(preset)) throw new OptionError(msg`There is no preset "${preset}". Use ${presets}.`);
  if (!Array.isArray(rules ?? []) || !Array.isArray(skipRules)) {
    throw new OptionError('The options "rules" and "skipRules" take arrays of rule ids.');
  }
  if (!Array.isArray(plugins) || !Array.isArray(ignores))
    throw new OptionError('The options "plugins" and "ignores" take arrays.');
  const added = [...extras, ...plugins.flatMap(rulesOf)];
  const known = [...new Set([...builtInRules, ...added, ...(rules ?? []).filter((rule) => typeof rule !== 'string')])];
  const named = rules && new Set(rules.map((rule) => (typeof rule === 'string' ? ruleWithId(rule, known) : rule)));
  for (const ignore of ignores) checkIgnore(ignore);
  for (const id of [...skipRules, ...Object.keys(ruleSettings), ...ignores.map(({ rule }) => rule)])
    ruleWithId(id, known);

  return known.flatMap((rule) => {
    const setting = ruleSettings[rule.id];
    const configured = setting === undefined ? rule : withSetting(rule, setting);
    const isOn = named?.has(rule) ?? (setting ? configured : added.includes(rule) || isInPreset(rule, preset));
    if (!isOn || skipRules.includes(rule.id)) return [];
    const own = ignores.filter((ignore) => ignore.rule === rule.id);
    return own.length > 0 ? { ...(configured ?? rule), ignores: own } : (configured ?? rule);
  });
}
