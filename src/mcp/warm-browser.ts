import type { Browser } from 'playwright-core';
import { type LaunchOptions, launchBrowser } from '../browser/launch.js';
import { TabPool } from '../browser/pool.js';

/** One browser and its tabs, kept from call to call, and started again after a crash. */
export class WarmBrowser {
  private readonly options: LaunchOptions;
  private launching: Promise<Browser> | undefined;
  private pool: TabPool | undefined;

  constructor(options: LaunchOptions) {
    this.options = options;
  }

  readonly get = (): Promise<Browser> => {
    const forget = (): void => {
      this.launching = undefined;
    };
    this.launching ??= launchBrowser(this.options).then(
      (browser) => browser.once('disconnected', forget),
      (error) => {
        forget();
        throw error;
      },
    );
    return this.launching;
  };

  /** Files may have been edited since the last call, so nothing is taken from the browser's cache. */
  async tabs(): Promise<TabPool> {
    this.pool ??= new TabPool(this.options, this.get);
    await this.pool.clearCaches();
    return this.pool;
  }

  /** Ends whatever is still going on in the tabs, as after a call that has failed or was cancelled. */
  async dropTabs(): Promise<void> {
    const { pool } = this;
    this.pool = undefined;
    await pool?.close();
  }

  async close(): Promise<void> {
    await this.launching?.then((browser) => browser.close()).catch(() => {});
  }
}
