import type { Browser } from 'playwright-core';
import { type LaunchOptions, launchBrowser } from './launch.js';
import { type Emulation, Tab } from './tab.js';
import { Visit, type VisitOptions, type VisitResult } from './visit.js';

/** One browser, started on first use and again after a crash, with the tabs that are free. */
export class TabPool {
  private readonly launchOptions: LaunchOptions;
  private readonly emulation: Emulation;
  private readonly free: Tab[] = [];
  private launching: Promise<Browser> | undefined;
  private isClosed = false;

  constructor(launchOptions: LaunchOptions, emulation: Emulation) {
    this.launchOptions = launchOptions;
    this.emulation = emulation;
  }

  /** When the whole browser goes down, the page at fault is unknown, so each that was open gets a second try. */
  async visit(url: string, options: VisitOptions, triesLeft = 2): Promise<VisitResult> {
    const browser = await this.browser();
    let tab: Tab | undefined;
    try {
      tab = (await this.freeTab()) ?? (await Tab.open(browser, this.emulation));
      const result = await new Visit(tab, options).run(url);
      this.free.push(tab);
      return result;
    } catch (error) {
      await tab?.close();
      if (browser.isConnected() || triesLeft <= 1) throw error;
      return this.visit(url, options, triesLeft - 1);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.launching?.then((browser) => browser.close()).catch(() => {});
  }

  private browser(): Promise<Browser> {
    if (this.isClosed) throw new Error('The browser has been closed.');
    this.launching ??= launchBrowser(this.launchOptions).then((browser) =>
      browser.on('disconnected', () => {
        if (!this.isClosed) this.launching = undefined;
        this.free.length = 0;
      }),
    );
    return this.launching;
  }

  private async freeTab(): Promise<Tab | undefined> {
    const tab = this.free.pop();
    if (!tab || (await tab.reset())) return tab;
    await tab.close();
    return undefined;
  }
}
