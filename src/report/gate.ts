import type { CommandConfig } from '../config/define.js';
import { type Message, msg } from '../messages/message.js';
import type { Report } from '../results/report.js';
import { tallyOf } from './tally.js';

export type Gate = Pick<CommandConfig, 'failOn' | 'maxWarnings' | 'requireComplete'>;

/** What is given overrides the configuration. */
export const gateOf = (given: Gate, configured: Gate): Gate => ({
  failOn: given.failOn ?? configured.failOn,
  maxWarnings: given.maxWarnings ?? configured.maxWarnings,
  requireComplete: given.requireComplete ?? configured.requireComplete,
});

/** `say` is told of a limit that has been passed. */
export function verdictOn(
  report: Report,
  gate: Gate,
  say: (message: Message) => void,
): 'clean' | 'errorsFound' | 'trouble' {
  const { failOn = 'error', maxWarnings = Number.POSITIVE_INFINITY, requireComplete } = gate;
  const { error, warning, unchecked, incomplete } = tallyOf(report);
  if (warning > maxWarnings) say(msg`The limit for warnings is ${maxWarnings}, and there are ${warning}.`);
  if (unchecked > 0 || report.partial || (requireComplete && incomplete > 0)) return 'trouble';
  const failing = { error, warning: error + warning, never: 0 }[failOn];
  return failing > 0 || warning > maxWarnings ? 'errorsFound' : 'clean';
}
