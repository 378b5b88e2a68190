import type { Finding } from '../../audit/finding.js';
import { digest } from '../../audit/fingerprint.js';
import { testIdOf } from '../../audit/steps.js';
import { isUsual } from '../../config/variant-names.js';
import type { PageReport, Removed, Report } from '../report.js';
import { BROKEN_LINK, detourOf, stateKeyOf, testedOn, variantsOf } from './coverage.js';
import type { Entry } from './format.js';
import { pair, type Sighting, sightingsOf, union } from './pairing.js';

export interface Comparison {
  /** For each page, what the baseline does not hold. */
  added: Map<PageReport, Sighting[]>;
  /** What an update writes. */
  entries: Sighting[];
  /** The entries that an update leaves out. */
  removed: { entry: Entry; reason: Removed['reason'] }[];
  /** The number of entries that were not found, and could not have been. */
  untested: number;
}

export const isBrokenLink = ({ isMissing, linkedFrom }: PageReport): boolean => Boolean(isMissing && linkedFrom);

function sightingsOn(page: PageReport): Sighting[] {
  if (!isBrokenLink(page)) return page.findings.flatMap(sightingsOf);
  return [{ rule: BROKEN_LINK, fingerprint: digest(BROKEN_LINK), html: '' }];
}

/** Which test comes first differs from run to run, so the one that an entry has is kept while it still meets the page. */
function wayOf(page: PageReport, { state, test }: Finding, earlier: string | undefined): Pick<Entry, 'state' | 'test'> {
  if (test) return { test: earlier !== undefined && page.tests?.includes(earlier) ? earlier : testIdOf(test) };
  return state ? { state: stateKeyOf(state) } : {};
}

/** An entry records where it was seen, so that a later run knows whether it has looked there. */
export function seenOn(
  page: PageReport,
  { seenIn: before = [], redirectedTo, state, test, ...entry }: Entry,
  sighting: Sighting,
): Entry {
  const { finding } = sighting;
  if (!finding) return entry;
  const [variants, detour] = [variantsOf(page), detourOf(page)];
  const notLookedAt = before.filter((variant) => !variants.includes(variant));
  const seenIn = [...new Set([...notLookedAt, ...(finding.seenIn ?? variants)])].sort();
  return {
    ...entry,
    ...(!isUsual(seenIn) && { seenIn }),
    ...wayOf(page, finding, test),
    ...(detour !== undefined && { redirectedTo: detour }),
  };
}

/** Compares one name's entries with its pages. There are several where addresses differ only in a token. */
export function comparePages(old: readonly Entry[], pages: readonly PageReport[], report: Report): Comparison {
  const added = new Map<PageReport, Sighting[]>();
  const renewed = new Map<Entry, Entry>();
  const untested = new Set<Entry>();
  let fresh: Sighting[] = [];
  for (const page of pages) {
    const pairing = pair(old, sightingsOn(page));
    added.set(page, pairing.added);
    fresh = union(
      fresh,
      pairing.added.map((sighting) => seenOn(page, sighting, sighting)),
    );
    for (const [entry, sighting] of pairing.held) renewed.set(entry, seenOn(page, entry, sighting));
    const isTested = testedOn(
      page,
      report,
      pairing.added.flatMap(({ finding }) => finding ?? []),
    );
    for (const entry of pairing.gone) if (!isTested(entry)) untested.add(entry);
  }
  const absent = old.filter((entry) => !renewed.has(entry));
  const kept = absent.filter((entry) => untested.has(entry));
  function reasonFor({ rule }: Entry): Removed['reason'] {
    if (pages.every(({ error }) => error !== undefined)) return 'gone';
    return pages.some(({ ignored }) => ignored?.some((each) => each.rule === rule)) ? 'ignored' : 'mended';
  }
  return {
    added,
    entries: [...renewed.values(), ...fresh, ...kept],
    removed: absent.filter((entry) => !untested.has(entry)).map((entry) => ({ entry, reason: reasonFor(entry) })),
    untested: kept.length,
  };
}
