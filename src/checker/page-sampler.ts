import type { Response } from 'playwright-core';
import { digest } from '../audit/fingerprint.js';
import { PageError } from '../browser/page-error.js';
import type { Tab } from '../browser/tab.js';
import { TIMED_OUT, within } from '../browser/time-limit.js';
import type { Target } from '../config/target.js';
import { bypassCache } from '../fix/verify/verifiers/development-server.js';
import type { WatchedServer } from '../fix/verify/verifiers/server-watch.js';
import type { Sample } from '../fix/verify/verifiers/signs.js';
import type { SourceFiles } from '../source/source-files.js';
import type { Checker } from './checker.js';
import type { FixRequest } from './fix-pages.js';
import { withPage } from './with-page.js';

const COMPILED = /^(document|script|stylesheet)$/;
const FETCHED = /^(fetch|xhr)$/;
/** In milliseconds: the body of a stream never comes. */
const WAIT_FOR_BODY = 2000;

/** A development server adds a time to an address, to get past caches. */
const withoutTime = (url: string): string => url.replace(/[?&][tv]=[^&]*/g, '');

const mayShowEdits = (response: Response): boolean =>
  (COMPILED.test(response.request().resourceType()) || FETCHED.test(response.request().resourceType())) &&
  response.request().method() === 'GET' &&
  !response.url().includes('node_modules');

/** A set, as a server may send a sheet in the document and once more in a script. */
function styleRulesInPage(): string {
  const rules = new Set<string>();
  for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) {
    try {
      for (const rule of sheet.cssRules) rules.add(rule.cssText);
    } catch {
      // The sheet is from another origin.
    }
  }
  return [...rules].sort().join();
}

/** Loads pages with no rule, and gathers what the server sends for them. */
export class PageSampler implements WatchedServer {
  readonly patience: number;
  readonly signal: AbortSignal | undefined;
  private readonly checker: Checker;
  private readonly checked: FixRequest['checked'];
  private readonly files: SourceFiles;
  /** By the index of each page: the addresses that are requested on the way to its other states. */
  private readonly laterAddresses = new Map<number, string[]>();

  constructor(checker: Checker, checked: FixRequest['checked'], files: SourceFiles) {
    this.checker = checker;
    this.checked = checked;
    this.files = files;
    this.patience = checker.settings.timeout;
    this.signal = checker.settings.signal;
  }

  async sample(index: number): Promise<Sample | undefined> {
    const { checker, files } = this;
    const { target } = this.checked[index] as FixRequest['checked'][number];
    const later = await this.laterAddressesOf(index);
    const responses = new Map<string, Response>();
    const { selection, setUp } = checker.settings.pageOptions(target);
    const preview = { prepare: (tab: Tab) => record(tab, responses) };
    try {
      return await withPage(checker, target, { files, preview, selection, setUp }, (page) =>
        page.inTime(async () => {
          const { page: tab } = page.state.stage;
          const styles = digest(await tab.evaluate(styleRulesInPage));
          const sent = [...responses.values()];
          if (sent.some(isCompileError)) return undefined;
          const others = later.filter((url) => !responses.has(withoutTime(url)));
          const texts = await Promise.all([...sent.map(textOf), ...others.map((url) => this.fetch(url, target))]);
          return { texts, styles };
        }),
      );
    } catch (error) {
      if (error instanceof PageError) return undefined;
      throw error;
    }
  }

  private async fetch(url: string, { home }: Target): Promise<string> {
    const fetched = await this.checker.http.get(url, home).catch(() => undefined);
    return fetched?.bytes.toString() ?? '';
  }

  /** A dialog's component or a route may be loaded only when it is needed. */
  private async laterAddressesOf(index: number): Promise<string[]> {
    const { target, page } = this.checked[index] as FixRequest['checked'][number];
    const itinerary = page.trace?.itinerary;
    if (!itinerary || this.laterAddresses.has(index)) return this.laterAddresses.get(index) ?? [];
    const responses = new Map<string, Response>();
    const open = { files: this.files, preview: { prepare: (tab: Tab) => record(tab, responses) } };
    await this.checker.check(target, {
      open,
      locate: { depth: 'elements' },
      rules: [],
      itinerary,
      isFirstVariantOnly: true,
    });
    const addresses = [...responses.values()]
      .filter((response) => COMPILED.test(response.request().resourceType()) && response.ok())
      .map((response) => response.url())
      .filter((url) => URL.canParse(url) && new URL(url).origin === target.home);
    this.laterAddresses.set(index, addresses);
    return addresses;
  }
}

const isCompileError = (response: Response): boolean =>
  response.status() === 500 && COMPILED.test(response.request().resourceType());

async function textOf(response: Response): Promise<string> {
  const text = await within(WAIT_FOR_BODY, response.text()).catch(() => '');
  return text === TIMED_OUT ? '' : text;
}

async function record(tab: Tab, responses: Map<string, Response>): Promise<void> {
  const take = (response: Response): void => {
    if (mayShowEdits(response)) responses.set(withoutTime(response.url()), response);
  };
  tab.page.on('response', take);
  tab.toUndoAtLast.push(async () => void tab.page.off('response', take));
  await bypassCache(tab);
}
