import type { Page } from 'playwright-core';
import { MORE_TIME } from '../messages/coded.js';
import { type Message, msg, sentences } from '../messages/message.js';
import type { RuleOff } from '../storybook/parameters.js';
import { blockedOffline, isLoopback, ledToLogIn, networkError, responseError } from './load-errors.js';
import { PageClock } from './page-clock.js';
import { causeOf, explanationOf, PageError } from './page-error.js';
import { PageLoad } from './page-load.js';
import { Requests } from './requests.js';
import type { Driver } from './scripts.js';
import { BYTES_WORTH_COUNTING, MAX_BYTES, refuseIfTooManyElements, tooManyBytes } from './size-limits.js';
import { StoryWatch } from './story-watch.js';
import type { Emulation, Tab } from './tab.js';
import { TIMED_OUT, within } from './time-limit.js';
import { isWorldGone, World } from './world.js';

export interface VisitOptions {
  driver: Driver;
  /** Runs before the page is requested. */
  prepare?(tab: Tab): Promise<void>;
  /** Brings the page into a state, once it has settled. */
  setUp?(page: Page): unknown;
  /** The page is a story, which is checked once it has been played. */
  isStory?: boolean;
  /** A page that leads to a log-in is then no error. */
  mayLeadToLogIn?: boolean;
  emulation: Emulation;
  /** In milliseconds, for loading and checking together. Without it, the page goes on while it makes progress. */
  timeout: number | undefined;
  offline: boolean;
}

export interface SettledDocument {
  world: World;
  load: PageLoad;
  /** Where the page ended up, after any redirects. */
  finalUrl: string;
  /** It is XML with nothing in it for a browser to show. */
  isData: boolean;
  /** Set for a story. */
  story?: { rulesOff: RuleOff[] };
}

const MAX_DOCUMENTS = 10;
const RESTLESS = 'The page keeps reloading or redirecting by script.';

/** One page in one tab, from its request until it is done with. All of it runs against one clock. */
export class Visit {
  readonly tab: Tab;
  private readonly url: string;
  private readonly options: VisitOptions;
  private readonly requests: Requests;
  private readonly clock: PageClock;
  private readonly story: StoryWatch | undefined;
  private stage: 'request' | 'load' | 'set-up' | 'audit' = 'request';
  private isSetUp = false;
  /** Whether the page asked for was reached before it was set up. The set-up may then go anywhere. */
  private wasReached = false;
  private isOver = false;
  private documentCount = 0;
  /** The response that the latest settled document came from. */
  private response: Requests['document'];

  constructor(tab: Tab, url: string, options: VisitOptions) {
    this.tab = tab;
    this.url = url;
    this.options = options;
    this.requests = new Requests(tab.page, tab.session);
    this.clock = new PageClock(options.timeout);
    this.story = options.isStory ? new StoryWatch(tab, this.requests, this.clock) : undefined;
    this.requests.onChange = () => this.stage !== 'audit' && this.clock.noteProgress();
  }

  /** A script may send the browser on to another page at any moment. */
  get hasMovedOn(): boolean {
    return this.response !== this.requests.document;
  }

  start(): Promise<SettledDocument> {
    return this.inTime(async () => {
      await this.request();
      return this.settle();
    });
  }

  /** Waits for the document that has replaced the last one. */
  follow(): Promise<SettledDocument> {
    return this.inTime(async () => {
      await this.tab.undo();
      return this.settle();
    });
  }

  /** Does work in the page, and fails with the cause if the page hangs, crashes or runs out of time. */
  async inTime<Result>(work: () => Promise<Result>): Promise<Result> {
    const { tab, clock } = this;
    // The work starts once this wait is on the clock, which gives up the innermost wait first.
    const result = await clock.within(clock.timeLeft, tab.guard(Promise.resolve().then(work)));
    if (result === TIMED_OUT) throw new PageError(await this.explainTimeout());
    return result;
  }

  end(): void {
    this.isOver = true;
    this.tab.onDocumentData = undefined;
    this.requests.stop();
  }

  private async request(): Promise<void> {
    const { tab, url, options } = this;
    if (options.offline && !isLoopback(new URL(url))) throw blockedOffline(new URL(url));
    await Promise.all([tab.emulate(options.emulation), tab.keep(options.driver), this.story?.begin()]);
    await options.prepare?.(tab);
    this.watchDocuments();
    await tab.page.goto(url, { waitUntil: 'commit', timeout: 0 }).catch((error) => {
      throw this.loadError(/net::\w+/.exec(String(error))?.[0]) ?? error;
    });
    this.stage = 'load';
  }

