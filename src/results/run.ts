import { resolve } from 'node:path';
import type { Answers } from '../audit/answers.js';
import { OptionError } from '../audit/selection.js';
import { MASK } from '../audit/url-secrets.js';
import { PageError } from '../browser/page-error.js';
import { Batches } from '../checker/batches.js';
import type { CheckedPage, CheckRequest } from '../checker/check-target.js';
import type { Checker, ChoosePictures } from '../checker/checker.js';
import { concurrently } from '../checker/concurrently.js';
import { type FixResult, requestForFixing } from '../checker/fix-pages.js';
import { type Guides, type Visited, Walk } from '../checker/walk.js';
import { withChecker } from '../checker/with-checker.js';
import type { Settings, Targets } from '../config/check-options.js';
import type { Target } from '../config/target.js';
import { annotate } from '../fix/annotate.js';
import { recoverFiles } from '../fix/journal/recovery.js';
import { filesOf, jointPatchOf } from '../fix/write/joint-patch.js';
import { coded } from '../messages/coded.js';
import { published } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import { actionOf } from '../probes/acting-links.js';
import { SheetOutlines } from '../probes/shared/sheet-outlines.js';
import type { SourceFile } from '../source/source-file.js';
import { SourceFiles } from '../source/source-files.js';
import type { Itinerary } from '../states/itinerary.js';
import { withoutCredentials } from '../targets/addresses.js';
import { Frontier, noPageLeft } from '../targets/crawl/frontier.js';
import { Robots } from '../targets/crawl/robots.js';
import { SitemapReader } from '../targets/crawl/sitemap.js';
import type { Credentials } from '../targets/credentials.js';
import { rootsOf } from '../targets/roots.js';
import { learnBytesOf } from '../targets/served-bytes.js';
import { SiteFolders } from '../targets/site-folders.js';
import { StorybookReader } from '../targets/storybook.js';
import { expandTargets } from '../targets/targets.js';
import { loadAnswers, pageNameOf } from './answers-file.js';
import { CachedBatches } from './cache/cached-batches.js';
import type { PictureChoice, PictureChooser } from './pictures.js';
import type { PageReport, Skipped } from './report.js';

/** The pages of one call, loaded as often as that takes. */
export class Run {
  readonly files: SourceFiles;
  readonly frontier: Frontier;
  private readonly settings: Settings;
  private readonly checker: Checker;
  private readonly answers: Answers;
  readonly guides: Guides;
  private readonly siteFolders: SiteFolders;
  private readonly batches: Batches;
  /** The pages that keep their traces, as they are to be fixed. */
  private readonly whole: Visited[] = [];
  private walk: Walk | undefined;
  private cached: CachedBatches | undefined;

  constructor(
    targets: readonly Target[],
    settings: Settings,
    checker: Checker,
    files: SourceFiles,
    answers: Answers,
    readers: Omit<Guides, 'robots'>,
  ) {
    this.frontier = new Frontier(targets, settings);
    this.settings = settings;
    this.checker = checker;
    this.files = files;
    this.answers = answers;
    this.guides = { robots: new Robots(checker.http, settings.robots), ...readers };
    this.batches = new Batches(files.roots, settings.patch);
    this.siteFolders = new SiteFolders(targets, files.roots);
    if (this.frontier.end === 0 && !settings.shard) throw noPageLeft();
  }

  /** `caller` is the name of the public function, for its errors. */
  static async with<Result>(
    caller: string,
    targets: Targets,
    settings: Settings,
    work: (run: Run) => Promise<Result>,
  ): Promise<Result> {
    const given = [targets].flat();
    if (given.length === 0 || given.some((target) => typeof target !== 'string' && !(target instanceof URL))) {
      throw new OptionError(msg`${caller}() takes one or more URLs, files, folders or globs, as strings.`);
    }
    // A report that is written into a watched folder is none of its pages.
    const ownFiles = settings.watching ? (settings.outputs ?? []).map((file) => resolve(file)) : [];
    const named = await expandTargets(given.map(String));
    const pages = named.filter((target) => target.kind !== 'file' || !ownFiles.includes(target.path));
    return Run.of(pages, given.map(String), settings, work);
  }

