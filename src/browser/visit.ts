import type { Page } from 'playwright-core';
import { blockedOffline, isLoopback, networkError, responseError } from './load-errors.js';
import type { PageResult } from './page-document.js';
import { causeOf, PageError } from './page-error.js';
import { type Failure, Requests } from './requests.js';
import type { Driver } from './scripts.js';
import { type Ceilings, settle } from './settle.js';
import { BYTES_WORTH_COUNTING, MAX_BYTES, refuseIfTooManyElements, tooManyBytes } from './size-limits.js';
import type { Emulation, Tab } from './tab.js';
import { TIMED_OUT, within } from './time-limit.js';
import { isWorldGone, World } from './world.js';

/** Audits and probes a page that has settled, by a deadline. It may leave the tab something to undo once it is blank. */
export type Examination = (tab: Tab, world: World, deadline: number) => Promise<PageResult>;

export interface VisitOptions {
  driver: Driver;
  /** Runs before the page is requested. */
  prepare?(tab: Tab): Promise<void>;
  /** Brings the page into a state, once it has settled. */
  setUp?(page: Page): unknown;
  examine: Examination;
  emulation: Emulation;
  /** In milliseconds, for loading and checking together. */
  timeout: number;
  offline: boolean;
}

export interface VisitResult extends PageResult {
  /** Where the page ended up, after any redirects. */
  finalUrl: string;
  /** The style sheets and scripts that the page was checked without. */
  missing: Failure[];
  isSettled: boolean;
  /** It is XML with nothing in it for a browser to show. */
  isData: boolean;
}

const SETTLE_CEILING = 5000;
const MAX_DOCUMENTS = 10;
const RESTLESS = 'The page keeps reloading or redirecting by script.';

/** One page, from its request to its findings. */
export class Visit {
  private readonly tab: Tab;
  private readonly options: VisitOptions;
  private readonly requests: Requests;
  private readonly deadline: number;
  private stage: 'request' | 'load' | 'set-up' | 'audit' = 'request';
  private isSetUp = false;
  private isOver = false;

  constructor(tab: Tab, options: VisitOptions) {
    this.tab = tab;
    this.options = options;
    this.requests = new Requests(tab.page);
    this.deadline = performance.now() + options.timeout;
  }

  async run(url: string): Promise<VisitResult> {
    const { tab, options } = this;
    try {
      const result = await within(options.timeout, tab.guard(this.loadAndAudit(url)));
      if (result === TIMED_OUT) throw new PageError(await this.explainTimeout());
      return result;
    } finally {
      this.isOver = true;
      tab.onDocumentData = undefined;
      this.requests.stop();
    }
  }

  private async loadAndAudit(url: string): Promise<VisitResult> {
    const { tab, requests, options } = this;
    if (options.offline && !isLoopback(new URL(url))) throw blockedOffline(new URL(url));
    await Promise.all([tab.emulate(options.emulation), tab.keep(options.driver)]);
    await options.prepare?.(tab);
    this.watchDocuments();
    await tab.page.goto(url, { waitUntil: 'commit', timeout: 0 }).catch((error) => {
      throw this.loadError(/net::\w+/.exec(String(error))?.[0]) ?? error;
    });
    this.stage = 'load';

    // A script may send the browser on to another page at any moment, and then that one is checked.
    for (let count = 0; count < MAX_DOCUMENTS && !this.isOver; count++) {
      try {
        const { document } = requests;
        const result = await this.auditDocument();
        if (result && document === requests.document) return result;
      } catch (error) {
        if (!isWorldGone(error)) throw error;
      }
      await tab.undo();
    }
    throw new PageError(RESTLESS);
  }

  /** Nothing if it has only been set up, and must settle again. */
  private async auditDocument(): Promise<VisitResult | undefined> {
    const { tab, requests, options } = this;
    const refusal = requests.document && responseError(requests.document);
    if (refusal) throw refusal;
    await tab.page.waitForLoadState('domcontentloaded', { timeout: 0 });
    const world = await World.open(tab.session, tab.frameId, options.driver);
    const isSettled = await settle(world, requests, this.ceilings());

    const obstacle = await world.call('obstacle');
    if (obstacle?.kind === 'unreachable') throw this.loadError() ?? new PageError('The page could not be loaded.');
    if (obstacle?.kind === 'malformed') throw new PageError(`The XML is not well-formed: ${obstacle.detail}`);
    const unanswered = requests.essentialPending.filter((request) => !request.isNavigationRequest());
    const missing = requests.failures.concat(
      unanswered.map((request) => ({ url: request.url(), type: request.resourceType() as Failure['type'] })),
    );
    const facts = { finalUrl: tab.page.url(), missing, isSettled, isData: obstacle !== undefined };
    if (obstacle) return { ...facts, findings: [], untested: [] };

    if (options.setUp && !this.isSetUp) {
      await this.setUp();
      return undefined;
    }
    this.stage = 'audit';
    return { ...facts, ...(await options.examine(tab, world, this.deadline)) };
  }

  private async setUp(): Promise<void> {
    this.isSetUp = true;
    this.stage = 'set-up';
    try {
      await this.options.setUp?.(this.tab.page);
    } catch (error) {
      throw new PageError(`The set-up function failed: ${causeOf(error)}`);
    }
    this.stage = 'load';
  }

  /** Half of the time that is left is kept for the audit. */
  private ceilings(): Ceilings {
    const now = performance.now();
    const hard = now + (this.deadline - now) / 2;
    return { soft: Math.min(now + SETTLE_CEILING, hard), hard };
  }

  /** A page may be refused before it has loaded. One that reloads as it is parsed never does load. */
  private watchDocuments(): void {
    const { tab, requests } = this;
    let counted: unknown;
    tab.onDocumentData = (bytes) => {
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

  private async explainTimeout(): Promise<string> {
    const limit = `Timed out after ${this.options.timeout} ms`;
    const advice = 'Allow more time with --timeout.';
    if (this.stage === 'request') return `${limit}: the server did not answer. ${advice}`;
    if (this.stage === 'set-up') return `${limit}: the set-up function had not returned. ${advice}`;
    const ping = this.tab.session.send('Runtime.evaluate', { expression: '0' }).catch(causeOf);
    if ((await within(500, ping)) === TIMED_OUT) {
      return `${limit}: the page does not respond. One of its scripts may never end, or it is very large. ${advice}`;
    }
    const awaited = this.stage === 'load' ? this.requests.essentialPending.at(-1)?.url() : undefined;
    return `${limit}: the page was still ${awaited ? `waiting for ${awaited}` : 'being checked'}. ${advice}`;
  }
}
