import type { Finding } from '../../audit/finding.js';
import type { PageReport, Report } from '../report.js';
import { seenOn } from './comparison.js';
import { testedOn } from './coverage.js';
import { pair, type Sighting, sightingsOf } from './pairing.js';

export interface PageChanges {
  /** The page's findings that were not there before. */
  added: Finding[];
  /** The earlier findings that the run looked for, and did not find. */
  mended: Finding[];
  /** The earlier findings that the run could not have found. */
  untested: Finding[];
}

/** Compares a page of a report with earlier checks of it, as a baseline would. Each earlier finding is given once. */
export function changesOn(page: PageReport, report: Report, earlier: readonly PageReport[]): PageChanges {
  const entries = earlier.flatMap((before) =>
    before.findings.flatMap(sightingsOf).map((sighting) => seenOn(before, sighting, sighting)),
  );
  const findingsOf = (sightings: Iterable<Sighting>): Set<Finding> =>
    new Set([...sightings].flatMap(({ finding }) => finding ?? []));
  const pairing = pair(entries, page.findings.flatMap(sightingsOf));
  const [added, held] = [[...findingsOf(pairing.added)], findingsOf(pairing.held.keys())];
  // A page that is missing has mended nothing, and may come back.
  const isTested = page.error === undefined ? testedOn(page, report, added) : () => false;
  const untested = findingsOf(pairing.gone.filter((entry) => !isTested(entry)));
  const absent = [...findingsOf(pairing.gone)].filter((finding) => !held.has(finding));
  const isIgnored = ({ rule }: Finding): boolean => page.ignored?.some((each) => each.rule === rule) ?? false;
  return {
    added,
    mended: absent.filter((finding) => !untested.has(finding) && !isIgnored(finding)),
    untested: absent.filter((finding) => untested.has(finding)),
  };
}