  /** `given` are the names that the targets have come from. */
  static async of<Result>(
    named: readonly Target[],
    given: readonly string[],
    settings: Settings,
    work: (run: Run) => Promise<Result>,
  ): Promise<Result> {
    for (const message of recoverFiles()) settings.onMessage(published(message));
    const answers = await loadAnswers(settings.answers, settings.updateAnswers);
    return withChecker(settings, async (checker) => {
      const sitemaps = new SitemapReader(checker.http, settings.sitemapOrigin);
      const parts: Target[][] = [];
      for (const target of named) {
        if (target.kind === 'remote') checker.credentials.learnFrom(target.url);
        parts.push(await sitemaps.expand(target));
      }
      const storybooks = new StorybookReader(checker.http, settings.shard !== undefined);
      const pages = await storybooks.expand(parts.flat());
      const files = await SourceFiles.within(await rootsOf(given, parts.flat(), settings.root));
      return work(new Run(pages, settings, checker, files, answers, { sitemaps, storybooks }));
    });
  }

  get patch(): Buffer | undefined {
    const { plans } = this.batches;
    const isServed = this.frontier.targets.some(({ kind }) => kind === 'remote');
    return plans && jointPatchOf(plans, (text) => this.credentials.redactPatch(text, isServed));
  }

  get skipped(): Skipped[] {
    return this.redact(this.frontier.skipped);
  }

  /** The number of pages that have come from the cache, if that is in use. */
  get cachedCount(): number | undefined {
    return this.cached?.reusedCount;
  }

  get credentials(): Credentials {
    return this.checker.credentials;
  }

  redact<Value>(value: Value): Value {
    return this.credentials.redact(value);
  }

  /** The addresses at which the server answers 404 or 410. Only those that a crawl would follow are requested. */
  async goneAmong(addresses: readonly string[]): Promise<Set<string>> {
    const { http } = this.checker;
    const gone = new Set<string>();
    await concurrently(addresses, this.settings, async (url) => {
      const home = this.frontier.targets.find((target) => target.home === new URL(url).origin)?.home;
      const mayAsk = !url.includes(MASK) && !actionOf(new URL(url)) && this.frontier.isWanted({ kind: 'remote', url });
      if (!mayAsk || (await this.guides.robots.reasonAgainst(url, home))) return;
      // Behind a redirect, it may be the log-in page that is missing.
      const asking = http.pace.keep(url, () => http.get(url, home, { mayGoOnTo: () => false }));
      const status = await asking.then(
        () => undefined,
        (error) => error instanceof PageError && error.facts.status,
      );
      if (status === 404 || status === 410) gone.add(url);
    });
    return gone;
  }

  /** Lets `checkAll` skip the pages that have not changed, if the settings ask for that. */
  async useCache(pictures?: PictureChoice): Promise<void> {
    this.cached = await CachedBatches.open(this.checker, this.batches, pictures);
  }

  /** Checks each page. Its fixes are planned, but not tried. */
  async checkAll(pictures?: PictureChooser): Promise<void> {
    const { batches, siteFolders } = this;
    const sheetOutlines = new SheetOutlines();
    const requestFor = (target: Target, index: number): CheckRequest => ({
      open: { files: batches.filesFor(index), siteFolder: siteFolders.of(target) },
      examine: { describesContent: this.settings.describesContent },
      locate: { depth: 'fixes' },
      sheetOutlines,
    });
    await this.walkAll(requestFor, (visited) => (this.cached ?? batches).add(visited), pictures);
    await this.cached?.finish();
    batches.close();
  }

  /** Checks each page, and keeps how it looked in each state. With an itinerary, the states of an earlier check are reached again. */
  async checkForComparing(itineraryOf: (url: string) => Itinerary | undefined): Promise<CheckedPage[]> {
    const { files, siteFolders, whole } = this;
    const requestFor = (target: Target): CheckRequest => ({
      open: { files, siteFolder: siteFolders.of(target) },
      examine: { notesAppearance: true },
      locate: { depth: 'fixes', withAppearance: true },
      itinerary: itineraryOf(this.redact(withoutCredentials(target.url))),
    });
    await this.walkAll(requestFor, (visited) => whole.push(visited), undefined);
    const pages = whole.map(({ page }) => page);
    annotate(
      files,
      pages.map(({ trace }) => trace),
    );
    return pages;
  }

