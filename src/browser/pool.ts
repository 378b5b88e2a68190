import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import type { StorageState } from './access.js';
import { BrowserError, type LaunchOptions, launchBrowser, openContext } from './launch.js';
import { Tab } from './tab.js';
import { refusalOfVersion } from './version.js';
import { Visit, type VisitOptions, type VisitResult } from './visit.js';

/** One browser, started on first use and again after a crash, with the tabs that are free. */
export class TabPool {
  private readonly launchOptions: LaunchOptions;
  private readonly free: Tab[] = [];
  /** Gives a browser that is someone else's to close. */
  private readonly borrow: (() => Promise<Browser>) | undefined;
  private readonly open = new Set<Tab>();
  private launching: Promise<Browser> | undefined;
  private isClosed = false;

  constructor(launchOptions: LaunchOptions, borrow?: () => Promise<Browser>) {
    this.borrow = borrow;
    this.launchOptions = launchOptions;
  }

  /** When the whole browser goes down, the page at fault is unknown, so each that was open gets a second try. */
  async visit(url: string, options: VisitOptions, state?: StorageState, triesLeft = 2): Promise<VisitResult> {
    const browser = await this.browser();
    let tab: Tab | undefined;
    try {
      tab = (await this.freeTab(state)) ?? (await Tab.open(browser, options.emulation, state));
      this.open.add(tab);
      if (this.isClosed) throw new Error('The browser has been closed.');
      const result = await new Visit(tab, options).run(url);
      this.free.push(tab);
      return result;
    } catch (error) {
      await this.retire(tab);
      if (browser.isConnected() || triesLeft <= 1) throw error;
      return this.visit(url, options, state, triesLeft - 1);
    }
  }

  /** Lends a page with nothing of ours in it. */
  async withPlainPage<Result>(options: BrowserContextOptions, work: (page: Page) => Promise<Result>): Promise<Result> {
    const context = await openContext(await this.browser(), options);
    try {
      return await work(await context.newPage());
    } finally {
      await context.close().catch(() => {});
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await (this.borrow
      ? Promise.all([...this.open].map((tab) => this.retire(tab)))
      : this.launching?.then((browser) => browser.close()).catch(() => {}));
    (await this.launching?.catch(() => undefined))?.off('disconnected', this.forget);
  }

  private browser(): Promise<Browser> {
    if (this.isClosed) throw new Error('The browser has been closed.');
    this.launching ??= (this.borrow?.() ?? launchBrowser(this.launchOptions)).then((browser) => {
      // A borrowed browser has not been through `launchBrowser`.
      const refusal = refusalOfVersion(browser.version());
      if (refusal) throw new BrowserError(refusal);
      return browser.on('disconnected', this.forget);
    });
    return this.launching;
  }

  private readonly forget = (): void => {
    if (!this.isClosed) this.launching = undefined;
    this.free.length = 0;
    this.open.clear();
  };

  private async freeTab(state: StorageState | undefined): Promise<Tab | undefined> {
    const tab = this.free.pop();
    if (!tab || (tab.state === state && (await tab.reset()))) return tab;
    await this.retire(tab);
    return undefined;
  }

  private async retire(tab: Tab | undefined): Promise<void> {
    if (tab) this.open.delete(tab);
    await tab?.close();
  }
}