  private async settle(): Promise<SettledDocument> {
    while (this.documentCount < MAX_DOCUMENTS && !this.isOver) {
      this.documentCount++;
      this.response = this.requests.document;
      try {
        const settled = await this.waitForDocument();
        if (settled && !this.hasMovedOn) return settled;
      } catch (error) {
        if (!isWorldGone(error)) throw error;
      }
      await this.tab.undo();
    }
    throw new PageError(RESTLESS);
  }

  /** Nothing if it has only been set up, and must settle again. */
  private async waitForDocument(): Promise<SettledDocument | undefined> {
    const { tab, requests, options } = this;
    const refusal = requests.document && responseError(requests.document);
    if (refusal) throw refusal;
    await tab.page.waitForLoadState('domcontentloaded', { timeout: 0 });
    const world = await World.open(tab.session, tab.frameId, options.driver, this.clock);
    const load = new PageLoad(world, requests, options.isStory);
    await this.story?.waitForEnd();
    await load.waitForContent();
    // A story may also throw once it has been rendered, as when its data arrives.
    const rulesOff = await this.story?.waitForEnd();

    const [obstacle, logIn] = await Promise.all([world.call('obstacle'), world.call('findLogIn', this.url)]);
    if (obstacle?.kind === 'unreachable')
      throw this.loadError() ?? new PageError('The page could not be loaded.', { code: 'not-loaded' });
    if (obstacle?.kind === 'malformed') throw new PageError(msg`The XML is not well-formed: ${obstacle.detail}`);
    const finalUrl = tab.page.url();
    if (obstacle) return { world, load, finalUrl, isData: true };

    if (options.setUp && !this.isSetUp) {
      this.wasReached = logIn === undefined;
      await this.setUp();
      return undefined;
    }
    if (logIn && !this.wasReached && !options.mayLeadToLogIn) throw ledToLogIn(logIn);
    if (this.story && !rulesOff) throw new PageError(msg`The story led to ${finalUrl}, which is not Storybook.`);
    const failure = load.failureToStart();
    if (failure) throw failure;
    this.stage = 'audit';
    return { world, load, finalUrl, isData: false, ...(rulesOff && { story: { rulesOff } }) };
  }

  private async setUp(): Promise<void> {
    const { clock, options, tab } = this;
    this.isSetUp = true;
    this.stage = 'set-up';
    const run = async (): Promise<void> => void (await options.setUp?.(tab.page));
    const outcome = await clock.outside(clock.total, run()).catch((error) => {
      if (error instanceof PageError) throw error;
      throw new PageError(msg`The set-up function failed: ${explanationOf(error)}`);
    });
    if (outcome === TIMED_OUT)
      throw new PageError(sentences('The set-up function did not return within a minute.', MORE_TIME));
    this.stage = 'load';
  }

  /** A page may be refused before it has loaded. One that reloads as it is parsed never does load. */
  private watchDocuments(): void {
    const { tab, requests } = this;
    let counted: unknown;
    tab.onDocumentData = (bytes) => {
      this.clock.noteProgress();
      if (bytes > MAX_BYTES) tab.abandon(tooManyBytes());
      if (requests.documentCount > MAX_DOCUMENTS) tab.abandon(new PageError(RESTLESS));
      const { document } = requests;
      if (bytes < BYTES_WORTH_COUNTING || !document || counted === document) return;
      counted = document;
      tab
        .documentText()
        .then((markup) => this.isOver || refuseIfTooManyElements(markup))
        .catch((error) => error instanceof PageError && tab.abandon(error));
    };
  }

  private loadError(code = this.requests.documentFailure?.code): PageError | undefined {
    const { document, documentFailure } = this.requests;
    const failedUrl = documentFailure && URL.canParse(documentFailure.url) ? new URL(documentFailure.url) : undefined;
    if (this.options.offline && failedUrl?.host && !isLoopback(failedUrl)) return blockedOffline(failedUrl);
    return (document && responseError(document)) ?? (code ? networkError(code) : undefined);
  }

  private async explainTimeout(): Promise<Message> {
    const limit = msg`Timed out after ${this.clock.timeAllowed} ms`;

    if (this.stage === 'request') return msg`${limit}: the server did not answer. ${MORE_TIME}`;
    if (this.stage === 'set-up') return msg`${limit}: the set-up function had not returned. ${MORE_TIME}`;
    const ping = this.tab.session.send('Runtime.evaluate', { expression: '0' }).catch(causeOf);
    if ((await within(500, ping)) === TIMED_OUT) {
      return msg`${limit}: the page does not respond. One of its scripts may never end, or it is very large. ${MORE_TIME}`;
    }
    const awaited = this.stage === 'load' ? this.requests.essentialPending.at(-1)?.url() : undefined;
    return msg`${limit}: the page was still ${awaited ? msg`waiting for ${awaited}` : 'being checked'}. ${MORE_TIME}`;
  }
}
