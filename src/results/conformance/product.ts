import { createRequire } from 'node:module';
import { basename, dirname, resolve, sep } from 'node:path';
import type { Answers } from '../../audit/answers.js';
import { groupBy } from '../../audit/grouping.js';
import { refuseUnknownOptions } from '../../audit/option-names.js';
import { OptionError } from '../../audit/selection.js';
import { type CheckOptions, loadSettings } from '../../config/check-options.js';
import { USUAL_VARIANT } from '../../config/variant-names.js';
import { worded } from '../../messages/fields.js';
import { everyCriterion } from '../../standards/wcag-versions.js';
import { loadAnswers, noteQuestions, type OpenQuestion, openQuestionsOf, pageNameOf } from '../answers-file.js';
import { fingerprintOf, pageOptions } from './conformance.js';
import { gatherEvidence, type Sources } from './evidence.js';
import { type Evidence, type ExaminedPage, isChecked } from './examined-page.js';
import { methodsOf } from './methods.js';
import { notSeenIn } from './not-seen.js';
import { titleOf } from './page-names.js';
import { judgeOnPages, type PageVerdict } from './page-verdicts.js';
import { productCriterionOf } from './product-criterion.js';
import { type CheckedPageEntry, type Product, type ProductReport, type Term, terms } from './product-report.js';
import { clauseOf, type ProductScope, type ProductScopeOptions, productScopeOf } from './standards.js';

export const runOptions = [
  ...pageOptions,
  'config',
  'plugins',
  'crawl',
  'maxPages',
  'include',
  'exclude',
  'robots',
  'sitemapOrigin',
  'concurrency',
  'viewports',
  'colorSchemes',
  'skipRules',
  'browser',
  'fetch',
  'onProgress',
] as const;

export interface AboutProduct {
  /** Its name is the site's host or folder by default. */
  product?: Partial<Product>;
  /** When the pages of stored reports were checked, as those do not tell it. */
  checkedAt?: Date;
}

export type ProductOptions = ProductScopeOptions & AboutProduct & Pick<CheckOptions, (typeof runOptions)[number]>;

const PRODUCT_FIELDS = ['name', 'version', 'author', 'contact'];

function refuseWrongCall(sources: Sources, options: ProductOptions): void {
  if ([sources ?? []].flat().length === 0)
    throw new OptionError('productConformance() takes one or more targets or reports.');
  if (typeof options !== 'object' || options === null)
    throw new OptionError('productConformance() takes its options as an object.');
  const own = ['standard', 'level', 'criterion', 'wcag', 'product', 'checkedAt'];
  refuseUnknownOptions('productConformance', options, [...own, ...runOptions]);
  const { product = {}, checkedAt } = options;
  const isField = ([key, value]: [string, unknown]): boolean =>
    PRODUCT_FIELDS.includes(key) && typeof (value ?? '') === 'string';
  if (typeof product !== 'object' || product === null || !Object.entries(product).every(isField))
    throw new OptionError('The option "product" takes a name, a version, an author and a contact, as strings.');
  if (checkedAt !== undefined && !(checkedAt instanceof Date && Number.isFinite(checkedAt.getTime())))
    throw new OptionError('The option "checkedAt" takes a Date.');
}

/** The day on this computer's calendar. */
const dayOf = (time: Date): string =>
  new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** The hosts of the pages, or else the folder that holds all their files. */
function defaultNameOf(pages: readonly ExaminedPage[]): string {
  const hosts = new Set(pages.flatMap(({ url }) => (URL.canParse(url) && new URL(url).host) || []));
  if (hosts.size > 0) return [...hosts].join(', ');
  const files = pages.flatMap(({ file }) => (file === undefined ? [] : resolve(file)));
  if (files.length === 0) return (pages[0] as ExaminedPage).url;
  let folder = dirname(files[0] as string);
  while (folder !== dirname(folder) && !files.every((file) => file.startsWith(folder + sep))) folder = dirname(folder);
  return basename(folder) || folder;
}

function entryOf(checks: ExaminedPage[], failed: string[]): CheckedPageEntry {
  const { url, redirectedTo } = checks[0] as ExaminedPage;
  const states = new Map(checks.flatMap((page) => page.states ?? []).map((state) => [state.name, state]));
  return {
    name: titleOf(checks[0] as ExaminedPage),
    url,
    ...(redirectedTo && { redirectedTo }),
    states: [...states.values()],
    variants: [...new Set(checks.flatMap(({ variants = [USUAL_VARIANT] }) => variants))],
    failed,
    ...(checks.some(({ incomplete }) => incomplete) && { incomplete: true }),
  };
}

