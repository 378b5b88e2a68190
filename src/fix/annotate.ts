import type { Finding } from '../audit/finding.js';
import { messageIn, reword, worded } from '../messages/fields.js';
import { withPartsReplaced } from '../messages/message.js';
import { colourAdvice } from '../rules/colour/contrast-verdicts.js';
import type { SourceFiles } from '../source/source-files.js';
import type { PageTrace } from '../source/traced.js';
import { caseKeyOf, type Plan } from './plan/plan.js';
import { planFixes } from './plan/planner.js';
import type { Mended } from './verify/mending.js';
import { type PageLoad, statusOf } from './verify/regressions.js';
import { diffOf } from './write/diffs.js';

const fixOf = ({ description, isSafe }: Plan, verified: boolean, diff: string): Finding['fix'] => ({
  ...worded('description', description),
  safe: isSafe,
  verified,
  diff,
});

/** A rule advises the nearest colour for one element, and a plan writes one that suits all that share it. The plan's counts. */
function adviseColourOf({ newColour }: Plan, finding: Finding): void {
  if (!newColour) return;
  const advice = colourAdvice(newColour.name ?? newColour.text, newColour.isBackground);
  const message = withPartsReplaced(messageIn(finding, 'message'), (part) =>
    part.code === 'colour-advice' ? advice : part,
  );
  reword(finding, 'message', message);
  finding.colour = newColour.text;
}

/** Gives each finding its fix, or the reason for having none. Without `outcome`, no fix has been tried. */
export function annotate(
  files: SourceFiles,
  traces: readonly (PageTrace | undefined)[],
  outcome?: Pick<Mended<PageLoad>, 'verified' | 'dropped'>,
): Plan[] {
  const { plans, refusals } = planFixes(files, traces, { takesSuggestions: true });
  const proposed = new Map(plans.flatMap((plan) => plan.cases.map(({ traced }) => [traced, plan] as const)));
  for (const [page, trace] of traces.entries()) {
    const diffs = new Map<Plan, string>();
    for (const traced of trace?.cases ?? []) {
      const { finding } = traced;
      if (!finding) continue;
      const key = caseKeyOf({ page, traced });
      const [verified, dropped] = [outcome?.verified.get(key), outcome?.dropped.get(key)];
      const plan = verified ?? (dropped ? undefined : proposed.get(traced));
      const reason = dropped ?? refusals.get(traced) ?? traced.trouble;
      if (!plan && reason) {
        reword(finding, 'noFix', reason.message);
        finding.noFixCode = reason.code;
      }
      if (!plan) continue;
      if (!diffs.has(plan))
        diffs.set(plan, diffOf([...plan.edits, ...plan.links.filter(({ file }) => trace?.files.has(file.facts.id))]));
      finding.fix = fixOf(plan, Boolean(verified), diffs.get(plan) as string);
      adviseColourOf(plan, finding);
    }
  }
  return plans;
}

/** For each page, the findings that only showed once another was fixed, and were then fixed too. */
export function uncoveredIn(
  traces: readonly (PageTrace | undefined)[],
  verified: Mended<PageLoad>['verified'],
): Finding[][] {
  const known = traces.map((trace) => new Set(trace?.cases.map(({ identity }) => identity)));
  const uncovered = traces.map((): Finding[] => []);
  for (const plan of new Set(verified.values())) {
    for (const { page, traced } of plan.cases) {
      const { finding, identity } = traced;
      if (finding && !known[page]?.has(identity) && verified.get(caseKeyOf({ page, traced })) === plan)
        uncovered[page]?.push({ ...finding, fix: fixOf(plan, true, diffOf(plan.edits)) });
    }
  }
  return uncovered;
}

/** The findings of a page's first load that its last load could not test. They are still to be mended. */
export function unseenIn(
  page: number,
  first: PageLoad,
  { results, verified }: Pick<Mended<PageLoad>, 'results' | 'verified'>,
): Finding[] {
  return (first.trace?.cases ?? []).flatMap((traced) => {
    if (!traced.finding || traced.isMasked || verified.has(caseKeyOf({ page, traced }))) return [];
    const { fix, ...finding } = traced.finding;
    return statusOf(traced, first, results[page] as PageLoad) === 'unseen' ? finding : [];
  });
}
