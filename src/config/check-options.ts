import { availableParallelism } from 'node:os';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import type { AnswersFile } from '../audit/answers.js';
import { providersWith } from '../audit/plugins.js';
import { type RuleSelection, selectRules } from '../audit/selection.js';
import type { TabPool } from '../browser/pool.js';
import type { Locale } from '../messages/translator.js';
import type { Providers } from '../page/inquiries.js';
import type { PageReport } from '../results/report.js';
import { entriesOf, runOptionsOf } from './config.js';
import { loadConfigFile } from './config-file.js';
import type { Config, PageConfig, Plugin, UrlPattern } from './define.js';
import type { Viewport } from './driver.js';
import { type PageOptions, pageOptionsBy, pageOptionsOf } from './page-options.js';
import type { Target } from './target.js';
import { refuseWrongCall } from './validation.js';

export type Targets = string | URL | readonly (string | URL)[];

/** What holds for a whole run, in a call or in a configuration. */
export interface RunOptions {
  plugins?: readonly Plugin[];
  /** Providers of your own, in place of those that come with Curbcut. */
  providers?: Providers;
  /** `browser` by default. `jsdom` needs none and runs no scripts. A plugin may bring others. */
  driver?: string;
  /** Follows links within each target's origin. */
  crawl?: boolean;
  /** In a crawl it is 10,000 by default. */
  maxPages?: number;
  /** Of the pages that a crawl, a sitemap, a folder or a glob leads to, only these are checked. */
  include?: readonly UrlPattern[];
  exclude?: readonly UrlPattern[];
  /** Whether robots.txt is obeyed. By default it is, except on this computer. */
  robots?: boolean;
  /** Takes the place of the origin in a sitemap's addresses. */
  sitemapOrigin?: string;
  /** Playwright's storage state, or the path of its file. */
  storageState?: BrowserContextOptions['storageState'];
  /** They are sent to a target's origin only. */
  headers?: Readonly<Record<string, string>>;
  basicAuth?: { username: string; password: string };
  /** Runs once. Each page starts with the cookies and the storage that it leaves. */
  signIn?(page: Page): unknown;
  /** The folder that a served site's URLs stand for. No file outside it is changed. */
  root?: string;
  /** The shell command that makes the checked folder from its sources. Fixes are verified by running it. */
  build?: string;
  /** The path of an answers file, or what one holds. Its answers count as verdicts. */
  answers?: string | AnswersFile;
  /** The path of a baseline. The findings that it holds are left out. */
  baseline?: string;
  /** Lets `check` skip the pages that have not changed since an earlier run. */
  cache?: boolean;
  /** The cache's folder; `.curbcut-cache` by default. */
  cacheLocation?: string;
  /** Only loopback addresses and local files are reached. */
  offline?: boolean;
  /** Milliseconds for each page. Without it, a page goes on for as long as it makes progress, up to ten minutes. */
  timeout?: number;
  /** The number of pages that are open at once. */
  concurrency?: number;
  /** The Chrome, Edge or Chromium program to use. */
  browserPath?: string;
  /** The language of the messages; `en` by default. */
  locale?: Locale;
}