function pagesOf(evidence: Evidence, scope: ProductScope, verdicts: Map<string, PageVerdict[]>): CheckedPageEntry[] {
  const failing = [...verdicts].map(([id, ofPages]) => {
    const failed = ofPages.filter(({ outcome }) => outcome === 'failed');
    // An answer for all pages does not say which of them have the barrier.
    const placed = failed.filter(({ failures, answer }) => failures.length > 0 || answer?.page);
    return { clause: clauseOf(scope.standard, id), titles: new Set(placed.map(({ page }) => titleOf(page))) };
  });
  return groupBy(evidence.pages.filter(isChecked), titleOf).map((checks) => {
    const title = titleOf(checks[0] as ExaminedPage);
    return entryOf(
      checks,
      failing.filter(({ titles }) => titles.has(title)).map(({ clause }) => clause),
    );
  });
}

export function productReportOf(
  evidence: Evidence,
  scope: ProductScope,
  answers: Answers,
  { product, checkedAt }: AboutProduct = {},
): ProductReport {
  const verdicts = new Map(scope.criteria.map((id) => [id, judgeOnPages(id, evidence, scope, answers)]));
  const allVerdicts = [...verdicts.values()].flat();
  const criteria = [...verdicts]
    .map(([id, ofPages]) => productCriterionOf(id, ofPages, evidence, scope))
    .sort((one, other) => terms.indexOf(one.term) - terms.indexOf(other.term));
  const countOf = (term: Term): number => criteria.filter((each) => each.term === term).length;
  const totals = Object.fromEntries(terms.map((term) => [term, countOf(term)])) as Record<Term, number>;
  const draft = totals['not-evaluated'] > 0;
  const hasFailed = totals['does-not-support'] + totals['partially-supports'] > 0;
  const date = dayOf(new Date());
  const isFresh = evidence.pages.every(({ isStored }) => !isStored);
  const checkedOn = isFresh ? date : checkedAt && dayOf(checkedAt);
  const { version } = createRequire(import.meta.url)('curbcut/package.json');
  return {
    formatVersion: 1,
    kind: 'product',
    product: { ...product, name: product?.name || defaultNameOf(evidence.pages) },
    standard: scope.standard,
    asked: scope.asked,
    date,
    ...(checkedOn && { checkedOn }),
    curbcutVersion: version,
    draft,
    outcome: hasFailed ? 'failed' : draft ? 'cantTell' : 'passed',
    totals,
    criteria,
    pages: pagesOf(evidence, scope, verdicts),
    notSeen: notSeenIn(evidence, allVerdicts),
    methods: methodsOf(evidence, allVerdicts, version).map((method) => worded('message', method)),
  };
}

const BY_HAND = 'The rules did not test all of this criterion on this page, so check all of it.';

/** A criterion's question is asked once for all pages, and once more for each page on which its rules left a gap. */
function openQuestionsIn(evidence: Evidence, scope: ProductScope, answers: Answers): OpenQuestion[] {
  return scope.criteria.flatMap((id) =>
    judgeOnPages(id, evidence, scope, answers).flatMap(({ page, questions, toCheck, needsOwnAnswer }) => {
      const ofRules = openQuestionsOf(page, questions);
      if (!toCheck) return ofRules;
      const question = `${id} ${everyCriterion.get(id)?.title}: ${toCheck}`;
      const asked = needsOwnAnswer ? { question: `${question} ${BY_HAND}`, page: pageNameOf(page) } : { question };
      return [...ofRules, { ...asked, fingerprint: fingerprintOf(id), outcome: null, note: '' }];
    }),
  );
}

/**
 * One report for a product, from its pages, from stored reports, or from both. The promise is rejected for a wrong call,
 * and when no page at all can be checked.
 */
export async function productConformance(sources: Sources, options: ProductOptions = {}): Promise<ProductReport> {
  refuseWrongCall(sources, options);
  const { standard, level, criterion, wcag, product, checkedAt, ...checkOptions } = options;
  const scope = productScopeOf(options);
  const settings = await loadSettings(checkOptions);
  const answers = await loadAnswers(settings.answers, settings.updateAnswers);
  const evidence = await gatherEvidence(sources, scope, checkOptions);
  await noteQuestions(settings, () => openQuestionsIn(evidence, scope, answers));
  return productReportOf(evidence, scope, answers, { product, checkedAt });
}
