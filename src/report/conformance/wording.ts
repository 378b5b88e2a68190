import { figure } from '../../messages/counted.js';
import { messageIn } from '../../messages/fields.js';
import type { Translator } from '../../messages/translator.js';
import { somePages } from '../../results/conformance/page-names.js';
import {
  type CheckedPageEntry,
  type Judge,
  type ProductCriterion,
  type ProductReport,
  type Remark,
  type Term,
  terms,
} from '../../results/conformance/product-report.js';
import { rewordedState, translatingWith } from '../../results/localise.js';
import { countOf } from '../wording.js';

const DETAILS_SHOWN = 10;
/** Each detail of these kinds of `NotSeen` names its page. */
const BY_PAGE = ['page-error', 'broken-link', 'skipped'];

/** The words of a report on a product, which all its formats share. They are plain text, and each format escapes them. */
export class Wording {
  /** Those that any page was checked in. */
  private readonly variants: string[];

  constructor(
    private readonly report: ProductReport,
    readonly t: Translator,
  ) {
    this.variants = [...new Set(report.pages.flatMap((page) => page.variants))];
  }

  private textOf(remark: Remark): string {
    return this.t.text(messageIn(remark, 'message'));
  }

  get title(): string {
    const { t, report } = this;
    const title = t('Accessibility Conformance Report for {0}', report.product.name);
    return report.draft ? t('Draft: {0}', title) : title;
  }

  get standard(): string {
    const { t } = this;
    const { standard, asked } = this.report;
    if (standard === 'en-301-549') return t('EN 301 549 V3.2.1, clauses 9.1 to 9.4 (Web), which are WCAG 2.1 level AA');
    if (standard === 'section-508') return t('Revised Section 508, E205.4, which is WCAG 2.0 level AA');
    return asked.level
      ? t('WCAG {0} level {1}', asked.wcag, asked.level)
      : t('WCAG {0}, criterion {1} alone', asked.wcag, String(asked.criterion));
  }

  get facts(): [label: string, value: string][] {
    const { t } = this;
    const { product, date, checkedOn, pages } = this.report;
    const states = pages.reduce((sum, page) => sum + page.states.length, 0);
    const pageCount = countOf(t, pages.length, 'page');
    const scope =
      states > 0
        ? t('{0} as loaded, and {1} besides, such as open menus and dialogs', pageCount, countOf(t, states, 'state'))
        : t('{0} as loaded', pageCount);
    const facts: [string, string | undefined][] = [
      [t('Product'), product.name],
      [t('Product version'), product.version],
      [t('Standard'), this.standard],
      [t('Report date'), date],
      [t('Date of the check'), checkedOn ?? t('Not recorded in the stored results')],
      [t('Scope'), scope],
      [t('Window size and colour scheme'), this.variants.join(', ')],
      [t('Author'), product.author],
      [t('Contact'), product.contact],
    ];
    return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
  }

  /** What a reader who reads nothing else must know. */
  get verdict(): string[] {
    const { t } = this;
    const { totals, criteria, draft } = this.report;
    const failed = totals['does-not-support'] + totals['partially-supports'];
    const byModel = criteria.filter(({ decidedBy }) => decidedBy.includes('model')).length;
    const all = countOf(t, criteria.length, 'criterion');
    const sentences: string[] = [];
    if (failed > 0) sentences.push(t('The product does not conform: it fails {0} of {1}.', figure(failed), all));
    else if (draft) sentences.push(t('No failure was found, but conformance has not been shown.'));
    else sentences.push(t('The pages that were checked meet each criterion of this report that applies to them.'));
    if (draft)
      sentences.push(t('This report is a draft, with {0} of {1} not evaluated.', totals['not-evaluated'], all));
    if (byModel > 0)
      sentences.push(t('The verdicts on {0} rest on a model’s answers.', countOf(t, byModel, 'criterion')));
    return sentences;
  }

  termOf(term: Term): string {
    const { t } = this;
    return {
      'does-not-support': t('Does Not Support'),
      'partially-supports': t('Partially Supports'),
      'not-evaluated': t('Not Evaluated'),
      supports: t('Supports'),
      'not-applicable': t('Not Applicable'),
    }[term];
  }

