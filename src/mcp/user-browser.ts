import type { Browser, Page } from 'playwright-core';
import { OptionError } from '../audit/option-error.js';
import { causeOf } from '../browser/page-error.js';
import { within } from '../browser/time-limit.js';

/** In milliseconds. A tab that the browser has frozen does not answer. */
const [CONNECTING_LIMIT, ANSWER_LIMIT] = [15_000, 1000];

/** A Chrome that the user has started with a debugging address. Its tabs are the user's, and none is ever closed. */
export class UserBrowser {
  private readonly address: string;
  private browser: Browser | undefined;

  constructor(address: string) {
    const withHost = /^\d+$/.test(address) ? `127.0.0.1:${address}` : address;
    this.address = withHost.includes('://') ? withHost : `http://${withHost}`;
  }

  /** The tab that is in front. */
  async openTab(): Promise<Page> {
    const browser = await this.connected();
    const tabs = browser.contexts().flatMap((context) => context.pages());
    const pages = tabs.filter((tab) => /^https?:/.test(tab.url()));
    if (pages.length === 0) throw new OptionError(`The browser at ${this.address} has no web page open.`);
    const rankOf = (page: Page): Promise<unknown> =>
      within(ANSWER_LIMIT, page.evaluate('(document.visibilityState === "visible") + document.hasFocus()')).catch(
        () => 0,
      );
    const ranks = (await Promise.all(pages.map(rankOf))).map((rank) => (typeof rank === 'number' ? rank : 0));
    return pages[ranks.indexOf(Math.max(...ranks))] as Page;
  }

  /** It only disconnects. */
  async close(): Promise<void> {
    await this.browser?.close().catch(() => {});
  }

  private async connected(): Promise<Browser> {
    if (this.browser?.isConnected()) return this.browser;
    const { chromium } = await import('playwright-core');
    // Without `noDefaults`, Playwright would make each tab seem to have focus, and take over the downloads.
    const options = { timeout: CONNECTING_LIMIT, noDefaults: true };
    this.browser = await chromium.connectOverCDP(this.address, options).catch((error) => {
      const advice = 'Start Chrome with a port for remote debugging, and with a profile folder of its own.';
      throw new OptionError(`No browser answers at ${this.address} (${causeOf(error)}). ${advice}`);
    });
    return this.browser;
  }
}
