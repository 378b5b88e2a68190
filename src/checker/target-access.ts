import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { OptionError } from '../audit/selection.js';
import { sendHeaders, stateOf } from '../browser/access.js';
import { BrowserError } from '../browser/launch.js';
import { explanationOf, PageError } from '../browser/page-error.js';
import type { TabPool } from '../browser/pool.js';
import { screenNavigations } from '../browser/redirects.js';
import type { Tab } from '../browser/tab.js';
import type { Settings } from '../config/check-options.js';
import type { Target } from '../config/target.js';
import type { Preview } from '../fix/verify/verifiers/verifier.js';
import { messageOfError } from '../messages/fields.js';
import { maskedMessage } from '../messages/masking.js';
import { msg } from '../messages/message.js';
import type { SourceFiles } from '../source/source-files.js';
import { type UrlMapping, urlMappingOfLocal, urlMappingOfServed, withoutCredentials } from '../targets/addresses.js';
import type { Credentials } from '../targets/credentials.js';
import { FileServer } from '../targets/file-server.js';
import { type LocalPage, readPage, readPageFile } from '../targets/local-page.js';

/** The version of a site's files that a page is loaded with. */
export interface SiteVersion {
  files: SourceFiles;
  /** Puts the edits of those files in place. */
  preview?: Preview;
  /** A local page is served as `files` first read it, so that each of several loads sees the same text. */
  pinsText?: boolean;
  /** The folder that holds all the checked pages of a local page's site. */
  siteFolder?: string;
}

/** A target, as a browser can reach it. */
export interface Address {
  url: string;
  /** The URL that the user knows, for one that the browser has used. */
  publicUrlOf(url: string): string;
  /** The same for the URLs in an error's message. */
  publicErrorOf(error: unknown): unknown;
  urlMappingOf(page: Page): UrlMapping;
  /** Runs before the page is requested. */
  prepare?(tab: Tab): Promise<void>;
  /** A local page has its address only until this is called. */
  release?(): void;
}

interface LocalPlace {
  path: string;
  root: string;
  /** The query and the fragment. */
  suffix: string;
  /** For a page that is no file. */
  inputName?: string;
}

/** Gives each target an address: it serves local pages, and signs in to remote ones. */
export class TargetAccess {
  private readonly settings: Settings;
  private readonly credentials: Credentials;
  private readonly tabs: TabPool;
  private readonly server: FileServer;
  private input: Promise<LocalPage> | undefined;
  private signingIn: Promise<void> | undefined;

  constructor(settings: Settings, credentials: Credentials, tabs: TabPool) {
    this.settings = settings;
    this.credentials = credentials;
    this.tabs = tabs;
    this.server = new FileServer({ boundary: settings.boundary });
  }

  async addressOf(target: Target, version: SiteVersion): Promise<Address> {
    const { files, preview } = version;
    switch (target.kind) {
      case 'invalid':
        throw new PageError(target.error);
      case 'remote':
        return this.remoteAddressOf(target, version);
      case 'file': {
        const page = await readPageFile(target.path);
        const pinned = version.pinsText ? await (preview?.served ?? files).local(target.path) : undefined;
        return this.serve({ ...page, markup: pinned?.text || page.markup }, target, version);
      }
      case 'input': {
        const page = await this.readInput(target.markup);
        const markup = files.edited.get(target.url)?.text ?? page.markup;
        const place = { path: join(process.cwd(), target.url), root: process.cwd(), suffix: '', inputName: target.url };
        return this.serve({ ...page, markup }, place, version);
      }
    }
  }

  close(): void {
    this.server.close();
  }

  private async remoteAddressOf(
    target: Target & { kind: 'remote' },
    { files, preview }: SiteVersion,
  ): Promise<Address> {
    const { url, home = '', mayGoOnTo } = target;
    const headers = this.credentials.headersFor(home);
    this.signingIn ??= this.signIn(home);
    await this.signingIn;
    return {
      url,
      publicUrlOf: withoutCredentials,
      publicErrorOf: (error) => error,
      urlMappingOf: (page) => urlMappingOfServed(() => page.url(), this.settings.root, files),
      async prepare(tab) {
        const session = headers && (await sendHeaders(tab.page, home, headers));
        if (session) tab.toUndoAtLast.push(() => session.detach().catch(() => {}));
        if (mayGoOnTo) tab.toUndoAtLast.push(await screenNavigations(tab.page, tab.frameId, mayGoOnTo));
        await preview?.prepare?.(tab);
      },
    };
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
      throw new OptionError(msg`Signing in failed: ${credentials.redact(explanationOf(error))}`);
    }
  }

  private readInput(markup: string | undefined): Promise<LocalPage> {
    if (markup !== undefined) return readPage([markup]);
    this.input ??= readPage(process.stdin);
    return this.input;
  }

  private async serve(
    page: LocalPage,
    place: LocalPlace,
    { files, preview, siteFolder }: SiteVersion,
  ): Promise<Address> {
    const served = await this.server.serve(page, place.path, place.root, preview?.served);
    return {
      url: served.url + place.suffix,
      publicUrlOf: served.fileUrlOf,
      publicErrorOf: (error) =>
        error instanceof PageError
          ? new PageError(maskedMessage(messageOfError(error), served.fileUrlOf), { isSkipped: error.facts.isSkipped })
          : error,
      urlMappingOf: () => urlMappingOfLocal(served, files, siteFolder, place.inputName),
      release: () => served.release(),
    };
  }
}
