import { MOST_ROUNDS, replyTo } from '../audit/consult.js';
import { MORE_TIME } from '../messages/coded.js';
import { type Message, msg } from '../messages/message.js';
import type { Inquiry, Providers, Reply, Topic } from '../page/inquiries.js';
import type { Rule } from '../rules/rule.js';
import type { PageClock } from './page-clock.js';
import type { PageDocument } from './page-document.js';
import { asClause, causeOf } from './page-error.js';
import { TIMED_OUT } from './time-limit.js';

/** In milliseconds: the time that the page gets to judge the last answers. */
const GRACE = 1000;

/** For each page, the providers that hang. One wait for each is enough. */
const givenUp = new WeakMap<PageClock, Topic[]>();

export async function replyBy(
  { world }: PageDocument,
  deadline: number,
  inquiry: Inquiry,
  providers: Providers,
): Promise<Reply> {
  const timeLeft = deadline - performance.now();
  const silent = givenUp.get(world.clock) ?? [];
  const isWorthAsking = timeLeft > 0 && (world.clock.isFixed || !silent.includes(inquiry.topic));
  const reply = isWorthAsking ? await world.clock.outside(timeLeft, replyTo(inquiry, providers)) : TIMED_OUT;
  if (reply !== TIMED_OUT) return reply;
  givenUp.set(world.clock, [...silent, inquiry.topic]);
  return { failure: msg`The ${inquiry.topic} provider did not answer in time. ${MORE_TIME}` };
}

/** Judges the rules that ask providers, in one document. The deadline is a time by `performance.now()`. */
export async function consultProviders(
  document: PageDocument,
  rules: readonly Rule[],
  providers: Providers,
  deadline: number,
): Promise<void> {
  const ids = rules.filter(({ scope }) => scope !== 'page' || !document.frame).map(({ id }) => id);
  const leaveUntested = (cause: Message): void =>
    document.cutShort(ids, 'page-lost', msg`Some rules did not run, as ${cause}.`);
  let replies: Reply[] = [];
  for (let round = 0; ids.length > 0; round++) {
    const call = document.world.call('inquire', ids, replies, round === MOST_ROUNDS);
    const result = await document.world.clock
      .within(Math.max(deadline - performance.now(), 0) + GRACE, call)
      .catch(causeOf);
    if (result === TIMED_OUT) return leaveUntested('the page did not respond');
    if (typeof result === 'string') return leaveUntested(msg`the page went away (${asClause(result)})`);
    if (!Array.isArray(result)) return document.add(result);
    replies = [];
    // One at a time, so that nothing is left queued at a provider once the time is up.
    for (const inquiry of result) replies.push(await replyBy(document, deadline, inquiry, providers));
  }
}
