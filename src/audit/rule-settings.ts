import { msg, sentences } from '../messages/message.js';
import type { Rule, RuleOptions } from '../rules/rule.js';
import { suggestion } from '../rules/spelling.js';
import { OptionError } from './option-error.js';

const levels = ['off', 'warn', 'error'] as const;
export type RuleLevel = (typeof levels)[number];
export type RuleSetting = RuleLevel | readonly [RuleLevel, RuleOptions?];

export const partsOf = (setting: RuleSetting): readonly [RuleLevel, RuleOptions?] =>
  Array.isArray(setting) ? (setting as [RuleLevel]) : [setting as RuleLevel];

const typeOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value);

/** The rule as it is configured, or nothing if it is off. */
export function withSetting(rule: Rule, setting: RuleSetting): Rule | undefined {
  const [level, options = {}] = partsOf(setting);
  if (!levels.includes(level)) {
    const hint = suggestion(String(level).replace(/ing$/, ''), levels);
    throw new OptionError(
      sentences(msg`The rule "${rule.id}" is set to ${JSON.stringify(level)}.`, hint, 'Use off, warn, error.'),
    );
  }
  if (typeOf(options) !== 'object') throw new OptionError(msg`The options of the rule "${rule.id}" must be an object.`);
  for (const [name, value] of Object.entries(options ?? {})) {
    const known = Object.keys(rule.options);
    if (!known.includes(name))
      throw new OptionError(sentences(msg`The rule "${rule.id}" has no option "${name}".`, suggestion(name, known)));
    const type = typeOf(rule.options[name]);
    if (typeOf(value) !== type)
      throw new OptionError(msg`The option "${name}" of the rule "${rule.id}" must be a ${type}.`);
  }
  if (level === 'off') return undefined;
  return { ...rule, severity: level === 'warn' ? 'warning' : 'error', options: { ...rule.options, ...options } };
}
