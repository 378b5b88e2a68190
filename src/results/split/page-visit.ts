import { OptionError } from '../../audit/selection.js';
import type { CheckedPage } from '../../checker/check-target.js';
import type { Outcome } from '../../checker/walk.js';
import type { Target } from '../../config/target.js';
import type { Message } from '../../messages/message.js';
import type { Lead } from '../../targets/crawl/links.js';
import type { RobotsFile } from '../../targets/crawl/robots.js';
import type { Pictured } from '../pictures.js';
import type { PageReport } from '../report.js';
import type { PackedTrace } from './packed-trace.js';

/** What the other processes of a check need to know of a visit. Only its `index` is meant to be read. */
export interface VisitSummary {
  formatVersion: 1;
  index: number;
  url: string;
  redirectedTo?: string;
  /** A page with its new links, the reason to skip the address, or the pages that a sitemap or a Storybook lists. */
  outcome: { leads: Lead[] } | { reason: Message } | { listed: Target[] };
  /** Those that were read for this visit. */
  robotsFiles: RobotsFile[];
  /** Whether a page has been left alone because robots.txt could not be read. */
  hasRobotsFailed: boolean;
  pictured: Pictured[];
}

/** All that was learned at one address, as plain JSON. Its secrets are not masked until the visits are joined. */
export interface PageVisit {
  summary: VisitSummary;
  /** Not set for an address that was skipped or is a list of pages. Its findings get their fixes when the visits are joined. */
  page?: PageReport;
  trace?: PackedTrace;
  /** The long texts of the trace, by their digests. Pages share many, such as a style sheet, so a store may keep each once. */
  texts: Record<string, string>;
}

/** `target` is the one that this process has at the summary's index. */
export function outcomeIn(summary: VisitSummary, target: Target | undefined, page?: CheckedPage): Outcome {
  const { formatVersion, url, redirectedTo, outcome } = summary;
  if (formatVersion !== 1 || url !== target?.url)
    throw new OptionError('A page’s visit belongs to another check, or was made by another version of Curbcut.');
  return 'leads' in outcome ? { ...outcome, page: page ?? { url, redirectedTo, findings: [], untested: [] } } : outcome;
}
