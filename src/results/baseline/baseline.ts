import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { Finding } from '../../audit/finding.js';
import { groupBy } from '../../audit/grouping.js';
import { maskUrlSecrets } from '../../audit/url-secrets.js';
import { routeOf } from '../../page/addresses.js';
import { withSlashes } from '../../source/paths.js';
import { pageNameOf, storyQueryOf } from '../answers-file.js';
import type { Mended, PageReport, Removed, Report, Skipped } from '../report.js';
import { type Comparison, comparePages, isBrokenLink } from './comparison.js';
import { BROKEN_LINK } from './coverage.js';
import { readBaseline, writeBaseline } from './file.js';
import type { Entries, Entry } from './format.js';
import { asEntries, union } from './pairing.js';

type Named = Pick<PageReport, 'url' | 'file' | 'story'>;

/** What a run has learnt of the served pages that it did not meet. */
export interface Unmet {
  /** The addresses at which the server has no page. */
  gone: ReadonlySet<string>;
  /** A crawl from the top has read every link, so a broken one that it did not meet is no longer there. */
  isWholeSite: boolean;
  /** Every story of the Storybooks that the run has read. */
  stories: readonly Named[];
}

export interface Update {
  /** The number of entries that the file now holds. */
  count: number;
  removed: Removed[];
  /** The number of those that stay although they were not found, as the run did not test them. */
  untested: number;
}

const SERVED = /^(?:(\d+):)?(\/.*)/s;
const STORY_QUERY = /\?id=[^&]*&viewMode=story.*/s;

