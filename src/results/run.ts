import { dirname } from 'node:path';
import type { Answers } from '../audit/answers.js';
import { OptionError, selectRules } from '../audit/selection.js';
import { MASK } from '../audit/url-secrets.js';
import { PageError } from '../browser/page-error.js';
import { Batches } from '../checker/batches.js';
import type { Tracing } from '../checker/drivers/browser.js';
import { type CheckedPage, type PageChecker, withChecker } from '../checker/page-checker.js';
import { variantsOf } from '../checker/variants.js';
import type { Settings, Targets } from '../config/check-options.js';
import { isUsual, variantNameOf } from '../config/variant-names.js';
import { annotate } from '../fix/annotate.js';
import { type Mended, mend } from '../fix/verify/mending.js';
import { filesOf, jointPatchOf } from '../fix/write/joint-patch.js';
import { actionOf } from '../probes/acting-links.js';
import type { SourceFile } from '../source/source-file.js';
import { commonFolderOf, SourceFiles } from '../source/source-files.js';
import { withoutCredentials } from '../targets/addresses.js';
import { Frontier } from '../targets/crawl/frontier.js';
import { Robots } from '../targets/crawl/robots.js';
import { SitemapReader } from '../targets/crawl/sitemap.js';
import { type Guides, type Visited, Walk } from '../targets/crawl/walk.js';
import type { Credentials } from '../targets/credentials.js';
import { rootsOf } from '../targets/roots.js';
import { learnBytesOf } from '../targets/served-bytes.js';
import { expandTargets, type Target } from '../targets/targets.js';
import { loadAnswers, pageNameOf } from './answers-file.js';
import type { PictureChoice } from './pictures.js';
import type { PageReport, Skipped } from './report.js';

/** The pages of one call, loaded as often as that takes. */
export class Run {
  readonly files: SourceFiles;
  readonly frontier: Frontier;
  private readonly settings: Settings;
  private readonly checker: PageChecker;
  private readonly answers: Answers;
  readonly guides: Guides;
  private readonly siteFolders = new Map<string, string>();
  private readonly batches: Batches;
  /** The pages that keep their traces, as they are to be fixed. */
  private readonly whole: Visited[] = [];
  private walk: Walk | undefined;

