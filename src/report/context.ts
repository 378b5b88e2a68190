import { createRequire } from 'node:module';
import type { ReportContext } from '../config/reporter.js';
import { english } from '../messages/translator.js';
import { causesOf } from '../results/causes.js';
import type { Report, RuleHelp } from '../results/report.js';
import { builtInRules } from '../rules/index.js';

export type ContextOptions = Partial<Pick<ReportContext, 't' | 'colour' | 'detail'>>;

export function contextOf(
  report: Report,
  { t = english, colour = false, detail = 'normal' }: ContextOptions = {},
): ReportContext {
  const rules = new Map<string, RuleHelp>(
    [...builtInRules, ...(report.pluginRules ?? [])].map((rule) => [rule.id, rule]),
  );
  function helpOf(id: string): RuleHelp {
    const { summary = id, why = '', criteria = [], techniques = [], act = [] } = rules.get(id) ?? {};
    return { id, summary: t.text(summary), why: t.text(why), criteria, techniques, act };
  }
  const { version } = createRequire(import.meta.url)('curbcut/package.json');
  return { t, colour, detail, causes: causesOf(report.pages), helpOf, version };
}
