import { msg } from '../messages/message.js';
import type { Providers } from '../page/inquiries.js';
import type { Rule } from '../rules/rule.js';
import { OptionError } from './option-error.js';

/** What of a plugin works in any DOM. */
export interface RulePlugin {
  /** Its rules are known as `name/id`. */
  name: string;
  /** They are on wherever the plugin is listed. */
  rules?: readonly Rule[];
  providers?: Providers;
}

const prefixed = new WeakMap<RulePlugin, Rule[]>();

export function checkPlugin(plugin: RulePlugin): void {
  if (typeof plugin?.name !== 'string' || !/^[\w@][\w./-]*$/.test(plugin.name))
    throw new OptionError('A plugin is an object from definePlugin(), with a "name" such as "acme".');
  const { rules = [] } = plugin;
  if (!Array.isArray(rules) || rules.some((rule) => typeof rule?.id !== 'string' || !rule.needs))
    throw new OptionError(msg`The "rules" of the plugin "${plugin.name}" must be an array of rules from defineRule().`);
}

export function rulesOf(plugin: RulePlugin): Rule[] {
  if (!prefixed.has(plugin)) {
    checkPlugin(plugin);
    prefixed.set(plugin, plugin.rules?.map((rule) => ({ ...rule, id: `${plugin.name}/${rule.id}` })) ?? []);
  }
  return prefixed.get(plugin) as Rule[];
}

/** Those that are given by themselves come before a plugin's. */
export const providersWith = (options: { plugins?: readonly RulePlugin[]; providers?: Providers }): Providers =>
  Object.assign({}, ...(options.plugins ?? []).map((plugin) => plugin?.providers), options.providers);
