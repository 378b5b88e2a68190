import type { Page } from 'playwright-core';
import type { AuditResult } from '../audit/finding.js';
import type { RuleSelection } from '../audit/selection.js';
import type { ReachedState } from '../audit/steps.js';
import type { Links } from '../page/links.js';
import type { ProbeLevel } from '../probes/levels.js';
import type { CheckOptions } from './check-options.js';

export interface Viewport {
  width: number;
  height: number;
}

export interface Resource {
  /** After any redirects. */
  url: string;
  text: string;
  /** Its media type. */
  type: string;
}

/** One load of one page. */
export interface PageRequest {
  /** A file has a `file:` URL. */
  url: string;
  /** For `audit()`. */
  selection: RuleSelection;
  probes: ProbeLevel;
  viewport: Viewport;
  colorScheme: 'light' | 'dark';
  setUp?(page: Page): unknown;
  /** Set in a crawl. */
  wantsLinks: boolean;
  /** The page, or with an address one of its assets. It takes care of credentials, `offline` and encodings. */
  read(address?: string): Promise<Resource>;
}

export interface PageOutcome extends AuditResult {
  redirectedTo?: string;
  notes?: string[];
  links?: Links;
  states?: ReachedState[];
  unopened?: number;
}

export interface DriverSession {
  /** It is called for several pages at once. What it throws becomes the page's `error`. */
  check(request: PageRequest): Promise<PageOutcome>;
  close?(): unknown;
}

/** Loads pages and audits them. It is called once for a run. */
export type Driver = (options: CheckOptions) => DriverSession;
