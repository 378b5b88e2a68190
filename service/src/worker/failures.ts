import type { Guard } from '../guard/guard.js';
import { type Sentence, sentence } from '../wording.js';

// The browser talks only to the guard's proxy, so it reports the proxy's answers as though they were the site's.

/** proxy-chain's statuses for a connection that was reset, and for a broken pipe. */
const DROPPED = /^http-59[56]$/;
const UNREACHABLE = /^(http-59\d|tunnel-failed)$/;
const MAYBE_REFUSED = /^(http-403|tunnel-failed|not-loaded)$/;

/** What has really kept a page from loading. Nothing if its error says so already. */
export async function failureOf(url: string, errorCode: string, guard: Guard): Promise<Sentence | undefined> {
  const refusal = MAYBE_REFUSED.test(errorCode) ? await guard.refusalOnWayTo(url) : undefined;
  if (refusal) return refusal.sentence;
  if (DROPPED.test(errorCode)) return sentence('The site closed the connection without an answer.');
  return UNREACHABLE.test(errorCode) ? sentence('The site could not be reached. Is it running?') : undefined;
}
