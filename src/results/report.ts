import type { Finding } from '../audit/finding.js';
import type { PageReport } from '../checker/page-report.js';
import type { MessageData } from '../messages/message.js';
import type { Locale } from '../messages/translator.js';
import type { Rule } from '../rules/rule.js';
import type { Skipped } from '../targets/crawl/frontier.js';

export type { PageReport, Skipped };

export interface Report {
  formatVersion: 1;
  /** One entry for each URL and file, in the order given. Those that a crawl found come after them. */
  pages: PageReport[];
  /** The findings by what is behind them. Errors come first, and then those with the most findings. */
  causes?: Cause[];
  /** The ids of the rules that were run. A page that had others lists its own. */
  rules?: string[];
  /** The help for those that plugins brought. */
  pluginRules?: RuleHelp[];
  /** Set if the run was stopped, or a shard is missing. */
  partial?: true;
  /** Set if only a share of the pages was checked. The index is from 1. */
  shard?: { index: number; count: number };
  /** Set if a baseline was used. The findings that it holds are counted here, and left out of the pages. */
  baseline?: {
    known: number;
    mended: Mended[];
    /** Set if an update has taken entries out of the file. */
    removed?: Removed[];
  };
  /** The addresses that a crawl or a sitemap led to, and the stories, that were not checked. */
  skipped?: Skipped[];
  /** The number of those that were left only because the limit of pages was reached. */
  overLimit?: number;
  /** Set if the cache was used: the number of pages that came from it. */
  cached?: number;
  /** If it was asked for: the fixes that go together, as a unified diff. */
  patch?: string;
  /** The patch's own bytes, if it changes a file that is not in UTF-8. Only these apply to such a file. */
  patchBase64?: string;
  /** The language of the messages, if it is not English. */
  locale?: Locale;
}

export type RuleHelp = Pick<Rule, 'id' | 'summary' | 'why' | 'criteria' | 'techniques' | 'act'>;

/** An entry of the baseline that was not found again. */
export interface Mended {
  page: string;
  rule: string;
  fingerprint: string;
  html: string;
}

export interface Removed extends Mended {
  /** It was tested and not found, its page or the link to it is gone, or it is now ignored on purpose. */
  reason: 'mended' | 'gone' | 'ignored';
}

export const impacts = ['critical', 'serious', 'moderate', 'minor'] as const;
export const efforts = ['low', 'medium', 'high'] as const;

/** One thing to change, described by the first of its findings. */
export interface Cause
  extends Pick<
    Finding,
    'rule' | 'outcome' | 'severity' | 'criteria' | 'message' | 'selector' | 'html' | 'source' | 'sourceFile'
  > {
  /** The same in another run, unless its source has moved. */
  id: string;
  impact: (typeof impacts)[number];
  /** `low` if it has a safe fix, `medium` if it has a suggestion, and `high` if it has neither. */
  effort: (typeof efforts)[number];
  /** The number of findings that go with it. */
  count: number;
  /** The URLs of the pages that have it. */
  pages: string[];
}

export interface FileReport {
  /** A path from the working folder, or a URL. */
  file: string;
  /** A file that is `inPatch` has not been written: it is a dry run, or the file is not local. */
  status: 'written' | 'inPatch' | 'leftAlone';
  /** The kind of the reason, such as `changed`. */
  code?: string;
  /** Why it was left alone. */
  reason?: string;
  reasonData?: MessageData;
}

/** Its `pages` are as they were found. Each finding that was fixed has a `fix` that is `verified`. */
export interface FixReport extends Report {
  /** The pages with every verified fix in place. */
  remaining: PageReport[];
  files: FileReport[];
  /** All the changes, as a unified diff. */
  patch: string;
  /** The folder that the patch names files from, as a path from the working folder. */
  patchFolder: string;
}
