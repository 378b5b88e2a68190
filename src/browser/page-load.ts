import { setTimeout as pause } from 'node:timers/promises';
import { msg } from '../messages/message.js';
import type { Arrival } from '../page/arrival.js';
import { PageError } from './page-error.js';
import type { Failure, Requests } from './requests.js';
import { settle } from './settle.js';
import type { World } from './world.js';

/** In milliseconds: how long a document may keep changing, and how long its placeholders are waited for. */
const [PATIENCE, WAIT_FOR_CONTENT] = [5000, 10_000];
/** A story may be of a placeholder, which then never goes. */
const WAIT_IN_STORY = 2000;
const PAUSE = 100;

/** What a page lacked when it was checked. */
export interface LoadFacts {
  /** The style sheets, scripts and data that it was checked without. */
  missing: Failure[];
  isSettled: boolean;
  /** A request that had no answer. */
  unanswered?: string;
  /** The start tag of an element that stood in for content. */
  placeholder?: string;
  /** It has scripts, and showed nothing. */
  isBlank: boolean;
}

/** Waits for one document's content, and tells what never came. */
export class PageLoad {
  facts: LoadFacts = { missing: [], isSettled: false, isBlank: false };
  private readonly world: World;
  private readonly requests: Requests;
  /** A story may show a spinner, or nothing, on purpose. */
  private readonly isStory: boolean;
  private readonly unansweredFiles: Failure[] = [];
  private arrival: Arrival | undefined;
  private hasWaited = false;

  constructor(world: World, requests: Requests, isStory = false) {
    this.isStory = isStory;
    this.world = world;
    this.requests = requests;
  }

  /** It may be called again, once the page has been made to load more. */
  async waitForContent(): Promise<void> {
    const { world, requests } = this;
    // A document that never came to rest before will not do so now.
    const patience = this.hasWaited && !this.facts.isSettled ? PAUSE : PATIENCE;
    let isSettled = await settle(world, requests, patience);
    const hadToWait = await this.waitWhileLoading();
    if (hadToWait && !this.isLoading) isSettled = await settle(world, requests, patience);
    const earlier = this.hasWaited ? this.facts : undefined;
    this.hasWaited = true;
    this.unansweredFiles.push(...requests.unansweredFiles);
    this.facts = {
      missing: await this.missingFiles(),
      isSettled: isSettled && earlier?.isSettled !== false,
      unanswered: earlier?.unanswered ?? (isSettled ? undefined : requests.oldestPending),
      placeholder: this.isStory ? undefined : this.placeholder,
      isBlank: this.isBlank && !this.isStory,
    };
    requests.forgetPending();
  }

  /** For when the page has been made to ask for more, and must stay as it is until that has come. */
  async waitForRequests(): Promise<void> {
    if (!this.requests.isIdle) await settle(this.world, this.requests, PAUSE);
  }

  /** Why there is no page to check, for an app that did not start. */
  failureToStart(): PageError | undefined {
    const { arrival, facts, requests } = this;
    const thrown = requests.scriptError;
    const isShell = arrival?.content === 'little' && (arrival.hasEmptyMount || facts.placeholder !== undefined);
    if (!facts.isBlank && !isShell) return undefined;
    const failed = facts.missing.find(({ type, isDispensable }) => type === 'script' && !isDispensable)?.url;
    // A server of a single-page app answers with its page for any file that it lacks.
    const script = failed ?? requests.answeredWithPage.find(({ type }) => type === 'script')?.url;
    if (script) return new PageError(msg`The page is empty, as its script ${withoutQuery(script)} did not load.`);
    if (thrown && (facts.isBlank || arrival?.hasEmptyMount))
      return new PageError(msg`The page is empty, as its script threw an error: ${thrown}`);
    return undefined;
  }

  private get isBlank(): boolean {
    return this.arrival?.content === 'none' && this.arrival.hasScripts;
  }

  /** A finished page may show a spinner, so one counts only where little else is shown, or a request is open. */
  private get placeholder(): string | undefined {
    const { placeholder, spinner, content, hasScripts } = this.arrival ?? {};
    const countsSpinner = hasScripts && (content !== 'some' || !this.requests.isIdle);
    return placeholder ?? (countsSpinner ? spinner : undefined);
  }

  private get isLoading(): boolean {
    return this.isBlank || this.placeholder !== undefined;
  }

  /** True if there was anything to wait for. */
  private async waitWhileLoading(): Promise<boolean> {
    const { world, requests } = this;
    const { clock } = world;
    const ofPage = clock.isFixed ? clock.timeLeft / 3 : WAIT_FOR_CONTENT;
    const patience = this.isStory ? Math.min(ofPage, WAIT_IN_STORY) : ofPage;
    for (let waited = 0; ; waited += PAUSE) {
      const { mayGoOn, ...arrival } = await world.call('describeArrival', patience);
      this.arrival = arrival;
      const isOver = waited >= patience || clock.timeLeft < clock.total / 3;
      if (!this.isLoading || isOver || !(mayGoOn || !requests.isIdle)) return waited > 0;
      await pause(PAUSE);
    }
  }

  private async missingFiles(): Promise<Failure[]> {
    const { world, requests } = this;
    const doubtful = requests.answeredWithPage.filter(({ type }) => type === 'stylesheet');
    const withoutRules = doubtful.length > 0 ? await world.call('sheetsWithoutRules') : [];
    const worker = await world.call('failedServiceWorker');
    const missing: Failure[] = [
      ...requests.failures,
      ...this.unansweredFiles,
      ...doubtful.filter(({ url }) => withoutRules.includes(url)),
    ];
    if (worker) missing.push({ type: 'script', url: worker });
    const dispensable = missing.length > 0 ? await world.call('dispensableFiles') : [];
    return missing.map((failure) => ({ ...failure, isDispensable: dispensable.includes(failure.url) }));
  }
}

export const withoutQuery = (url: string): string => url.replace(/[?#].*/s, '');