  constructor(
    targets: readonly Target[],
    settings: Settings,
    checker: PageChecker,
    files: SourceFiles,
    answers: Answers,
    sitemaps: SitemapReader,
  ) {
    this.frontier = new Frontier(targets, settings);
    this.settings = settings;
    this.checker = checker;
    this.files = files;
    this.answers = answers;
    this.guides = { robots: new Robots(checker.http, settings.robots), sitemaps };
    this.batches = new Batches(files.roots, settings.patch);
    for (const target of targets) {
      if (target.kind !== 'file') continue;
      const site = this.siteOf(target.path);
      this.siteFolders.set(site, commonFolderOf([this.siteFolders.get(site) ?? target.root, target.root]));
    }
    if (this.frontier.end === 0 && !settings.shard)
      throw new OptionError('The patterns of --include and --exclude leave no page to check.');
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
      throw new OptionError(`${caller}() takes one or more URLs, files, folders or globs, as strings.`);
    }
    const answers = await loadAnswers(settings.answers, settings.updateAnswers);
    const named = await expandTargets(given.map(String));
    return withChecker(settings, async (checker) => {
      const sitemaps = new SitemapReader(checker.http, settings.sitemapOrigin);
      const parts: Target[][] = [];
      for (const target of named) {
        if (target.kind === 'remote') checker.http.credentials.learnFrom(target.url);
        parts.push(await sitemaps.expand(target));
      }
      const files = await SourceFiles.within(await rootsOf(given.map(String), parts.flat(), settings.root));
      return work(new Run(parts.flat(), settings, checker, files, answers, sitemaps));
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

  get credentials(): Credentials {
    return this.checker.http.credentials;
  }

  redact<Value>(value: Value): Value {
    return this.credentials.redact(value);
  }

  /** The addresses at which the server answers 404 or 410. Only those that a crawl would follow are requested. */
  async goneAmong(addresses: readonly string[]): Promise<Set<string>> {
    const { http } = this.checker;
    const gone = new Set<string>();
    await this.forEach([...addresses.keys()], async (index) => {
      const url = addresses[index] as string;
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

  /** Checks each page as it is. With `isForFixing` it gathers all that verification needs. */
  async checkAll(isForFixing: boolean, pictures?: PictureChoice): Promise<CheckedPage[]> {
    const { frontier, batches, settings } = this;
    if (isForFixing && (settings.driver ?? 'browser') !== 'browser')
      throw new OptionError(`Fixes are tried in a browser, so they do not go with --driver ${settings.driver}.`);
    const counted = isForFixing ? new Set<string>() : undefined;
    let done = 0;
    settings.onProgress?.({ done, total: frontier.end });
    this.walk = new Walk(frontier, settings, this.guides, {
      check: (target, index) =>
        this.load(target, {
          files: isForFixing ? this.files : batches.filesFor(index),
          depth: 'fixes',
          isThorough: isForFixing,
          isForFixing,
          counted,
          toIllustrate:
            pictures && ((findings) => pictures.among({ ...target, url: withoutCredentials(target.url) }, findings)),
          wantsScreenshot: pictures && index === 0,
        }),
      onDone: (page) =>
        settings.onProgress?.({ done: ++done, total: frontier.end, ...(page && { page: this.reportOf(page) }) }),
      keep: (visited) => (isForFixing ? this.whole.push(visited) : batches.add(visited)),
    });
    await this.walk.run();
    return this.pagesSoFar();
  }

  /** For the responses among the files that a patch changes. */
  async learnBytes(files: readonly SourceFile[]): Promise<void> {
    const homes = [...new Set(this.frontier.targets.map(({ home }) => home))];
    await this.forEach([...files.keys()], (index) =>
      learnBytesOf(files[index] as SourceFile, this.checker.http, homes),
    );
  }

  /** Fits the patch of `checkAll` to the bytes of its files. */
  async fitPatch(): Promise<void> {
    const files = filesOf(this.batches.plans ?? []);
    await this.learnBytes(files);
    if (files.some(({ facts }) => facts.encoding)) this.batches.planAgain();
  }

  /** Also for a run that was stopped. */
  pagesSoFar(): CheckedPage[] {
    this.walk?.takeRest();
    this.batches.close();
    return [...this.whole, ...this.batches.visited].map(({ page }) => page);
  }

  /** Tries the fixes for what `checkAll` has found, and gives each finding its own. No file is written. */
  async verify(pages: CheckedPage[], takesSuggestions: boolean): Promise<Mended<CheckedPage>> {
    const { onProgress } = this.settings;
    let [done, total] = [pages.length, pages.length];
    const bench = {
      survey: (page: number, files: SourceFiles, rules?: string[]) =>
        this.load((this.whole[page] as Visited).target, {
          files,
          rules,
          depth: rules ? 'elements' : 'fixes',
          isThorough: !rules,
          isForFixing: true,
        }),
      forEach: (some: readonly number[], job: (page: number) => Promise<void>) => {
        total += some.length;
        return this.forEach(some, async (page) => {
          await job(page);
          onProgress?.({ done: ++done, total });
        });
      },
      nameOf: (page: number) => pages[page]?.file ?? pages[page]?.url ?? '',
      witnesses: new Set<number>(),
      unsteady: new Set<string>(),
    };
    const mended = await mend(bench, { files: this.files, results: pages }, takesSuggestions);
    annotate(
      this.files,
      pages.map(({ trace }) => trace),
      mended,
    );
    return mended;
  }

  reportOf({ trace, links, isNoPage, ...page }: CheckedPage): PageReport {
    return this.redact(this.answers.settle(page, pageNameOf(page)));
  }

  private siteOf(path: string): string {
    return this.files.roots.find((root) => commonFolderOf([root, dirname(path)]) === root) ?? '';
  }

  private async load(target: Target, tracing: Tracing): Promise<CheckedPage> {
    const siteFolder = target.kind === 'file' ? this.siteFolders.get(this.siteOf(target.path)) : undefined;
    const page = await this.checker.check(target, { ...tracing, siteFolder });
    this.credentials.learnTokensFrom(page.redirectedTo ?? '');
    const [own, usual] = [target, undefined].map((each) => this.settings.pageOptions(each));
    if (!own) return page;
    // Fixes are tried in the first alone.
    const variants = variantsOf(own)
      .slice(0, tracing.isForFixing ? 1 : undefined)
      .map(variantNameOf);
    return {
      ...page,
      ...(own !== usual && { rules: selectRules(own.selection).map(({ id }) => id) }),
      ...(!isUsual(variants) && { variants }),
    };
  }

  private async forEach(pages: readonly number[], job: (page: number) => Promise<void>): Promise<void> {
    let next = 0;
    const work = async (): Promise<void> => {
      while (next < pages.length && !this.settings.signal?.aborted) await job(pages[next++] as number);
      this.settings.signal?.throwIfAborted();
    };
    try {
      await Promise.all(Array.from({ length: Math.min(this.settings.concurrency, pages.length) }, work));
    } finally {
      next = pages.length;
    }
  }
}
