import type { Guard } from '../guard/guard.js';
import type { Sentence } from '../wording.js';

// The browser talks only to the guard's proxy, so it reports the proxy's answers as though they were the site's.

/** proxy-chain's statuses for a connection that was reset, and for a broken pipe. */
const DROPPED = /HTTP 59[56]\b/;
const UNREACHABLE = /HTTP 59\d|ERR_TUNNEL_CONNECTION_FAILED/;
const MAYBE_REFUSED = /HTTP 403|TUNNEL|could not be loaded/;

const sentence = (...parts: Sentence): Sentence => parts;

/** What has really kept a page from loading. Nothing if its error says so already. */
export async function failureOf(url: string, error: string, guard: Guard): Promise<Sentence | undefined> {
  const refusal = MAYBE_REFUSED.test(error) ? await guard.refusalOnWayTo(url) : undefined;
  if (refusal) return refusal.sentence;
  if (DROPPED.test(error)) return sentence('The site closed the connection without an answer.');
  return UNREACHABLE.test(error) ? sentence('The site could not be reached. Is it running?') : undefined;
}
