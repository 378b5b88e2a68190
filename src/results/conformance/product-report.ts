import type { ReachedState } from '../../audit/steps.js';
import type { MessageData } from '../../messages/message.js';
import type { Level } from '../../standards/wcag-levels.js';
import type { Cause } from '../report.js';
import type { Asked } from './scope.js';
import type { ConformanceStandard } from './standards.js';

/** The conformance levels of a VPAT, by their ids in OpenACR, in the order in which a report lists them. */
export const terms = ['does-not-support', 'partially-supports', 'not-evaluated', 'supports', 'not-applicable'] as const;
export type Term = (typeof terms)[number];

export const judges = ['machine', 'model', 'person'] as const;
export type Judge = (typeof judges)[number];

export interface Remark {
  message: string;
  messageData?: MessageData;
}

export interface Product {
  name: string;
  version?: string;
  /** The person or the company that answers for the report. */
  author?: string;
  /** An email address for questions about it. */
  contact?: string;
}

export interface ProductCriterion {
  /** Its number in WCAG. */
  id: string;
  /** Its number in the standard, such as `9.1.1.1` in EN 301 549. */
  clause: string;
  title: string;
  level: Level;
  term: Term;
  /** Whose verdicts the term rests on. It is empty for `not-evaluated`. */
  decidedBy: Judge[];
  /** The number of checked pages with each outcome. */
  pages: { failed: number; open: number; passed: number; inapplicable: number };
  remarks: Remark[];
  /** What is behind its failures. */
  causes: Cause[];
}

export interface CheckedPageEntry {
  /** A file's path, a story's title, or else the URL. */
  name: string;
  url: string;
  redirectedTo?: string;
  /** Those that were examined, besides the one that the page loads in. */
  states: ReachedState[];
  /** The viewports and colour schemes, such as `375x667 dark`. */
  variants: string[];
  /** The clauses that fail on it. */
  failed: string[];
  /** Set if a part of it was not seen. */
  incomplete?: true;
}

/** One kind of thing that the report does not cover. */
export interface NotSeen extends Remark {
  code: string;
  /** The names of the pages that it holds for. It is empty for what holds for the whole run. */
  pages: string[];
  details: Remark[];
}

export interface ProductReport {
  formatVersion: 1;
  /** Tells it from the report on one page. */
  kind: 'product';
  product: Product;
  standard: ConformanceStandard;
  asked: Asked;
  /** The day that the report was made, such as `2026-03-31`. */
  date: string;
  /** The day that the pages were checked. A stored report does not tell it. */
  checkedOn?: string;
  curbcutVersion: string;
  /** Whether any criterion is `not-evaluated`. */
  draft: boolean;
  outcome: 'failed' | 'cantTell' | 'passed';
  totals: Record<Term, number>;
  /** Failures come first. */
  criteria: ProductCriterion[];
  pages: CheckedPageEntry[];
  notSeen: NotSeen[];
  /** How the verdicts came about. */
  methods: Remark[];
}
