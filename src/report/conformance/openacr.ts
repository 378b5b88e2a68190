// OpenACR 0.1.0, the GSA's form of a VPAT for machines.
import type { Translator } from '../../messages/translator.js';
import type { ProductCriterion, ProductReport } from '../../results/conformance/product-report.js';
import { type Level, levels } from '../../standards/wcag-levels.js';
import { firstVersionOf } from '../../standards/wcag-versions.js';
import { printable } from '../printable.js';
import { Wording } from './wording.js';

/** The catalogs of @openacr/openacr 0.3 end at WCAG 2.1, and its validator refuses a criterion that they lack. */
const CATALOGS = {
  '2.0': '2.4-edition-wcag-2.0-508-en',
  '2.1': '2.4-edition-wcag-2.1-en',
  '2.2': '2.4-edition-wcag-2.1-en',
};
const isInCatalog = ({ id }: ProductCriterion): boolean => firstVersionOf(id) !== '2.2';

/** The catalog for WCAG 2.0 also has these chapters of Section 508. */
const BEYOND_THE_WEB = [
  'functional_performance_criteria',
  'hardware',
  'software',
  'support_documentation_and_services',
];

const linesOf = (texts: readonly string[]): string => texts.map(printable).join('\n');

function notesOn(criterion: ProductCriterion, wording: Wording): string[] {
  const { t } = wording;
  const { id, clause, decidedBy } = criterion;
  return [
    ...(clause === id ? [] : [t('Clause {0} of EN 301 549.', clause)]),
    ...wording.remarksOf(criterion),
    ...(decidedBy.length > 0 ? [t('Decided by: {0}.', wording.judgesOf(criterion))] : []),
  ];
}

function chapterOf(level: Level, report: ProductReport, wording: Wording): object {
  const { t } = wording;
  const ofLevel = report.criteria.filter((criterion) => criterion.level === level);
  if (ofLevel.length === 0) return { disabled: true, notes: t('This chapter was not evaluated.') };
  const newer = ofLevel
    .filter((criterion) => !isInCatalog(criterion))
    .map((each) => [`${wording.nameOf(each)}: ${wording.termOf(each.term)}.`, ...notesOn(each, wording)].join(' '));
  const criteria = ofLevel.filter(isInCatalog).map((criterion) => ({
    num: criterion.id,
    components: [{ name: 'web', adherence: { level: criterion.term, notes: linesOf(notesOn(criterion, wording)) } }],
  }));
  const notes = linesOf([t('The catalog lacks these criteria, which came with WCAG 2.2.'), ...newer]);
  return { ...(newer.length > 0 && { notes }), criteria };
}

function documentOf(report: ProductReport, wording: Wording): object {
  const { t } = wording;
  const { name, version, author, contact = '' } = report.product;
  const chapters: Record<string, object> = {};
  for (const level of levels)
    chapters[`success_criteria_level_${level.toLowerCase()}`] = chapterOf(level, report, wording);
  for (const chapter of report.asked.wcag === '2.0' ? BEYOND_THE_WEB : [])
    chapters[chapter] = { disabled: true, notes: t('This chapter was not evaluated.') };
  const pages = report.pages.flatMap((page) => [
    `- ${page.name}: ${wording.extentOf(page)}`,
    ...wording.statesOf(page).map((state) => `  - ${state}`),
  ]);
  return {
    title: printable(wording.title),
    product: { name: printable(name), ...(version && { version: printable(version) }) },
    // The schema requires an address. It stays empty until the user gives one.
    author: { ...(author && { name: printable(author) }), email: printable(contact) },
    report_date: report.date,
    notes: linesOf([
      ...wording.verdict,
      ...wording.facts.map((fact) => fact.join(': ')),
      `${t('What was not seen')}:`,
      ...wording.notSeen.flatMap(({ summary, details }) => [`- ${summary}`, ...details.map((each) => `  - ${each}`)]),
      ...wording.limits.map((limit) => `- ${limit}`),
    ]),
    evaluation_methods_used: linesOf([
      ...wording.methods,
      wording.judgesExplained,
      `${t('Pages and states that were checked')}:`,
      ...pages,
    ]),
    catalog: CATALOGS[report.asked.wcag],
    chapters,
  };
}

export async function openacr(report: ProductReport, t: Translator): Promise<string> {
  const { stringify } = await import('yaml');
  // The GSA's tools read YAML 1.1, in which a date without quotes is no string.
  return stringify(documentOf(report, new Wording(report, t)), { version: '1.1', lineWidth: 0 });
}
