import type { Finding } from '../../audit/finding.js';
import { comparePages, seenOn } from '../../results/baseline/comparison.js';
import type { Entry } from '../../results/baseline/format.js';
import { sightingsOf } from '../../results/baseline/pairing.js';
import type { Place } from '../../results/causes.js';
import type { PageReport, Report } from '../../results/report.js';

/** What has become of the failures since the last check. */
export interface Difference {
  added: Place[];
  mended: Place[];
  remaining: Place[];
  /** They are now ignored on purpose. */
  ignored: Place[];
  /** They were not found, by a check that could not have found them. */
  unseen: Place[];
  /** The pages that the targets no longer lead to. */
  gone: PageReport[];
}

/** With such a gap, each check may miss something else. */
const SHIFTING_GAP = /^(still-loading|cut-short)$/;

const failuresOf = (page: PageReport): Place[] =>
  page.findings.filter(({ outcome }) => outcome === 'failed').map((finding) => ({ page, finding }));

/** A gap that a page had when its failures were found did not keep them from showing. */
function withNewGapsOnly(page: PageReport, known: readonly Place[]): PageReport {
  const isOld = (message: string): boolean =>
    known.every((place) => place.page.incomplete?.some((each) => each.message === message));
  return {
    ...page,
    incomplete: page.incomplete?.filter(({ code, message }) => SHIFTING_GAP.test(code) || !isOld(message)),
  };
}

/** The failures of each page, as they were when it could last be checked for them. */
export class KnownFailures {
  private readonly byUrl = new Map<string, Place[]>();
  private pages: PageReport[] = [];

  update(report: Report): Difference {
    const difference: Difference = { added: [], mended: [], remaining: [], ignored: [], unseen: [], gone: [] };
    for (const page of report.pages) {
      if (page.error === undefined) this.compare(page, report, difference);
      else difference.unseen.push(...(this.byUrl.get(page.url) ?? []));
    }
    const urls = new Set(report.pages.map(({ url }) => url));
    const absent = this.pages.filter(({ url }) => !urls.has(url));
    // A page that failed may be the one that links to them.
    const mayBeThere = report.pages.some(({ error, isMissing }) => error !== undefined && !isMissing);
    if (mayBeThere) difference.unseen.push(...absent.flatMap(({ url }) => this.byUrl.get(url) ?? []));
    else difference.gone = absent.filter(({ url, error }) => error === undefined || this.byUrl.has(url));
    this.pages = [...report.pages, ...(mayBeThere ? absent : [])];
    return difference;
  }

  private compare(page: PageReport, report: Report, difference: Difference): void {
    const known = this.byUrl.get(page.url) ?? [];
    const entriesOf = (place: Place): Entry[] =>
      sightingsOf(place.finding).map((each) => seenOn(place.page, each, each));
    const owned = known.map((place) => ({ place, own: entriesOf(place) }));
    const old = owned.flatMap(({ own }) => own);
    const { added, removed, entries } = comparePages(old, [withNewGapsOnly(page, known)], report);
    const reasons = new Map(removed.map(({ entry, reason }) => [entry, reason]));
    const untested = new Set<Entry>(entries);
    const isInQuestion = ({ fingerprint }: Finding): boolean =>
      page.findings.some((each) => each.outcome === 'cantTell' && each.fingerprint === fingerprint);

    const unseen: Place[] = [];
    for (const { place, own } of owned) {
      if (own.every((entry) => reasons.get(entry) === 'mended')) difference.mended.push(place);
      else if (own.every((entry) => reasons.has(entry))) difference.ignored.push(place);
      else if (own.every((entry) => untested.has(entry) || reasons.has(entry)) || isInQuestion(place.finding))
        unseen.push(place);
    }
    const fresh = new Set([...added.values()].flat().map(({ finding }) => finding));
    const failures = failuresOf(page);
    for (const place of failures) (fresh.has(place.finding) ? difference.added : difference.remaining).push(place);
    difference.unseen.push(...unseen);
    this.byUrl.set(page.url, [...failures, ...unseen]);
  }
}
