import { readFile } from 'node:fs/promises';
import { launchBrowser } from 'curbcut/node';
import type { Logger } from 'pino';
import { Guard } from '../guard/guard.js';
import type { Metrics } from '../metrics.js';
import type { Settings } from '../settings.js';

type Browser = Awaited<ReturnType<typeof launchBrowser>>;

/** Where memory can't be read, this alone bounds it. */
const MOST_TURNS = 100;

async function megabytesOf(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const statuses = await Promise.all(
    processInfo.map(({ id }) => readFile(`/proc/${id}/status`, 'utf8').catch(() => '')),
  );
  return statuses.reduce((sum, status) => sum + Number(/RssAnon:\s*(\d+)/.exec(status)?.[1] ?? 0) / 1024, 0);
}

/** One browser of a worker's pool, behind a guard of its own. It serves one diagnosis at a time. */
export class GuardedBrowser {
  readonly guard: Guard;
  private readonly settings: Settings;
  private readonly metrics: Metrics;
  private readonly log: Logger;
  private launching: Promise<Browser> | undefined;
  private uses = 0;

  constructor(settings: Settings, metrics: Metrics, log: Logger) {
    this.settings = settings;
    this.metrics = metrics;
    this.log = log;
    this.guard = new Guard(settings.allowHosts, ({ code, message }) => {
      metrics.refusedConnections.inc({ reason: code });
      log.debug({ cause: message }, 'A connection was refused');
    });
  }

  /** Starts one if there is none, as after a crash. */
  readonly lend = (): Promise<Browser> => {
    // With a signal, Playwright leaves SIGTERM to us.
    const options = {
      proxy: this.guard.url,
      signal: new AbortController().signal,
      say: (text: string) => this.log.warn(text),
    };
    const launching: Promise<Browser> =
      this.launching ??
      launchBrowser(options).then(
        (browser) => {
          this.uses = 0;
          this.metrics.browserStarts.inc();
          return browser.on('disconnected', () => this.forget(launching));
        },
        (error) => {
          this.forget(launching);
          throw error;
        },
      );
    this.launching = launching;
    return launching;
  };

  /** To be called after each turn of a diagnosis. */
  async retireIfGrown(): Promise<void> {
    const browser = await this.launching?.catch(() => undefined);
    if (!browser) return;
    const hasGrown =
      ++this.uses >= MOST_TURNS ||
      browser.contexts().length > 0 ||
      (await megabytesOf(browser).catch(() => Infinity)) > this.settings.browserMegabytes;
    if (hasGrown) await this.closeBrowser();
  }

  async close(): Promise<void> {
    await this.closeBrowser();
    await this.guard.close();
  }

  private async closeBrowser(): Promise<void> {
    const { launching } = this;
    this.launching = undefined;
    await launching?.then((browser) => browser.close()).catch(() => {});
  }

  private forget(launching: Promise<Browser>): void {
    if (this.launching === launching) this.launching = undefined;
  }
}
