import { existsSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { OptionError } from '../audit/option-error.js';
import type { Step } from '../audit/steps.js';
import type { StorageState } from '../browser/access.js';
import { type CheckOptions, type SessionOptions, type Settings, settingsOf } from '../config/check-options.js';
import type { ConfigEntry, Plugin } from '../config/define.js';
import { DEFAULT_ANSWERS, loadAnswers, pageNameOf } from '../results/answers-file.js';
import { replaySteps } from '../states/replay.js';
import { countOf } from './describing.js';
import { type InspectedPage, inspect, inspectTab } from './inspection.js';
import type { LivePage } from './live-page.js';
import { entryOfQuestions, optionsFor, type Subject } from './subject.js';
import { UserBrowser } from './user-browser.js';
import { WarmBrowser } from './warm-browser.js';

export interface ServerOptions extends CheckOptions {
  config: ConfigEntry[];
  /** The debugging address of a Chrome of the user's. */
  attach?: string;
  onMessage(message: string): void;
}

/** One call of a tool. */
export interface Call {
  signal: AbortSignal;
  /** The name that the client has given for itself. */
  client: string;
  progress(message: string): void;
}

/** What the server remembers from call to call. The calls take turns. */
export class Session {
  readonly browser: WarmBrowser;
  readonly answersPath: string;
  readonly plugins: readonly Plugin[];
  /** The latest check. */
  last: { subject: Subject; pages: InspectedPage[] } | undefined;
  /** The page that `act` has open, and the way to its state. */
  acting: { subject: Subject; live: LivePage } | undefined;
  /** What `act` has left behind, such as a log-in. Each later page starts with it. */
  storage: StorageState | undefined;
  private readonly options: ServerOptions;
  private readonly userBrowser: UserBrowser | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(options: ServerOptions) {
    const { browserPath, offline, answers, plugins = [] } = settingsOf(options);
    this.plugins = plugins;
    this.options = options;
    this.answersPath = typeof answers === 'string' ? answers : DEFAULT_ANSWERS;
    this.browser = new WarmBrowser({ browserPath, offline, signal: options.signal, say: options.onMessage });
    this.userBrowser = options.attach === undefined ? undefined : new UserBrowser(options.attach);
  }

  get isAttached(): boolean {
    return this.userBrowser !== undefined;
  }

  inTurn<Result>({ signal }: Call, work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(() => {
      signal.throwIfAborted();
      return work();
    });
    this.turn = result
      .catch((error) => (error instanceof OptionError ? undefined : this.browser.dropTabs()))
      .catch(() => {});
    return result;
  }

  openTab(): Promise<Page> {
    if (!this.userBrowser) throw new OptionError('Give a target: a URL, a file, a folder, or HTML.');
    return this.userBrowser.openTab();
  }

  /** The user's tab is checked as it stands, so steps are taken in it once. */
  async takeInTab(steps: readonly Step[]): Promise<void> {
    await replaySteps(await this.openTab(), steps);
  }

  async reloadTab(steps: readonly Step[]): Promise<void> {
    await (await this.openTab()).reload();
    await this.takeInTab(steps);
  }

  /** Settles the questions of the latest check by the answers file. */
  async applyAnswers(): Promise<void> {
    const answers = await loadAnswers(this.answersPath);
    for (const page of this.lastChecked().pages) page.report = answers.settle(page.report, pageNameOf(page.report));
  }

  /** The subject of the latest check. */
  lastChecked(): NonNullable<Session['last']> {
    if (!this.last) throw new OptionError('Nothing has been checked yet. Call check first.');
    return this.last;
  }

  /** For a page that stays open after its call. */
  optionsOf(subject: Subject): CheckOptions & SessionOptions & { config: ConfigEntry[] } {
    const { attach, signal, ...given } = this.options;
    const config = given.config.map(({ answers, baseline, ...entry }) => entry);
    return {
      ...given,
      ...optionsFor(subject, given),
      config: [entryOfQuestions(subject), ...config],
      answers: existsSync(this.answersPath) ? this.answersPath : undefined,
      root: '.',
      boundary: process.cwd(),
      locale: 'en',
      browser: this.browser.get,
    };
  }

  /** For work that ends with its call. */
  async optionsFor(subject: Subject, { signal, progress }: Call): Promise<ReturnType<Session['optionsOf']>> {
    const onProgress: Settings['onProgress'] = ({ done, total, states }) =>
      progress(`${done} of ${total} page loads done${states ? `, and ${countOf(states, 'state')} besides` : ''}`);
    return { ...this.optionsOf(subject), signal, onProgress, tabs: await this.browser.tabs() };
  }

  async inspect(subject: Subject, call: Call, earlier?: readonly InspectedPage[]): Promise<InspectedPage[]> {
    const settings = settingsOf(await this.optionsFor(subject, call));
    if (subject.target === undefined) return inspectTab(await this.openTab(), settings);
    return inspect(subject.target, settings, earlier);
  }

  /** Waits for the call in hand, which may have files to put back. */
  async close(): Promise<void> {
    await this.turn;
    await this.acting?.live.close().catch(() => {});
    await Promise.all([this.browser.close(), this.userBrowser?.close()]);
  }
}
