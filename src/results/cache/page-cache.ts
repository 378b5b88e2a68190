import { resolve } from 'node:path';
import { causeOf } from '../../browser/page-error.js';
import type { CheckedPage, CheckRequest } from '../../checker/check-target.js';
import type { Checker } from '../../checker/checker.js';
import type { Target } from '../../config/target.js';
import { published } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import { nameOfPath } from '../../source/paths.js';
import { withoutCredentials } from '../../targets/addresses.js';
import type { PictureChoice } from '../pictures.js';
import { digestOf } from './digest.js';
import { type Entry, FORMAT_VERSION, type Inputs } from './entry.js';
import { CacheFolder, USUAL_FOLDER } from './folder.js';
import { isConclusive, mayBeCached } from './keepable.js';
import { LoadRecord } from './load-record.js';
import type { LocalFiles } from './local-files.js';
import { haveSameFiles, outcomeOf } from './outcome.js';
import { PageInputs } from './page-inputs.js';
import { claimPictures, type PagePictures, PictureRecord } from './pictures.js';
import { keyOfRun } from './run-key.js';
import { type SharedStyles, sharedStylesOf } from './shared-styles.js';

/** A page of a run, from the cache or from a check. */
export interface PageResult {
  target: Target;
  request: CheckRequest;
  page: CheckedPage;
  styles: SharedStyles;
  pictures: PagePictures;
  /** Set if its findings and fixes have come from the cache. */
  entry?: Entry;
  /** Set with an `entry` if the page has been checked all the same, with the same outcome. */
  confirmedBy?: PageResult;
  outcome: string;
  /** Set if it has been checked, and may be kept. */
  inputs?: Inputs;
}

const namesOf = ({ url, file, story }: Target): Pick<CheckedPage, 'url' | 'file' | 'story'> => ({
  url: withoutCredentials(url),
  ...(file !== undefined && { file }),
  ...(story && { story }),
});

function pageIn(entry: Entry, target: Target): CheckedPage {
  const { linkedFrom } = target;
  return { ...namesOf(target), ...(linkedFrom && { linkedFrom }), ...entry.page };
}

/** Gives a page from an earlier check where nothing has changed, and keeps those that are checked. */
export class PageCache {
  private readonly checker: Checker;
  private readonly pictures: PictureChoice | undefined;
  private readonly inputs: PageInputs;
  private readonly folder: CacheFolder | undefined;
  private runKey: Promise<string> | undefined;
  private hasWriteFailed = false;

  constructor(checker: Checker, files: LocalFiles, pictures: PictureChoice | undefined) {
    const { cache, cacheLocation = USUAL_FOLDER } = checker.settings;
    this.checker = checker;
    this.pictures = pictures;
    this.inputs = new PageInputs(checker, files);
    this.folder = cache ? new CacheFolder(resolve(cacheLocation)) : undefined;
  }

  /** Nothing unless the page is as it was when it was kept. */
  async reuse(target: Target, request: CheckRequest): Promise<PageResult | undefined> {
    const { watching } = this.checker.settings;
    if (!mayBeCached(target, this.checker.settings)) return undefined;
    const key = await this.keyOf(target, request);
    const { entry, isWatched } = await this.lookUp(target, key);
    // Whatever keeps the page from loading now is for the check to report.
    if (!entry || !(await this.inputs.areUnchanged(target, request, entry.inputs, isWatched).catch(() => false)))
      return undefined;
    watching?.entries.set(target.url, JSON.stringify(entry));
    await this.folder?.noteUse(key);
    const page = pageIn(entry, target);
    const pictures = claimPictures(this.pictures, page.findings, entry.pictures);
    return { target, request, page, styles: entry.styles, outcome: entry.outcome, pictures, entry };
  }

  /** Gives a page that has just been checked its earlier fixes, if the check has found just what it found then. */
  async confirm(checked: PageResult): Promise<PageResult> {
    const { target, request, inputs, outcome } = checked;
    if (!inputs || !mayBeCached(target, this.checker.settings)) return checked;
    const { entry } = await this.lookUp(target, await this.keyOf(target, request));
    if (entry?.outcome !== outcome || !haveSameFiles(entry.inputs, inputs)) return checked;
    return { ...checked, page: pageIn(entry, target), entry, confirmedBy: checked };
  }

