import type { Finding } from '../audit/finding.js';
import { comparePages, seenOn } from '../results/baseline/comparison.js';
import type { Entry } from '../results/baseline/format.js';
import { sightingsOf } from '../results/baseline/pairing.js';
import type { Place } from '../results/causes.js';
import type { PageReport } from '../results/report.js';
import type { ShownElement } from '../source/appearance.js';
import { ElementPairs } from './element-pairs.js';
import { FIRST_STATE, type InspectedPage } from './inspection.js';

/** Why a finding that is no longer reported does not count as mended. */
export type Doubt = 'removed' | 'hidden' | 'ignored' | 'in-question' | 'not-checked';

export interface Comparison {
  mended: Place[];
  remaining: Place[];
  introduced: Place[];
  unproven: (Place & { doubt: Doubt })[];
}

const failuresOf = ({ findings }: PageReport): Finding[] => findings.filter(({ outcome }) => outcome === 'failed');

/** The elements that a finding may be about, for one that was seen while a widget was tried. */
function elementsLike({ html }: Finding, elements: readonly ShownElement[]): ShownElement[] {
  const tag = /^<([\w-]+)/.exec(html)?.[1];
  const words = />([^<]*)/.exec(html)?.[1]?.trim() ?? '';
  const ofTag = elements.filter((element) => element.tag === tag);
  const withWords = ofTag.filter(({ text }) => text !== '' && words.startsWith(text));
  return withWords.length > 0 ? withWords : ofTag;
}

class PageComparison {
  private readonly before: InspectedPage;
  private readonly after: InspectedPage;
  private readonly pairs = new Map<string, ElementPairs>();

  constructor(before: InspectedPage, after: InspectedPage) {
    this.before = before;
    this.after = after;
  }

  addTo({ mended, remaining, introduced, unproven }: Comparison): void {
    const [before, page] = [this.before.report, this.after.report];
    const owners = new Map<Entry, Finding>();
    for (const finding of failuresOf(before))
      for (const sighting of sightingsOf(finding)) owners.set(seenOn(before, sighting, sighting), finding);
    // A gap that the page had before did not keep its findings from showing.
    const incomplete = page.incomplete?.filter(
      ({ message }) => !before.incomplete?.some((each) => each.message === message),
    );
    const { added, removed, entries } = comparePages([...owners.keys()], [{ ...page, incomplete }], {
      formatVersion: 1,
      pages: [page],
    });
    const sighted = [...added.values()].flat().map(({ finding }) => finding as Finding);
    const isWhollyNew = (finding: Finding): boolean =>
      sighted.filter((each) => each === finding).length === sightingsOf(finding).length;
    const fresh = new Set(failuresOf(page).filter(isWhollyNew));
    const reasons = new Map(removed.map(({ entry, reason }) => [entry, reason]));

    for (const finding of failuresOf(before)) {
      const own = [...owners].flatMap(([entry, owner]) => (owner === finding ? entry : []));
      const isFoundAgain = own.some((entry) => !reasons.has(entry) && !entries.includes(entry));
      const successor = isFoundAgain ? undefined : this.successorOf(finding, fresh);
      if (successor) fresh.delete(successor);
      if (isFoundAgain || successor) continue;
      const doubt = this.doubtAbout(
        finding,
        own.map((entry) => reasons.get(entry)),
      );
      if (doubt) unproven.push({ page: before, finding, doubt });
      else mended.push({ page: before, finding });
    }
    for (const finding of failuresOf(page)) (fresh.has(finding) ? introduced : remaining).push({ page, finding });
  }

  /** An edit that does not mend a fault may still change its fingerprint. */
  private successorOf(finding: Finding, fresh: ReadonlySet<Finding>): Finding | undefined {
    return [...fresh].find(({ rule, fingerprint }) => rule === finding.rule && this.isOnPartner(finding, fingerprint));
  }

  /** Whether a later finding, given by its fingerprint, is about the element of an earlier one. */
  private isOnPartner(earlier: Finding, later: string): boolean {
    const { state = FIRST_STATE, element } = this.before.sites.get(earlier.fingerprint) ?? {};
    const partner = element && this.pairsIn(state).partnerOf(element);
    return partner !== undefined && this.after.sites.get(later)?.element === partner;
  }

  private doubtAbout(finding: Finding, reasons: (string | undefined)[]): Doubt | undefined {
    const { state = FIRST_STATE, element } = this.before.sites.get(finding.fingerprint) ?? {};
    const isAskedAbout = ({ rule, outcome, fingerprint, selector }: Finding): boolean =>
      rule === finding.rule &&
      outcome === 'cantTell' &&
      (selector === finding.selector || this.isOnPartner(finding, fingerprint));
    if (this.after.report.findings.some(isAskedAbout)) return 'in-question';
    const isReachedAgain = this.after.states.has(state);
    if (!isReachedAgain || reasons.some((reason) => reason === undefined || reason === 'gone')) return 'not-checked';
    if (reasons.includes('ignored')) return 'ignored';
    for (const [id, elements] of element ? [[state, [element]] as const] : this.before.states) {
      const suspects = element ? elements : elementsLike(finding, elements);
      const doubts = suspects.map((each) => this.pairsIn(id).lossOf(each));
      if (doubts.some(Boolean)) return doubts.find(Boolean);
    }
    return undefined;
  }

  private pairsIn(state: string): ElementPairs {
    const { before, after, pairs } = this;
    if (!pairs.has(state))
      pairs.set(state, new ElementPairs(before.states.get(state) ?? [], after.states.get(state) ?? []));
    return pairs.get(state) as ElementPairs;
  }
}

/** What has become of the failures of one check by the next. */
export function compare(before: readonly InspectedPage[], after: readonly InspectedPage[]): Comparison {
  const comparison: Comparison = { mended: [], remaining: [], introduced: [], unproven: [] };
  const sameAs = (pages: readonly InspectedPage[], { report }: InspectedPage): InspectedPage | undefined =>
    pages.find((each) => each.report.url === report.url);
  for (const page of after) {
    const earlier = sameAs(before, page);
    if (earlier) new PageComparison(earlier, page).addTo(comparison);
    else comparison.introduced.push(...failuresOf(page.report).map((finding) => ({ page: page.report, finding })));
  }
  for (const { report: page } of before.filter((each) => !sameAs(after, each)))
    comparison.unproven.push(...failuresOf(page).map((finding) => ({ page, finding, doubt: 'not-checked' as const })));
  return comparison;
}
