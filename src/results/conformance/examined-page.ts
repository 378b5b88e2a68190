import type { Subject } from '../../standards/subjects.js';
import type { PageReport, RuleHelp, Skipped } from '../report.js';

/** A page's report before any answer is applied. */
export interface ExaminedPage extends PageReport {
  /** The ids of the rules that were run on it. */
  rules: string[];
  /** The kinds of content that it has. A stored report does not tell them. */
  subjects?: Subject[];
  /** Set if some content is closed or hidden, to the kinds of it. */
  unexamined?: Subject[];
  /** Set for a page from a stored report. */
  isStored?: true;
}

/** All that a report on a product is made from, apart from answers. */
export interface Evidence {
  pages: ExaminedPage[];
  pluginRules: RuleHelp[];
  skipped: Skipped[];
  /** The number of pages that were left because a limit was reached. */
  overLimit: number;
  /** Whether a run was stopped, or a shard is missing. */
  isPartial: boolean;
}

/** A link to a page that is not there leaves nothing of the product unseen. */
export const isBrokenLink = ({ isMissing, linkedFrom }: PageReport): boolean =>
  isMissing === true && linkedFrom !== undefined;

export const isChecked = ({ error }: PageReport): boolean => error === undefined;

export const isMissed = (page: PageReport): boolean => !isChecked(page) && !isBrokenLink(page);

/** Whether the product has pages that were to be checked, and were not. */
export const lacksPages = ({ pages, overLimit, isPartial }: Evidence): boolean =>
  isPartial || overLimit > 0 || pages.some(isMissed);
