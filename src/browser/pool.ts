import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import type { StorageState } from './access.js';
import { BrowserError, type LaunchOptions, launchBrowser, openContext } from './launch.js';
import { type Emulation, Tab } from './tab.js';
import { refusalOfVersion } from './version.js';

/** One browser, started on first use and again after a crash, with the tabs that are free. */
export class TabPool {
  /** How often the whole browser has gone down. */
  crashCount = 0;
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

  /** A blank tab, which is to be given back with `takeBack` or `retire`. */
  async lend(emulation: Emulation, state?: StorageState): Promise<Tab> {
    const browser = await this.browser();
    const tab = (await this.freeTab(state)) ?? (await Tab.open(browser, emulation, state));
    this.open.add(tab);
    if (!this.isClosed) return tab;
    await this.retire(tab);
    throw new Error('The browser has been closed.');
  }

  async browserVersion(): Promise<string> {
    return (await this.browser()).version();
  }

  takeBack(tab: Tab): void {
    if (this.open.has(tab)) this.free.push(tab);
  }

  async clearCaches(): Promise<void> {
    for (const tab of [...this.free]) {
      const isCleared = await tab.clearCache();
      if (isCleared) continue;
      this.free.splice(this.free.indexOf(tab), 1);
      await this.retire(tab);
    }
  }

  /** For a tab in which something has gone wrong. */
  async retire(tab: Tab): Promise<void> {
    this.open.delete(tab);
    await tab.close();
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
    this.crashCount++;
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
}
