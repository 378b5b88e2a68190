// From version 4.1, Vitest's browser mode has a toMatchAriaSnapshot of its own. It takes no template, and ours can do
// nothing in a browser without one, so the arguments tell which is meant.
import { vi, type chai as vitestChai } from 'vitest';

type Method = (this: object, ...given: unknown[]) => unknown;

const NAME = 'toMatchAriaSnapshot';
/** Tells `expect.poll` and `expect.element` that a matcher does its own polling. */
const POLLS_ITSELF = '__vitest_poll_takeover__';

/** Adds our matchers, and leaves each call without a template to Vitest's own, where it has one. */
export function keepingVitestsSnapshots({ Assertion, util }: typeof vitestChai, extend: () => void): void {
  const methods = Assertion.prototype as unknown as Record<typeof NAME, Method | undefined>;
  const theirs = methods[NAME];
  extend();
  const ours = methods[NAME] as Method;
  if (!theirs || !Object.hasOwn(theirs, POLLS_ITSELF)) return;

  function either(this: object, ...given: unknown[]): unknown {
    if (given[0] === undefined) return theirs?.apply(this, given);
    const poll = util.flag(this, '_poll.fn');
    if (!poll) return ours.apply(this, given);
    const attempt = async (): Promise<unknown> => {
      util.flag(this, 'object', await poll({ signal: new AbortController().signal }));
      return ours.apply(this, given);
    };
    return vi.waitFor(attempt, {
      timeout: util.flag(this, '_poll.timeout'),
      interval: util.flag(this, '_poll.interval'),
    });
  }
  methods[NAME] = Object.assign(either, { [POLLS_ITSELF]: true });
}
