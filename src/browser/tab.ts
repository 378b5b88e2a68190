import type { Browser, CDPSession, Page } from 'playwright-core';
import { keepSessionStorage, restoreState, type StorageState } from './access.js';
import { openContext } from './launch.js';
import { PageError } from './page-error.js';
import { type Driver, inPageScript } from './scripts.js';
import { MAX_BYTES } from './size-limits.js';
import { TIMED_OUT, within } from './time-limit.js';
import { keptEngineOf, WORLD_NAME } from './world.js';

export interface Emulation {
  viewport: { width: number; height: number };
  colorScheme: 'light' | 'dark';
}

const RESET_LIMIT = 2000;
/** A tab's process, and Playwright's record of it, grow a little with each page. */
const MOST_PAGES = 100;

/** A tab in a context of its own. It is used for page after page, as a new one takes far longer than most checks. */
export class Tab {
  readonly page: Page;
  readonly session: CDPSession;
  readonly frameId: string;
  /** Told how many bytes of the top document have arrived, after decompression. */
  onDocumentData: ((bytes: number) => void) | undefined;
  /** What must stay in place for as long as the page is open, and then be undone. */
  readonly toUndo: (() => Promise<void>)[] = [];
  /** The same, for what must outlast the page's redirects too. */
  readonly toUndoAtLast: (() => Promise<void>)[] = [];
  private readonly origins = new Set<string>();
  private readonly abandoned = new AbortController();
  private emulation: Emulation;
  readonly state: StorageState | undefined;
  private readonly engines = new Set<string>();
  private pages = 0;
  private document = { requestId: '', bytes: 0, whenLoaded: () => {} };

  private constructor(
    page: Page,
    session: CDPSession,
    frameId: string,
    emulation: Emulation,
    state: StorageState | undefined,
  ) {
    this.emulation = emulation;
    this.state = state;
    this.page = page;
    this.session = session;
    this.frameId = frameId;
    page.on('crash', () =>
      this.abandon(new PageError('The browser tab crashed. The page may have run out of memory.')),
    );
    page.on('close', () => this.abandon(new PageError('The browser closed before the page was checked.')));
    page.on('popup', (popup) => popup.close().catch(() => {}));
    page.on('dialog', (dialog) =>
      (dialog.type() === 'beforeunload' ? dialog.accept() : dialog.dismiss()).catch(() => {}),
    );
    page.on('framenavigated', (frame) => {
      if (frame.url().startsWith('http')) this.origins.add(new URL(frame.url()).origin);
    });
    session.on('Network.requestWillBeSent', ({ type, frameId: from, requestId }) => {
      if (type === 'Document' && from === frameId) this.document = { requestId, bytes: 0, whenLoaded: () => {} };
    });
    session.on('Network.dataReceived', ({ requestId, dataLength }) => {
      if (requestId !== this.document.requestId) return;
      this.document.bytes += dataLength;
      this.onDocumentData?.(this.document.bytes);
    });
    session.on('Network.loadingFinished', ({ requestId }) => {
      if (requestId === this.document.requestId) this.document.whenLoaded();
    });
  }

  static async open(browser: Browser, emulation: Emulation, state?: StorageState): Promise<Tab> {
    const storageState = state && { cookies: state.cookies, origins: state.origins };
    const context = await openContext(browser, {
      ...emulation,
      storageState,
      acceptDownloads: false,
    });
    if (state) await keepSessionStorage(context, state);
    await context.addInitScript(inPageScript('main-world'));
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    const [{ frameTree }] = await Promise.all([
      session.send('Page.getFrameTree'),
      session.send('Network.enable', { maxResourceBufferSize: MAX_BYTES * 2, maxTotalBufferSize: MAX_BYTES * 3 }),
      session.send('Page.enable'),
      session.send('Page.addScriptToEvaluateOnNewDocument', {
        source: inPageScript('parse-order'),
        worldName: WORLD_NAME,
      }),
    ]);
    return new Tab(page, session, frameTree.frame.id, emulation, state);
  }

  async keep(driver: Driver): Promise<void> {
    const [engine = ''] = driver;
    // A tab that has only one page gains nothing.
    if (this.pages === 0 || this.engines.has(engine)) return;
    this.engines.add(engine);
    await this.session.send('Page.addScriptToEvaluateOnNewDocument', {
      source: keptEngineOf(driver),
      worldName: WORLD_NAME,
    });
  }

  async emulate({ viewport, colorScheme }: Emulation): Promise<void> {
    const { width, height } = this.emulation.viewport;
    if (viewport.width !== width || viewport.height !== height) await this.page.setViewportSize(viewport);
    if (colorScheme !== this.emulation.colorScheme) await this.page.emulateMedia({ colorScheme });
    this.emulation = { viewport, colorScheme };
  }

  /** The source of the top document, once all of it has arrived. To be called while it is arriving. */
  async documentText(): Promise<string> {
    const { document } = this;
    await new Promise<void>((resolve) => {
      document.whenLoaded = resolve;
    });
    const { body, base64Encoded } = await this.session.send('Network.getResponseBody', {
      requestId: document.requestId,
    });
    return base64Encoded ? Buffer.from(body, 'base64').toString('latin1') : body;
  }

  /** Fails the work that the tab guards, and retires the tab. */
  abandon(error: Error): void {
    this.abandoned.abort(error);
  }

  /** A call to a tab that has crashed may never return. */
  guard<T>(work: Promise<T>): Promise<T> {
    const { signal } = this.abandoned;
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(signal.reason);
      if (signal.aborted) fail();
      signal.addEventListener('abort', fail);
      work.then(resolve, reject).finally(() => signal.removeEventListener('abort', fail));
    });
  }

  /** Leaves the page and forgets what it stored, so that no page's findings depend on another's. False if it can't. */
  async reset(): Promise<boolean> {
    if (++this.pages >= MOST_PAGES) return false;
    return (await within(RESET_LIMIT, this.guard(this.forget())).catch(() => TIMED_OUT)) !== TIMED_OUT;
  }

  /** False if the tab does not answer. */
  async clearCache(): Promise<boolean> {
    const clearing = this.guard(this.session.send('Network.clearBrowserCache'));
    return (await within(RESET_LIMIT, clearing).catch(() => TIMED_OUT)) !== TIMED_OUT;
  }

  async undo(): Promise<void> {
    await Promise.all(this.toUndo.splice(0).map((undo) => undo()));
  }

  async close(): Promise<void> {
    await within(RESET_LIMIT, this.page.context().close()).catch(() => {});
  }

  private async forget(): Promise<void> {
    const { page, session, origins } = this;
    await session.send('Runtime.evaluate', { expression: 'name = ""; sessionStorage.clear()' });
    await page.goto('about:blank', { waitUntil: 'commit' });
    const storageTypes = 'local_storage,indexeddb,cache_storage,service_workers';
    await Promise.all([
      session.send('Network.clearBrowserCookies'),
      ...[...origins].map((origin) => session.send('Storage.clearDataForOrigin', { origin, storageTypes })),
    ]);
    // A service worker outlives its page, so it stays guarded until it is gone.
    await Promise.all([this.undo(), ...this.toUndoAtLast.splice(0).map((undo) => undo())]);
    origins.clear();
    if (this.state) await restoreState(page.context(), this.state);
  }
}