  /** `earlier` is what the cache gave for the page in this run, if that has turned out not to do. */
  async check(target: Target, request: CheckRequest, earlier?: PageResult): Promise<PageResult> {
    const { checker } = this;
    const record = new LoadRecord(target, checker.http);
    const pictures = new PictureRecord(this.pictures, namesOf(target), earlier?.pictures);
    const choose = request.examine?.choosePictures;
    const page = await checker.check(target, {
      ...request,
      open: { ...request.open, observer: record },
      examine: {
        ...request.examine,
        choosePictures: choose && pictures.noting(choose),
        onKnownDestination: (url) => record.noteLinkedPage(url),
      },
    });
    const inputs = await this.inputs.of(target, request, record, page);
    const styles = sharedStylesOf(page.trace, request.open.files);
    return {
      target,
      request,
      page,
      styles,
      outcome: outcomeOf(page, styles),
      pictures: pictures.of(page.findings),
      inputs: isConclusive(page) ? inputs : undefined,
    };
  }

  /** `planned` is the page with its fixes. What an earlier run kept of it goes in any case. */
  async keep(result: PageResult, planned: CheckedPage, plannedWith: string): Promise<void> {
    const { settings } = this.checker;
    const { target, request } = result;
    if (!mayBeCached(target, settings)) return;
    const key = await this.keyOf(target, request);
    const entry = this.entryOf(key, result, planned, plannedWith);
    if (!entry) {
      settings.watching?.entries.delete(target.url);
      return this.folder?.remove(key);
    }
    settings.watching?.entries.set(target.url, JSON.stringify(entry));
    await this.folder?.write(entry).catch((error) => this.noteWriteFailure(error));
  }

  async close(): Promise<void> {
    await this.folder?.prune();
  }

  /** `isWatched` says that the entry is from this session of watching. */
  private async lookUp(target: Target, key: string): Promise<{ entry?: Entry; isWatched: boolean }> {
    const remembered: Entry | null = JSON.parse(this.checker.settings.watching?.entries.get(target.url) ?? 'null');
    if (remembered?.key === key) return { entry: remembered, isWatched: true };
    return { entry: await this.folder?.read(key), isWatched: false };
  }

  private entryOf(key: string, result: PageResult, planned: CheckedPage, plannedWith: string): Entry | undefined {
    const { credentials } = this.checker;
    const { inputs, styles, outcome, pictures } = result;
    if (!inputs) return undefined;
    const { url, file, story, linkedFrom, trace, ...found } = planned;
    const { links, redirectedTo } = result.page;
    // A finding is masked as in any report. These would be of no use with a mask in them.
    const addresses = [
      links,
      redirectedTo,
      pictures,
      Object.keys({ ...inputs.maps, ...inputs.served }),
      inputs.exchanges,
    ];
    if (JSON.stringify(credentials.redact(addresses)) !== JSON.stringify(addresses)) return undefined;
    const page = { ...credentials.redact(found), ...(links && { links }) };
    return { formatVersion: FORMAT_VERSION, key, inputs, styles, outcome, plannedWith, pictures, page };
  }

  private async keyOf(target: Target, { open, wantsScreenshot }: CheckRequest): Promise<string> {
    this.runKey ??= keyOfRun(this.checker, open.files.roots);
    const root = target.kind === 'file' ? target.root : undefined;
    return digestOf(await this.runKey, namesOf(target), target.home, root, open.siteFolder, wantsScreenshot);
  }

  private noteWriteFailure(error: unknown): void {
    if (this.hasWriteFailed || !this.folder) return;
    this.hasWriteFailed = true;
    const name = nameOfPath(this.folder.path);
    this.checker.settings.onMessage(published(msg`The cache can’t be written to ${name}: ${causeOf(error)}.`));
  }
}
