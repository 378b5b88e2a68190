import type { Finding, Ignored, Incomplete, Untested } from '../audit/finding.js';
import type { ReachedState } from '../audit/steps.js';
import type { Story } from '../config/target.js';
import type { MessageData } from '../messages/message.js';

export interface PageReport {
  /** A file has a `file:` URL, and standard input is `stdin`. */
  url: string;
  /** For a file: its path from the working folder, or its whole path if it lies far outside that. */
  file?: string;
  /** Set for a story of a Storybook. */
  story?: Story;
  /** The address that was checked, if the page led to another. */
  redirectedTo?: string;
  /** Why the page could not be checked. */
  error?: string;
  /** The kind of that error, such as `http-404`, if the page did not load. */
  errorCode?: string;
  errorData?: MessageData;
  findings: Finding[];
  untested: Untested[];
  /** What a user expects to have been checked, and was not. Absent if nothing was missed. */
  incomplete?: Incomplete[];
  /** The states that were examined, besides the one that the page loads in. */
  states?: ReachedState[];
  /** Where tests were watched: those that have met the page, and passed. */
  tests?: string[];
  /** Under the probes `safe`: the number of controls that `all` would operate to see what they open. */
  unopened?: number;
  /** The number of questions that the answers file has settled. */
  answered?: number;
  /** How many of those answers are a model's. */
  answeredByModel?: number;
  /** What may have changed the findings, such as a style sheet that did not load. */
  notes?: string[];
  /** One entry for each of the notes. */
  notesData?: MessageData[];
  /** For a page that a crawl found: the first page that links to it. */
  linkedFrom?: string;
  /** Set if the page is not there at all, so that a link to it is broken. */
  isMissing?: true;
  ignored?: Ignored[];
  /** The number of its findings that the baseline holds. */
  known?: number;
  /** The ids of the rules that were run, if they are not the report's. */
  rules?: string[];
  /** The viewports and colour schemes that it was checked in, such as `375x667 dark`. Absent for `1280x720 light` alone. */
  variants?: string[];
  /** The top of the first page, as a `data:` URL, if pictures were asked for. */
  screenshot?: string;
}