/** A crawl may meet a folder's page by either of its addresses. */
const addressOf = (page: Named): string => maskUrlSecrets(pageNameOf(page)).replace(/\/index\.html?(?=$|[?#])/, '/');

const asMended = (page: string, { rule, fingerprint, html }: Entry): Mended => ({ page, rule, fingerprint, html });

/** The findings that a team already knows of, by page. */
export class Baseline {
  private readonly path: string;
  private pages: Entries;
  private readonly origins: string[] = [];

  private constructor(path: string, pages: Entries) {
    this.path = path;
    this.pages = pages;
  }

  static async load(path: string, mayBeMissing: boolean): Promise<Baseline> {
    const baseline = new Baseline(path, await readBaseline(path, mayBeMissing));
    baseline.mask(maskUrlSecrets);
    return baseline;
  }

  /** A file may hold secrets that a report masks, and must match that report all the same. */
  mask(masked: (text: string) => string): void {
    const pages: Entries = new Map();
    for (const [name, entries] of this.pages) {
      const own = entries.map((entry) => ({ ...entry, html: masked(entry.html) }));
      pages.set(masked(name), union(pages.get(masked(name)) ?? [], own));
    }
    this.pages = pages;
  }

  /** A quick guess, for a page that is still open. */
  mayHold(page: Named, { fingerprint }: Finding): boolean {
    const name = page.file === undefined ? addressOf(page) : this.nameOf(page);
    return this.pages.get(name)?.some((entry) => entry.fingerprint === fingerprint) ?? false;
  }

  /** The report without the findings that are known. */
  applyTo(report: Report): Report {
    const comparisons = [...this.compare(report)];
    const mended = comparisons.flatMap(([name, { removed }]) =>
      removed.filter(({ reason }) => reason !== 'ignored').map(({ entry }) => asMended(name, entry)),
    );
    const addedTo = new Map(comparisons.flatMap(([, { added }]) => [...added]));
    const skipped: Skipped[] = [...(report.skipped ?? [])];
    let known = 0;
    const pages = report.pages.flatMap((page) => {
      const added = addedTo.get(page) ?? [];
      if (isBrokenLink(page) && added.length === 0) {
        skipped.push({
          url: page.url,
          reason: 'The link is broken, as the baseline knows.',
          linkedFrom: page.linkedFrom,
        });
        return [];
      }
      const isNew = new Set(added.map(({ finding }) => finding));
      const findings = page.findings.filter((finding) => isNew.has(finding));
      const count = page.findings.length - findings.length;
      known += count;
      return count > 0 ? { ...page, findings, known: count } : page;
    });
    return { ...report, pages, baseline: { known, mended }, ...(skipped.length > 0 && { skipped }) };
  }

  /** The addresses of the served pages that have entries, and that the report lacks. */
  unmetIn(report: Report): string[] {
    const met = new Set(this.namesIn(report));
    return [...this.pages.keys()].filter((name) => !met.has(name)).flatMap((name) => this.urlOf(name) ?? []);
  }

  /** Writes the report's findings. An entry is left out only if the run has tested it, or its page is known to be gone. */
  async update(report: Report, unmet?: Unmet): Promise<Update> {
    const comparisons = this.compare(report);
    const isFileGone = this.goneFilesBeside(report);
    const isStoryGone = this.goneStoriesBeside(unmet?.stories ?? []);
    const removed: Removed[] = [];
    const pages: Entries = new Map();
    let untested = 0;
    for (const [name, entries] of this.pages) {
      if (comparisons.has(name)) continue;
      const url = this.urlOf(name);
      const isGone = isStoryGone(name) || (url === undefined ? isFileGone(name) : unmet?.gone.has(url));
      // A link that this run did not see may still lead to the page.
      const isKept = ({ rule }: Entry): boolean =>
        rule === BROKEN_LINK ? !(unmet?.isWholeSite && (url !== undefined || isGone)) : !isGone;
      const kept = entries.filter(isKept);
      for (const entry of entries) if (!isKept(entry)) removed.push({ ...asMended(name, entry), reason: 'gone' });
      pages.set(name, kept);
      untested += kept.length;
    }
    for (const [name, comparison] of comparisons) {
      const [page] = comparison.added.keys();
      const newName = this.nameOf(page as PageReport);
      pages.set(routeOf(name) ? newName : withoutRoute(newName), asEntries(comparison.entries));
      for (const { entry, reason } of comparison.removed) removed.push({ ...asMended(name, entry), reason });
      untested += comparison.untested;
    }
    await writeBaseline(this.path, pages);
    this.pages = pages;
    return { count: [...pages.values()].reduce((sum, entries) => sum + entries.length, 0), removed, untested };
  }

  /** By the name that the file has for the pages. */
  private compare(report: Report): Map<string, Comparison> {
    const names = this.namesIn(report);
    const comparisons = new Map<string, Comparison>();
    for (const group of groupBy(report.pages.entries(), ([index]) => names[index] as string)) {
      const name = names[group[0]?.[0] ?? 0] as string;
      const pages = group.map(([, page]) => page);
      // What stands under a file's own name may be of another of its routes, so no rule counts as run there.
      const isOtherRoute = routeOf(name) === '' && pages.some(({ file, url }) => file && routeOf(url));
      const tested = isOtherRoute ? { ...report, rules: [] } : report;
      comparisons.set(name, comparePages(this.pages.get(name) ?? [], pages, tested));
    }
    return comparisons;
  }

  /** That a file is missing says nothing if its whole site is, as before a build. So files near it must have been checked. */
  private goneFilesBeside(report: Report): (name: string) => boolean {
    const names = this.namesIn(report);
    const checked = names.filter((_, index) => report.pages[index]?.file && !report.pages[index].error);
    const folder = folderOf(checked.map(withoutRoute));
    return (name) => {
      const path = resolve(dirname(this.path), withoutRoute(name).replace(STORY_QUERY, ''));
      const isNear =
        folder === '' ? existsSync(resolve(dirname(this.path), topFolderOf(name))) : name.startsWith(folder);
      return checked.length > 0 && name !== 'stdin' && !SERVED.test(name) && isNear && !existsSync(path);
    };
  }

  /** A story is gone if its Storybook's index lacks it. */
  private goneStoriesBeside(stories: readonly Named[]): (name: string) => boolean {
    const storyOf = (name: string): string => name.replace(/&viewMode=.*/s, '');
    const names = stories.map((story) => this.nameOf(story));
    const listed = new Set(names.map(storyOf));
    const storybooks = new Set(names.map((name) => name.replace(STORY_QUERY, '')));
    return (name) =>
      STORY_QUERY.test(name) && storybooks.has(name.replace(STORY_QUERY, '')) && !listed.has(storyOf(name));
  }

  /** Nothing for a file, or for a page of an origin that this run does not have. */
  private urlOf(name: string): string | undefined {
    const [, number = '1', path] = SERVED.exec(name) ?? [];
    const origin = this.origins[Number(number) - 1];
    return path && origin && origin + path;
  }

  /** A file's path from the baseline, or an address without its origin. A run's second origin is `2:`, and so on. */
  private nameOf(page: Named): string {
    if (page.file !== undefined)
      return (
        withSlashes(relative(dirname(resolve(this.path)), resolve(page.file))) + storyQueryOf(page) + routeOf(page.url)
      );
    if (!URL.canParse(page.url)) return page.url;
    const { origin } = new URL(page.url);
    if (!this.origins.includes(origin)) this.origins.push(origin);
    const number = this.origins.indexOf(origin) + 1;
    return (number > 1 ? `${number}:` : '') + addressOf(page);
  }

  /** When a whole site has moved, as to another build folder, its pages are known by their paths within it. */
  private namesIn({ pages }: Report): string[] {
    const old = [...this.pages.keys()];
    const names = pages.map((page) => this.nameOf(page));
    // The first release named a route of a file by the file alone.
    for (const [index, name] of names.entries()) {
      const file = withoutRoute(name);
      const isOldName = file !== name && pages[index]?.file && !pages[index].linkedFrom && !this.pages.has(name);
      if (isOldName && this.pages.has(file) && !names.includes(file)) names[index] = file;
    }
    if (names.some((name) => this.pages.has(name))) return names;
    const [from, to] = [folderOf(names), folderOf(old)];
    // A lone page beside a baseline of many is only a new page. A story is known by its id, built or served.
    if (names.length < old.length && !pages.every(({ story }) => story)) return names;
    return names.map((name) => (this.pages.has(to + name.slice(from.length)) ? to + name.slice(from.length) : name));
  }
}

/** The start that all the names share, up to its last slash. */
function folderOf(names: readonly string[]): string {
  let folder = names[0]?.replace(/[^/]*$/, '') ?? '';
  while (!names.every((name) => name.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

const withoutRoute = (name: string): string => name.replace(/#[!/].*/s, '');

const topFolderOf = (name: string): string => /^(\.\.\/)*([^/]+\/)?/.exec(name)?.[0] ?? '';
