import { createRequire } from 'node:module';
import { english } from '../locale/translator.js';
import { builtInRules } from '../rules/index.js';
import { causesOf } from '../site/causes.js';
import type { Report, RuleHelp } from '../site/report.js';
import type { ReportContext } from '../site/reporter.js';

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
