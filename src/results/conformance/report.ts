import type { Finding, Untested } from '../../audit/finding.js';
import type { MessageData } from '../../messages/message.js';
import type { Level } from '../../standards/wcag-levels.js';
import type { PageReport } from '../report.js';
import type { Asked } from './scope.js';

export const outcomes = ['failed', 'cantTell', 'untested', 'passed', 'inapplicable'] as const;
export type Outcome = (typeof outcomes)[number];

export interface ConformanceFinding extends Finding {
  path: string;
  /** Those of the criterion that its rule tests. */
  techniques: string[];
}

/** Where a technique is asked for, this speaks of that technique alone. */
export interface CriterionReport {
  id: string;
  title: string;
  level: Level;
  outcome: Outcome;
  /** Those that were tested. */
  techniques: string[];
  failedTechniques: string[];
  findings: ConformanceFinding[];
  /** Its rules that could not run, or not to the end. */
  untested: Untested[];
  /** What a person still has to check. "Yes" means that the criterion is met. */
  toCheck?: string;
  /** Where the outcome comes from, if not from the findings. */
  note?: string;
  noteData?: MessageData;
}

export interface ConformanceReport
  extends Pick<
    PageReport,
    'url' | 'file' | 'redirectedTo' | 'answered' | 'answeredByModel' | 'notes' | 'notesData' | 'incomplete'
  > {
  formatVersion: 1;
  asked: Asked;
  outcome: Outcome;
  criteria: CriterionReport[];
}
