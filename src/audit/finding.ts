import type { MessageData } from '../messages/message.js';
import type { ReachedState, TestPlace } from './steps.js';

export interface SourceLocation {
  /** A path from the working folder, or a URL. */
  file: string;
  /** From 1. */
  line: number;
  column: number;
}

export interface Finding {
  /** A readable id, such as `image-name`. */
  rule: string;
  outcome: 'failed' | 'cantTell';
  /** `error` for a failed WCAG criterion; `warning` for advice and for questions. */
  severity: 'error' | 'warning';
  /** Such as `['1.1.1']`; empty for advice. */
  criteria: string[];
  /** What is wrong here, with the values, and what to do. */
  message: string;
  /** The English template and the values that `message` was made from. A message with no values has none. */
  messageData?: MessageData;
  /** Unique. ` >>> ` steps into a shadow root or a frame. */
  selector: string;
  /** A short excerpt. */
  html: string;
  /** Survives unrelated edits, moved lines and another host or port. Unique within a page. */
  fingerprint: string;
  /** For a finding that stands for a repeated pattern: the number of elements that have it. */
  occurrences?: number;
  /** For a failure that does: the fingerprints of the others. */
  alike?: string[];
  /** In an answer of `conformance()`: such as `html[1]/body[1]/img[1]`. */
  path?: string;
  /** Set where an answer to a question has made it a failure. */
  answer?: { question: string; note?: string; answeredBy?: { kind: 'person' | 'model'; name?: string } };
  /** Where to mend it: the declaration that won the cascade, or else the element's own start tag. */
  source?: SourceLocation;
  /** The file that the element comes from, where that is sure and its line is not. There is then no `source`. */
  sourceFile?: string;
  /** The element's start tag, where `source` is a declaration. */
  elementSource?: SourceLocation;
  /** The lines around `source`, numbered, with a mark under its column. */
  codeFrame?: string;
  /** Set for an element that has no tag in the HTML: a script made it, or the parser implied it. */
  madeBy?: 'script' | 'parser';
  fix?: { description: string; descriptionData?: MessageData; safe: boolean; verified: boolean; diff: string };
  /** The colour that the message and the fix both advise, if they name one. */
  colour?: string;
  /** Why a fix that the rule has was not made, or was dropped. */
  noFix?: string;
  /** The kind of that reason, such as `made-by-script`. A report of version 0.1.0 has none. */
  noFixCode?: string;
  noFixData?: MessageData;
  /** Where several viewports or colour schemes were checked and only some have it: such as `375x667 dark`. */
  seenIn?: string[];
  /** The first state that shows it. Absent if it shows as the page loads. It is no part of the fingerprint. */
  state?: ReachedState;
  /** Where tests were watched: one that has reached it. */
  test?: TestPlace;
  /** A screenshot with the element marked, as a `data:` URL. Only the first finding of a cause has one. */
  picture?: string;
}

/** A finding that an attribute or the configuration has set aside. */
export interface Ignored {
  rule: string;
  selector: string;
  reason: string;
}

export interface Untested {
  /** A rule's id, or `*` when no rule could run in a frame. */
  rule: string;
  /** The kind of reason, such as `needs-probes`. A report of version 0.1.0 has none, nor need a plugin's driver give one. */
  code?: string;
  reason: string;
  reasonData?: MessageData;
}

/** Something that a user expects to have been checked, and that was not. */
export interface Incomplete {
  /** The kind of gap, such as `style-sheet-missing`. Later releases may add kinds. */
  code: string;
  /** What was not seen, and what to do about it. */
  message: string;
  messageData?: MessageData;
}

export interface AuditResult {
  findings: Finding[];
  untested: Untested[];
  /** Absent if nothing was missed. */
  incomplete?: Incomplete[];
  /** The number of questions that have been answered, if any. */
  answered?: number;
  /** How many of those answers are a model's. */
  answeredByModel?: number;
  ignored?: Ignored[];
}
