import { worded } from '../messages/fields.js';
import type { Message } from '../messages/message.js';
import type { Incomplete } from './finding.js';

/** The kinds of `incomplete` that Curbcut itself gives. docs/incomplete.md explains each. */
export type GapCode =
  | 'style-sheet-missing'
  | 'script-missing'
  | 'request-failed'
  | 'request-blocked'
  | 'still-loading'
  | 'empty-page'
  | 'not-a-page'
  | 'robots-unreadable'
  | 'endless-scroll'
  | 'shown-while-scrolled'
  | 'behind-dialog'
  | 'frame-unchecked'
  | 'state-limit'
  | 'depth-limit'
  | 'control-not-operated'
  | 'state-not-reached'
  | 'cut-short';

export const gap = (code: GapCode, message: Message): Incomplete => ({ code, ...worded('message', message) });

/** To be spread into a result: each gap once, and no field if there is none. */
export function withGaps(gaps: readonly Incomplete[]): { incomplete?: Incomplete[] } {
  const byMessage = new Map(gaps.map((each) => [each.message, each]));
  return byMessage.size > 0 ? { incomplete: [...byMessage.values()] } : {};
}