export interface CheckOptions
  extends RunOptions,
    Omit<PageConfig, 'rules'>,
    Pick<RuleSelection, 'skipRules' | 'ruleSettings'> {
  /** A configuration, or the path of its file. The other options override it. */
  config?: string | Config;
  /** Ids of the rules to run in place of the preset. */
  rules?: readonly string[];
  /** Loads the pages again with the fixes in place, and keeps those that work. */
  verify?: boolean;
  /** Adds the open questions to the answers file. */
  updateAnswers?: boolean;
  /** Writes the findings to the baseline. */
  updateBaseline?: boolean;
  /** Checks only this share of the pages. The index is from 1. */
  shard?: { index: number; count: number };
  /** Takes a screenshot of each cause, and of the first page. */
  pictures?: boolean;
  /** Gives the report a `patch` with all its fixes that go together. Every page's source is then held to the end. */
  patch?: boolean;
  /** Lends a browser from `launchBrowser`, and is called again if that crashes. The run has contexts of its own, and closes those. */
  browser?(): Promise<Browser>;
  /** Makes the requests that the browser does not: for sitemaps and robots.txt. */
  fetch?: typeof fetch;
  /** In CSS pixels; 1280 by 720 by default. */
  viewport?: Viewport;
  colorScheme?: 'light' | 'dark';
  /** Stops the run and closes the browser. `check` then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Makes `check` give the report so far when it is stopped, marked as partial. */
  keepPartial?: boolean;
  /** Called once before the first page, and after each. In a crawl the total grows. Also called after each further state, with their number so far. */
  onProgress?(progress: { done: number; total: number; page?: PageReport; states?: number }): void;
  /** Called with news for the user, such as that a browser is being downloaded. Standard error by default. */
  onMessage?(message: string): void;
}

/** What a long-lived client gives to each of its runs. These are no part of the public options. */
export interface SessionOptions {
  /** Tabs that are kept from run to run. The client closes them. */
  tabs?: TabPool;
  /** A local page is served no file outside this folder. */
  boundary?: string;
  /** Each page also tells which kinds of content it has, as conformance needs. */
  describesContent?: boolean;
  /** The files that the client writes. They are no sources, so the cache does not mind that they change. */
  outputs?: readonly string[];
  /** For a client that checks again on each change: the cache's entries by address, and the files that pages rest on. */
  watching?: { entries: Map<string, string>; usedFiles: Set<string> };
}

type Defaulted = 'probes' | 'offline' | 'viewport' | 'colorScheme' | 'timeout' | 'concurrency' | 'onMessage';
export type Settings = CheckOptions &
  SessionOptions &
  Required<Pick<CheckOptions, Defaulted>> & {
    pageOptions(target?: Target): PageOptions;
    /** The timeout, if the user has set one. `timeout` has a default, for single requests and for signing in. */
    pageTimeout: number | undefined;
    /** Whether the pages that a page links to may be requested. */
    readsLinkedPages: boolean;
    /** How many pages may be open besides `concurrency`, while as many others only wait. */
    sparePages: number;
  };

/** A limit that the user has set is kept to the letter, so it leaves none. */
const SPARE_PAGES = 5;

/** Fills in the defaults, and refuses a wrong call before any work is done. */
export function settingsOf(given: CheckOptions & { config?: Config }): Settings {
  const entries = entriesOf(given.config ?? []);
  const options = runOptionsOf(entries, given);
  const {
    offline = false,
    timeout = 30_000,
    concurrency = Math.min(availableParallelism() + 1, 8),
    onMessage = (message: string) => void process.stderr.write(`${message}\n`),
  } = options;
  const pageOptions = pageOptionsBy(entries, options);
  const { probes, viewports, colorSchemes: schemes } = pageOptions();
  const viewport = viewports[0] as Viewport;
  const colorScheme = schemes[0] ?? 'light';
  const settings = {
    ...options,
    providers: providersWith(options),
    // A build's sources are in the working folder, where it runs.
    ...(options.build !== undefined && { root: options.root ?? '.' }),
    probes,
    offline,
    viewport,
    colorScheme,
    timeout,
    pageTimeout: options.timeout,
    readsLinkedPages: probes !== 'none',
    concurrency,
    sparePages: options.concurrency === undefined ? SPARE_PAGES : 0,
    onMessage,
    pageOptions,
  };
  selectRules(pageOptions().selection);
  // An entry for pages that this run does not reach is checked too.
  for (const entry of entries) selectRules(pageOptionsOf([entry], { plugins: options.plugins }).selection);
  refuseWrongCall(settings);
  return settings;
}

export async function loadSettings({ config = [], ...options }: CheckOptions): Promise<Settings> {
  return settingsOf({ ...options, config: typeof config === 'string' ? await loadConfigFile(config) : config });
}
