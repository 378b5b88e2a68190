import { worded } from '../messages/fields.js';
import type { Message } from '../messages/message.js';
import type { Untested } from './finding.js';

/** The kinds of `untested` that Curbcut itself gives. docs/reports.md explains each. */
export type UntestedCode =
  | 'needs-probes'
  | 'needs-operation'
  | 'needs-layout'
  | 'needs-browser'
  | 'needs-provider'
  | 'provider-failed'
  | 'rule-failed'
  | 'probe-incomplete'
  | 'behind-dialog'
  | 'frame-unchecked'
  | 'page-lost';

export function untestedFor(rule: string, code: UntestedCode, reason: Message): Untested {
  return { rule, code, ...worded('reason', reason) };
}
