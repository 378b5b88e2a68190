import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { Finding } from '../../audit/finding.js';
import { digest } from '../../audit/fingerprint.js';
import { withSlashes } from '../../source/paths.js';
import { pageNameOf } from '../answers-file.js';
import type { Mended, PageReport, Report, Skipped } from '../report.js';
import { type Entries, type Entry, readBaseline, writeBaseline } from './file.js';
import { asEntries, pair, type Sighting, sightingsOf } from './pairing.js';

type Named = Pick<PageReport, 'url' | 'file'>;

const BROKEN_LINK = 'broken-link';
const isBrokenLink = ({ isMissing, linkedFrom }: PageReport): boolean => Boolean(isMissing && linkedFrom);

/** A crawl may meet a folder's page by either of its addresses. */
const addressOf = (page: Named): string => pageNameOf(page).replace(/\/index\.html?(?=$|[?#])/, '/');

function sightingsOn(page: PageReport): Sighting[] {
  if (!isBrokenLink(page)) return page.findings.flatMap(sightingsOf);
  return [{ rule: BROKEN_LINK, fingerprint: digest(BROKEN_LINK), html: '' }];
}

/** The findings that a team already knows of, by page. */
export class Baseline {
  private readonly path: string;
  private readonly pages: Entries;
  private readonly origins: string[] = [];

  private constructor(path: string, pages: Entries) {
    this.path = path;
    this.pages = pages;
  }

  static async load(path: string, mayBeMissing: boolean): Promise<Baseline> {
    return new Baseline(path, await readBaseline(path, mayBeMissing));
  }

  /** A quick guess, for a page that is still open. */
  mayHold(page: Named, { fingerprint }: Finding): boolean {
    const name = page.file === undefined ? addressOf(page) : this.nameOf(page);
    return this.pages.get(name)?.some((entry) => entry.fingerprint === fingerprint) ?? false;
  }

  /** The report without the findings that are known. */
  applyTo(report: Report): Report {
    const mended: Mended[] = [];
    const skipped: Skipped[] = [...(report.skipped ?? [])];
    const names = this.namesIn(report);
    let known = 0;
    const pages = report.pages.flatMap((page, index) => {
      const name = names[index] as string;
      const { added, gone } = pair(this.pages.get(name) ?? [], sightingsOn(page));
      for (const { rule, fingerprint, html } of gone.filter(testedOn(page, report)))
        mended.push({ page: name, rule, fingerprint, html });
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

  /**
   * Writes the report's findings, and gives the number of entries. What the run did not test stays as it is. With
   * `isWholeSite`, the served pages that it did not meet are gone.
   */
  async update(report: Report, isWholeSite: boolean): Promise<number> {
    const names = this.namesIn(report);
    const met = new Set(names);
    for (const name of this.pages.keys()) {
      const isGone = /^(\d+:)?\//.test(name)
        ? isWholeSite
        : name !== 'stdin' && !existsSync(resolve(dirname(this.path), name));
      if (isGone && !met.has(name)) this.pages.delete(name);
    }
    for (const [index, page] of report.pages.entries()) {
      const name = names[index] as string;
      const { held, added, gone } = pair(this.pages.get(name) ?? [], sightingsOn(page));
      const isTested = testedOn(page, report);
      const ignored = new Set(page.ignored?.map(({ rule }) => rule));
      this.pages.delete(name);
      this.pages.set(
        this.nameOf(page),
        asEntries([...held, ...added, ...gone.filter((entry) => !isTested(entry) && !ignored.has(entry.rule))]),
      );
    }
    await writeBaseline(this.path, this.pages);
    return [...this.pages.values()].reduce((sum, entries) => sum + entries.length, 0);
  }

  /** A file's path from the baseline, or an address without its origin. A run's second origin is `2:`, and so on. */
  private nameOf(page: Named): string {
    if (page.file !== undefined) return withSlashes(relative(dirname(resolve(this.path)), resolve(page.file)));
    if (!URL.canParse(page.url)) return page.url;
    const { origin } = new URL(page.url);
    if (!this.origins.includes(origin)) this.origins.push(origin);
    const number = this.origins.indexOf(origin) + 1;
    return (number > 1 ? `${number}:` : '') + addressOf(page);
  }

  /** When a whole site has moved, as to another build folder, its pages are known by their paths within it. */
  private namesIn({ pages }: Report): string[] {
    const [names, old] = [pages.map((page) => this.nameOf(page)), [...this.pages.keys()]];
    if (names.some((name) => this.pages.has(name))) return names;
    const [from, to] = [folderOf(names), folderOf(old)];
    // A lone page beside a baseline of many is only a new page.
    if (names.length < old.length) return names;
    return names.map((name) => (this.pages.has(to + name.slice(from.length)) ? to + name.slice(from.length) : name));
  }
}

/** The start that all the names share, up to its last slash. */
function folderOf(names: readonly string[]): string {
  let folder = names[0]?.replace(/[^/]*$/, '') ?? '';
  while (!names.every((name) => name.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

/** Only where its rule has run does an entry's absence mean that it is mended. */
function testedOn(page: PageReport, report: Report): (entry: Entry) => boolean {
  const ran = new Set(page.rules ?? report.rules);
  for (const { rule } of [...page.untested, ...(page.ignored ?? [])]) ran.delete(rule);
  return ({ rule }) => (page.error === undefined ? ran.has(rule) || rule === BROKEN_LINK : Boolean(page.isMissing));
}