  /** Checks each page, tries the fixes, and gives each finding its own. No file is written. */
  async checkAndFix(
    takesSuggestions: boolean,
    { pictures, willWrite }: { pictures?: PictureChoice; willWrite?: boolean },
  ): Promise<{ checked: CheckedPage[]; fixed: FixResult }> {
    const { files, siteFolders, settings, whole } = this;
    if ((settings.driver ?? 'browser') !== 'browser')
      throw new OptionError(
        coded(
          'fixes-need-browser',
          msg`Fixes are tried in a browser, so they do not go with the ${settings.driver} driver.`,
        ),
      );
    const counted = new Set<string>();
    const folders = this.frontier.targets.flatMap((target) => (target.kind === 'file' ? target.root : []));
    const built = folders.length > 0 ? await this.checker.build?.start(files, folders) : undefined;
    const requestFor = (target: Target): CheckRequest =>
      requestForFixing(files, siteFolders.of(target), { counted }, built);
    await this.walkAll(requestFor, (visited) => whole.push(visited), pictures);
    const fixed = await this.checker.fix({ checked: whole, files, siteFolders, takesSuggestions, willWrite });
    return { checked: whole.map(({ page }) => page), fixed };
  }

  /** For the responses among the files that a patch changes. */
  async learnBytes(files: readonly SourceFile[]): Promise<void> {
    const homes = [...new Set(this.frontier.targets.map(({ home }) => home))];
    await concurrently(files, this.settings, (file) => learnBytesOf(file, this.checker.http, homes));
  }

  /** Fits the patch of `checkAll` to the bytes of its files. */
  async fitPatch(): Promise<void> {
    const files = filesOf(this.batches.plans ?? []);
    await this.learnBytes(files);
    if (files.some(({ facts }) => facts.encoding)) this.batches.planAgain();
  }

  /** For a page that another process has checked. To be called in the order of the targets. */
  adopt(visited: Visited): void {
    this.batches.add(visited);
  }

  /** For the pages that were adopted. */
  planFixes(): void {
    this.batches.close();
  }

  /** Also for a run that was stopped. */
  pagesSoFar(): CheckedPage[] {
    this.walk?.takeRest();
    this.cached?.flush();
    this.batches.close();
    return [...this.whole, ...this.batches.visited].map(({ page }) => page);
  }

  reportOf({ trace, links, isNoPage, ...page }: CheckedPage): PageReport {
    return this.redact(this.answers.settle(page, pageNameOf(page)));
  }

  private async walkAll(
    requestFor: (target: Target, index: number) => CheckRequest,
    keep: (visited: Visited) => void,
    pictures: PictureChooser | undefined,
  ): Promise<void> {
    const { frontier, settings, checker, cached } = this;
    let done = 0;
    let states = 0;
    const progress = (): { done: number; total: number; states?: number } => ({
      done,
      total: frontier.end,
      ...(states > 0 && { states }),
    });

    function onState(): void {
      states++;
      settings.onProgress?.(progress());
    }

    const onWait = (wait: Promise<unknown>): void => this.walk?.noteWait(wait);

    function check(target: Target, index: number): Promise<CheckedPage> {
      const asked = requestFor(target, index);
      const request = { ...asked, examine: { ...asked.examine, onWait }, onState, stopsAtStorybook: true };
      const checkWith = (whole: CheckRequest): Promise<CheckedPage> =>
        cached ? cached.check(target, whole, index) : checker.check(target, whole);
      if (!pictures) return checkWith(request);
      const page = { ...target, url: withoutCredentials(target.url) };
      const choosePictures: ChoosePictures = (findings) => pictures.among(page, findings);
      const examine = { ...request.examine, choosePictures };
      return checkWith({ ...request, examine, wantsScreenshot: index < (pictures.screenshots ?? 1) });
    }

    const onDone = (page?: CheckedPage): void => {
      done++;
      settings.onProgress?.({ ...progress(), ...(page && { page: this.reportOf(page) }) });
    };
    settings.onProgress?.(progress());
    this.walk = new Walk(frontier, settings, this.guides, { check, onDone, keep });
    await this.walk.run();
    this.walk.takeRest();
  }
}
