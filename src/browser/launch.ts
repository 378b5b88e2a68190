import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import { OptionError } from '../audit/selection.js';
import { coded } from '../messages/coded.js';
import { published, WordedError } from '../messages/fields.js';
import { type Message, msg } from '../messages/message.js';
import { withoutWindowFlag } from './features.js';
import { installedBrowsers, isExecutable, programAt } from './installed.js';
import { causeOf } from './page-error.js';
import { hasWindowlessPin, type Program, pinnedBrowser } from './pinned.js';
import { refusalOfVersion } from './version.js';

export interface LaunchOptions {
  browserPath?: string;
  offline?: boolean;
  /** An HTTP proxy on 127.0.0.1. Each request of a checked page goes through it, also one for this computer. */
  proxy?: string;
  /** Opens a window for a person to use. */
  hasWindow?: boolean;
  /** Leaves V8's settings as they are in anyone's browser, for a fair comparison of scripts. */
  hasStockV8?: boolean;
  signal?: AbortSignal;
  say(message: string): void;
}

/** No browser could be started, so no page can be checked. */
export class BrowserError extends WordedError {
  override readonly name = 'BrowserError';
}

// Addresses pass through these rules as names do. A name can't end in a digit, so the patterns match addresses only.
const loopbackHosts = [
  'localhost',
  '*.localhost',
  '::1',
  '0.0.0.0',
  ...[...'0123456789'].map((last) => `127.*.*.*${last}`),
];

const withoutUdp = [
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
];

const offlineFlags = [
  `--host-resolver-rules=MAP * ~NOTFOUND, ${loopbackHosts.map((host) => `EXCLUDE ${host}`).join(', ')}`,
  '--no-proxy-server',
  ...withoutUdp,
];

/** The browser resolves no name itself, so nothing can go around the proxy. What it would request for its own ends goes nowhere. */
const proxyFlags = [
  '--proxy-server=direct://',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ...withoutUdp,
];

/**
 * V8 throws optimised code away with its document, and a checked page lives for about a second. So code has to run ten
 * times as long as usual before it is optimised, which leaves the cores to the other pages.
 */
const OPTIMISE_LATE = '--js-flags=--invocation-count-for-maglev=5000 --invocation-count-for-turbofan=30000';

const proxies = new WeakMap<Browser, string>();

/** Every context must come from here, to get its browser's proxy. */
export function openContext(browser: Browser, options: BrowserContextOptions): Promise<BrowserContext> {
  const server = proxies.get(browser);
  return browser.newContext({ ...options, ...(server && { proxy: { server, bypass: '<-loopback>' } }) });
}

async function start(program: Program, options: LaunchOptions): Promise<Browser> {
  const { offline, proxy, hasWindow, hasStockV8 = hasWindow, signal, say } = options;
  // It takes most of a second to load, which a wrong call should not wait for.
  const { chromium } = await import('playwright-core');
  const launch = (chromiumSandbox: boolean): Promise<Browser> =>
    chromium
      .launch({
        ...program,
        chromiumSandbox,
        headless: !hasWindow,
        args: [
          '--disable-background-networking',
          '--disable-quic',
          // What a page plays by itself is heard only if the browser lets it. With no window, it is muted.
          ...(hasWindow ? [] : ['--autoplay-policy=no-user-gesture-required', withoutWindowFlag]),
          ...(hasStockV8 ? [] : [OPTIMISE_LATE]),
          ...(proxy ? proxyFlags : offline ? offlineFlags : []),
        ],
        // A caller with a signal handles interruption itself.
        handleSIGINT: !signal,
        handleSIGTERM: !signal,
        handleSIGHUP: !signal,
      })
      .then((browser) => {
        if (proxy) proxies.set(browser, proxy);
        return browser;
      });
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) return launch(false);
  try {
    return await launch(true);
  } catch (error) {
    if (!/sandboxing failed|No usable sandbox|SUID sandbox|namespace|zygote_host/i.test(String(error))) throw error;
    const browser = await launch(false);
    say('This system does not allow the browser’s sandbox, so it runs without one. Check only pages that you trust.');
    return browser;
  }
}

/** The line of the browser's own output that says the most, or else the error's first. */
function launchCause(error: unknown): string {
  const output = /\[err\] (.*(?:error|not found|cannot).*)/i.exec(String(error))?.[1];
  const cause = causeOf(error);
  return output ?? (cause.includes('has been closed') ? 'it exited at once' : cause);
}

/** Gives the reason if it does. */
async function closeIfOld(browser: Browser): Promise<Message | undefined> {
  const refusal = refusalOfVersion(browser.version());
  if (refusal) await browser.close();
  return refusal;
}

export async function launchBrowser(options: LaunchOptions): Promise<Browser> {
  const named = options.browserPath ?? (process.env.CURBCUT_BROWSER_PATH || undefined);
  if (named !== undefined) {
    const executablePath = programAt(named);
    if (!isExecutable(executablePath)) throw new OptionError(msg`There is no browser program at ${executablePath}.`);
    const browser = await start({ executablePath }, options).catch((error) => {
      throw new BrowserError(msg`${executablePath} did not start as Chrome, Edge or Chromium: ${launchCause(error)}`);
    });
    const refusal = await closeIfOld(browser);
    if (refusal) throw new BrowserError(msg`${executablePath} is too old. ${refusal}`);
    return browser;
  }

  for (const installed of installedBrowsers()) {
    try {
      const browser = await start({ executablePath: installed }, options);
      const refusal = await closeIfOld(browser);
      if (!refusal) return browser;
      options.say(published(msg`${installed} is too old, so it is passed over. ${refusal}`));
    } catch (error) {
      options.signal?.throwIfAborted();
      options.say(published(msg`${installed} did not start: ${launchCause(error)}`));
    }
  }
  const advice = coded('name-browser', 'Install Chrome, Edge or Chromium, or name one with the option "browserPath".');
  if (options.hasWindow && hasWindowlessPin)
    throw new BrowserError(msg`No browser that can open a window was found. ${advice}`);
  const pinned = await pinnedBrowser(options.say, options.signal).catch((error) => {
    options.signal?.throwIfAborted();
    const output = (error as { stderr?: string }).stderr?.trim().split('\n').slice(0, 2).join(' ');
    throw new BrowserError(msg`The browser could not be downloaded (${output || causeOf(error)}). ${advice}`);
  });
  return start(pinned, options).catch((error) => {
    throw new BrowserError(msg`The downloaded browser did not start (${launchCause(error)}). ${advice}`);
  });
}
