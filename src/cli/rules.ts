import picocolors from 'picocolors';
import { rulesOf } from '../audit/plugins.js';
import { isInPreset, type Preset, presets } from '../audit/selection.js';
import { columnsOf, paddedTo } from '../messages/width.js';
import { printableJson } from '../report/printable.js';
import { builtInRules } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { type ConfigFlags, configurationOf } from './configuration.js';
import { EXIT, print, t, takesColour } from './terminal.js';

export function describeRule(rule: Rule) {
  const { id, summary, why, criteria, techniques, act, needs, asks, options, examples } = rule;
  const severity = criteria.length > 0 ? 'error' : 'warning';
  const inPresets = presets.filter((preset) => !builtInRules.includes(rule) || isInPreset(rule, preset));
  return {
    id,
    summary: t.text(summary),
    why: t.text(why),
    severity,
    criteria,
    techniques,
    act,
    presets: inPresets,
    needs,
    asks,
    options,
    examples,
  };
}

export async function pluginRulesOf(flags: ConfigFlags): Promise<Rule[]> {
  return (await configurationOf(flags)).shared.plugins?.flatMap(rulesOf) ?? [];
}

export async function runRules(flags: ConfigFlags & { format: 'pretty' | 'json'; preset: Preset }): Promise<number> {
  const { format, preset } = flags;
  const rules = builtInRules.filter((rule) => isInPreset(rule, preset)).concat(await pluginRulesOf(flags));
  const { bold, dim } = picocolors.createColors(takesColour(process.stdout));
  const rows = rules.map(({ id, criteria, summary }) => ({
    id,
    basis: criteria.join(' ') || t('advice'),
    summary: t.text(summary),
  }));
  const widthOf = (column: 'id' | 'basis'): number => Math.max(...rows.map((row) => columnsOf(row[column])));
  const lines = rows.map(
    ({ id, basis, summary }) =>
      `${bold(paddedTo(widthOf('id'), id))}  ${dim(paddedTo(widthOf('basis'), basis))}  ${summary}\n`,
  );
  await print(format === 'json' ? printableJson(rules.map(describeRule)) : lines.join(''));
  return EXIT.clean;
}