  get totals(): { term: Term; label: string; count: number; meaning: string }[] {
    const { t } = this;
    const meanings: Record<Term, string> = {
      'does-not-support': t('It fails on more than half of the checked pages that it may apply to.'),
      'partially-supports': t('It fails on some of those pages, and at most on half.'),
      'not-evaluated': t('No failure was found, but it has not been shown to be met.'),
      supports: t('It is met on each checked page that it applies to.'),
      'not-applicable': t('The checked pages have nothing that it is about.'),
    };
    return terms.map((term) => ({
      term,
      label: this.termOf(term),
      count: this.report.totals[term],
      meaning: meanings[term],
    }));
  }

  private judgeOf(judge: Judge): string {
    const { t } = this;
    return { machine: t('Machine'), model: t('Model'), person: t('Person') }[judge];
  }

  judgesOf({ decidedBy }: ProductCriterion): string {
    return decidedBy.length > 0 ? decidedBy.map((judge) => this.judgeOf(judge)).join(', ') : this.t('Undecided');
  }

  get judgesExplained(): string {
    return this.t(
      '"Machine" is Curbcut’s automatic tests, "Model" is an answer by an AI model, and "Person" is an answer by a person.',
    );
  }

  nameOf({ clause, title }: ProductCriterion): string {
    return `${clause} ${this.t.text(title)}`;
  }

  remarksOf({ remarks }: ProductCriterion): string[] {
    return remarks.map((remark) => this.textOf(remark));
  }

  get methods(): string[] {
    return this.report.methods.map((method) => this.textOf(method));
  }

  statesOf({ states }: CheckedPageEntry): string[] {
    return states.map((state) => rewordedState(state, translatingWith(this.t)).name);
  }

  /** In which windows and how far a page was checked. */
  extentOf({ states, variants, incomplete, redirectedTo }: CheckedPageEntry): string {
    const { t } = this;
    const extent = [
      states.length > 0 ? t('As loaded, and in {0} besides.', countOf(t, states.length, 'state')) : t('As loaded.'),
    ];
    if (variants.length < this.variants.length) extent.push(t('Seen only at {0}.', variants.join(', ')));
    if (redirectedTo) extent.push(t('It led to {0}, which was checked in its place.', redirectedTo));
    if (incomplete) extent.push(t('The check was incomplete.'));
    return extent.join(' ');
  }

  get notSeen(): { summary: string; details: string[] }[] {
    const { t, report } = this;
    const checked = new Set(report.pages.map(({ name }) => name));
    return report.notSeen.map((each) => {
      const { pages, details } = each;
      const isEverywhere =
        pages.length > 1 && pages.length === checked.size && pages.every((page) => checked.has(page));
      const where = isEverywhere
        ? t('This holds for all the checked pages.')
        : t('This holds for {0}.', t.text(somePages(pages)));
      const isByPage = BY_PAGE.includes(each.code);
      const limit = each.code === 'page-error' ? details.length : DETAILS_SHOWN;
      const shown = details.slice(0, limit).map((detail) => this.textOf(detail));
      const rest = details.length - shown.length;
      if (rest > 0) shown.push(t('The JSON report lists {0} more.', figure(rest)));
      return {
        summary: pages.length > 0 && !isByPage ? `${this.textOf(each)} ${where}` : this.textOf(each),
        details: shown,
      };
    });
  }

  /** What no check of pages covers. */
  get limits(): string[] {
    const { t } = this;
    const ofStandard = {
      wcag: [],
      'en-301-549': [
        t('Clause 9.6 (WCAG conformance requirements) and all clauses outside clause 9 were not evaluated.'),
      ],
      'section-508': [
        t('Chapters 3 to 6 (functional performance, hardware, software, and support services) were not evaluated.'),
      ],
    }[this.report.standard];
    return [
      t(
        'This report covers only the pages and states that it lists, and no documents that they link to, such as PDF files.',
      ),
      t('Whether each step of a process, such as a purchase, is among those pages was not checked.'),
      ...ofStandard,
    ];
  }
}
