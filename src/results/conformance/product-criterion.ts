import { groupBy } from '../../audit/grouping.js';
import { worded } from '../../messages/fields.js';
import type { Criterion } from '../../standards/wcag.js';
import { everyCriterion } from '../../standards/wcag-versions.js';
import { causesOf } from '../causes.js';
import { type Evidence, lacksPages } from './examined-page.js';
import { titleOf } from './page-names.js';
import { decidingRules, type PageVerdict } from './page-verdicts.js';
import { judges, type ProductCriterion, type Term } from './product-report.js';
import { remarksOn } from './remarks.js';
import { clauseOf, type ProductScope } from './standards.js';

type Counts = ProductCriterion['pages'];

const WORST_FIRST = ['failed', 'open', 'passed', 'inapplicable'] as const;

/** A page that was checked twice counts once, with the worse of its outcomes. */
function countPages(verdicts: readonly PageVerdict[]): Counts {
  const counts = { failed: 0, open: 0, passed: 0, inapplicable: 0 };
  for (const ofPage of groupBy(verdicts, ({ page }) => titleOf(page))) {
    const worst = WORST_FIRST.find((outcome) => ofPage.some((verdict) => verdict.outcome === outcome));
    counts[worst as keyof Counts]++;
  }
  return counts;
}

/** A VPAT has "Does Not Support" for a failure in the majority of a product's functionality. Pages stand for that here. */
function termOf({ failed, open, passed }: Counts, lacksPages: boolean): Term {
  if (failed > 0) return failed > open + passed ? 'does-not-support' : 'partially-supports';
  if (open > 0 || lacksPages) return 'not-evaluated';
  return passed > 0 ? 'supports' : 'not-applicable';
}

const OUTCOME_BEHIND: Record<Term, PageVerdict['outcome'] | undefined> = {
  'does-not-support': 'failed',
  'partially-supports': 'failed',
  'not-evaluated': undefined,
  supports: 'passed',
  'not-applicable': 'inapplicable',
};

/** Joins the verdicts of the pages into one row of the report. */
export function productCriterionOf(
  id: string,
  verdicts: PageVerdict[],
  evidence: Evidence,
  scope: ProductScope,
): ProductCriterion {
  const { title, level } = everyCriterion.get(id) as Criterion;
  const pages = countPages(verdicts);
  const isShort = lacksPages(evidence);
  const term = termOf(pages, isShort);
  // "Supports" also rests on whoever found that the criterion does not apply to the other pages.
  const deciding = verdicts.filter(
    ({ outcome, answer }) => outcome === OUTCOME_BEHIND[term] || (term === 'supports' && answer),
  );
  const decidedBy = judges.filter((judge) => deciding.some((verdict) => verdict.decidedBy.includes(judge)));
  const causes = causesOf(verdicts.map(({ page, failures }) => ({ ...page, findings: failures })));
  const hasRules = decidingRules(id, evidence, scope).length > 0;
  const remarks = remarksOn({
    id,
    term,
    pages,
    verdicts,
    causes,
    lacksPages: isShort,
    hasRules,
    pluginRules: evidence.pluginRules,
  });
  return {
    id,
    clause: clauseOf(scope.standard, id),
    title,
    level,
    term,
    decidedBy,
    pages,
    remarks: remarks.map((remark) => worded('message', remark)),
    causes: causes.map(({ places, ...cause }) => cause),
  };
}
