import type { CheckOptions } from './check-options.js';

export interface FixOptions
  extends Omit<
    CheckOptions,
    'verify' | 'updateAnswers' | 'baseline' | 'updateBaseline' | 'pictures' | 'patch' | 'keepPartial'
  > {
  /** Writes no file. */
  dryRun?: boolean;
  /** Also makes the fixes that a person should review. */
  suggestions?: boolean;
}
