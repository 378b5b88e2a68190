import { setTimeout as pause } from 'node:timers/promises';
import { MORE_TIME } from '../messages/coded.js';
import { msg, sentences } from '../messages/message.js';
import type { RuleOff } from '../storybook/parameters.js';
import { messageOfFailure, messageOfSwitch } from '../storybook/wording.js';
import type { StoryStatus } from './in-page/story.js';
import { noteOnMissing } from './load-gaps.js';
import type { PageClock } from './page-clock.js';
import { PageError } from './page-error.js';
import type { Requests } from './requests.js';
import { inPageScript } from './scripts.js';
import type { Tab } from './tab.js';

// All times are in milliseconds.

const PAUSE = 25;
/** How long a story may go on with no news from the network, if the user has set no timeout. */
const LONGEST_WAIT = 30_000;
/** A development server that has found a new dependency fails the scripts that are on their way, and then reloads. */
const WAIT_FOR_RELOAD = 2000;

/** Waits for the story in a tab to be rendered and played. */
export class StoryWatch {
  private readonly tab: Tab;
  private readonly requests: Requests;
  private readonly clock: PageClock;

  constructor(tab: Tab, requests: Requests, clock: PageClock) {
    this.tab = tab;
    this.requests = requests;
    this.clock = clock;
  }

  /** To be called before the story is requested. */
  async begin(): Promise<void> {
    const { session, toUndoAtLast } = this.tab;
    const source = `if (window === top) {${inPageScript('story')}}`;
    const { identifier } = await session.send('Page.addScriptToEvaluateOnNewDocument', { source });
    toUndoAtLast.push(async () => {
      await session.send('Page.removeScriptToEvaluateOnNewDocument', { identifier }).catch(() => {});
    });
  }

  /** Gives the rules that the story turns off, or nothing if the document is not Storybook's. */
  async waitForEnd(): Promise<RuleOff[] | undefined> {
    const { requests, clock } = this;
    let [changes, quietFor] = [requests.changes, 0];
    for (;;) {
      const status = await this.status();
      if (!status?.isStorybook) return undefined;
      if (status.turnedOffBy) throw new PageError(messageOfSwitch(status.turnedOffBy), { isSkipped: true });
      if (status.hasEnded && !status.failure) return status.rulesOff;

      quietFor = changes === requests.changes ? quietFor + PAUSE : 0;
      changes = requests.changes;
      const failure = this.failureOf(status);
      const mayReload = status.failure ? status.failure.stage === 'load' : true;
      if (failure && (!mayReload || (requests.isIdle && quietFor >= WAIT_FOR_RELOAD))) throw failure;
      // Some time is kept, so that this message is given and not that of a page which hangs.
      const isOver = clock.timeLeft < clock.total / 10 || (!clock.isFixed && quietFor >= LONGEST_WAIT);
      if (isOver) throw failure ?? timeoutOf(status);
      await pause(PAUSE);
    }
  }

  private async status(): Promise<StoryStatus | undefined> {
    const expression = 'globalThis.curbcutStoryStatus?.()';
    const session = this.clock.watch(this.tab.session);
    return (await session.send('Runtime.evaluate', { expression, returnByValue: true })).result.value;
  }

  /** A preview whose own scripts fail has no way to tell of it. */
  private failureOf({ failure, hasStarted }: StoryStatus): PageError | undefined {
    if (failure) return new PageError(messageOfFailure(failure));
    if (hasStarted) return undefined;
    const { scriptError, failures } = this.requests;
    if (scriptError) return new PageError(messageOfFailure({ stage: 'start', cause: scriptError }));
    const script = failures.find(({ type, url }) => type === 'script' && this.isOwn(url));
    return script && new PageError(msg`Storybook’s preview did not start: ${noteOnMissing(script)}`);
  }

  private isOwn(url: string): boolean {
    return url.startsWith(new URL('/', this.tab.page.url()).href);
  }
}

function timeoutOf({ isPlaying }: StoryStatus): PageError {
  const found = isPlaying ? 'The story’s play function did not end in time.' : 'The story was not rendered in time.';
  return new PageError(sentences(found, MORE_TIME));
}
