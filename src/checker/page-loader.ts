import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { OptionError } from '../audit/selection.js';
import { sendHeaders, stateOf } from '../browser/access.js';
import { BrowserError } from '../browser/launch.js';
import { causeOf, PageError } from '../browser/page-error.js';
import { TabPool } from '../browser/pool.js';
import { screenNavigations } from '../browser/redirects.js';
import type { Tab } from '../browser/tab.js';
import type { VisitOptions, VisitResult } from '../browser/visit.js';
import type { Settings } from '../config/check-options.js';
import { serveEdits } from '../fix/verify/interception.js';
import type { SourceFiles } from '../source/source-files.js';
import { type Siting, sitingOfLocal, sitingOfServed, withoutCredentials } from '../targets/addresses.js';
import type { Credentials } from '../targets/credentials.js';
import { FileServer } from '../targets/file-server.js';
import { type LocalPage, readPage, readPageFile } from '../targets/local-page.js';
import type { Target } from '../targets/targets.js';

/** The version of a site's files that a page is loaded with. */
export interface Loading {
  files: SourceFiles;
  /** The page is loaded to verify fixes, or to find those to verify. */
  isForFixing?: boolean;
  /** The folder that holds all the checked pages of a local page's site. */
  siteFolder?: string;
}

/** A target, as a browser can reach it. */
export interface Errand extends Pick<VisitOptions, 'prepare'> {
  url: string;
  publicUrlOf(url: string): string;
  sitingOf(page: Page): Siting;
}

type Work<Result> = (errand: Errand) => Promise<Result>;

/** Opens targets, with one browser and one file server. */
export class PageLoader {
  private readonly settings: Settings;
  private readonly tabs: TabPool;
  private readonly files = new FileServer();
  private input: Promise<LocalPage> | undefined;
  private readonly credentials: Credentials;
  private signingIn: Promise<void> | undefined;

  constructor(settings: Settings, credentials: Credentials) {
    const { browserPath, offline, signal, onMessage } = settings;
    this.settings = settings;
    this.credentials = credentials;
    this.tabs = new TabPool({ browserPath, offline, signal, say: onMessage }, settings.browser);
  }

  /** A local page has its address only while the work lasts. */
  async reach<Result>(target: Target, loading: Loading, work: Work<Result>): Promise<Result> {
    const { files } = loading;
    switch (target.kind) {
      case 'invalid':
        throw new PageError(target.error);
      case 'remote': {
        const sitingOf = (page: Page): Siting => sitingOfServed(() => page.url(), this.settings.root, files);
        const { home = '', mayGoOnTo } = target;
        const headers = this.credentials.headersFor(home);
        const prepare = async (tab: Tab): Promise<void> => {
          const session = headers && (await sendHeaders(tab.page, home, headers));
          if (session) tab.toUndoAtLast.push(() => session.detach().catch(() => {}));
          if (mayGoOnTo) tab.toUndoAtLast.push(await screenNavigations(tab.page, tab.frameId, mayGoOnTo));
          if (files.edited.size > 0) await serveEdits(tab, files);
        };
        this.signingIn ??= this.signIn(home);
        await this.signingIn;
        return work({ url: target.url, publicUrlOf: withoutCredentials, sitingOf, prepare });
      }
      case 'file': {
        const page = await readPageFile(target.path);
        // Each load of a run that verifies must see the same file.
        const markup = (loading.isForFixing && (await files.local(target.path))?.text) || page.markup;
        return this.serve({ ...page, markup }, target, loading, work);
      }
      case 'input': {
        const page = await this.readInput(target.markup);
        const place = { path: join(process.cwd(), target.url), root: process.cwd(), suffix: '' };
        return this.serve(
          { ...page, markup: files.edited.get(target.url)?.text ?? page.markup },
          place,
          loading,
          work,
          target.url,
        );
      }
    }
  }

  visit(
    { url, prepare }: Errand,
    options: Pick<VisitOptions, 'driver' | 'examine'> & Partial<VisitOptions>,
  ): Promise<VisitResult> {
    const { pageTimeout: timeout, offline, viewport, colorScheme } = this.settings;
    const emulation = { viewport, colorScheme };
    return this.tabs.visit(url, { prepare, timeout, offline, emulation, ...options }, this.credentials.state);
  }

  async close(): Promise<void> {
    this.files.close();
    await this.tabs.close();
  }

  /** Its page takes addresses such as `/login` from the first target's origin. */
  private async signIn(home: string): Promise<void> {
    const { signIn, viewport, timeout } = this.settings;
    if (!signIn) return;
    const { credentials } = this;
    const headers = credentials.headersFor(home);
    try {
      await this.tabs.withPlainPage({ baseURL: home, viewport, storageState: credentials.state }, async (page) => {
        page.setDefaultTimeout(timeout);
        if (headers) await sendHeaders(page, home, headers);
        await signIn(page);
        credentials.adopt(await stateOf(page));
      });
    } catch (error) {
      if (error instanceof BrowserError || error instanceof OptionError) throw error;
      throw new OptionError(`Signing in failed: ${credentials.redact(causeOf(error))}`);
    }
  }

  private readInput(markup: string | undefined): Promise<LocalPage> {
    if (markup !== undefined) return readPage([markup]);
    this.input ??= readPage(process.stdin);
    return this.input;
  }

  private async serve<Result>(
    page: LocalPage,
    { path, root, suffix }: Record<'path' | 'root' | 'suffix', string>,
    { files, siteFolder }: Loading,
    work: Work<Result>,
    inputName?: string,
  ): Promise<Result> {
    const served = await this.files.serve(page, path, root, files.edited.size > 0 ? files : undefined);
    const sitingOf = (): Siting => sitingOfLocal(served, files, siteFolder, inputName);
    try {
      return await work({ url: served.url + suffix, publicUrlOf: served.fileUrlOf, sitingOf });
    } catch (error) {
      throw error instanceof PageError ? new PageError(served.fileUrlOf(error.message)) : error;
    } finally {
      served.release();
    }
  }
}

/** Closes what has a browser once the work is done, has failed, or is stopped by the signal. */
export async function closing<Owner extends { close(): Promise<void> }, Result>(
  owner: Owner,
  signal: AbortSignal | undefined,
  work: (owner: Owner) => Promise<Result>,
): Promise<Result> {
  let interrupt = (): void => {};
  const interrupted = new Promise<never>((_, reject) => {
    interrupt = () => reject(signal?.reason);
  });
  signal?.addEventListener('abort', interrupt);
  try {
    signal?.throwIfAborted();
    return await Promise.race([interrupted, work(owner)]);
  } finally {
    signal?.removeEventListener('abort', interrupt);
    await owner.close();
  }
}
