import type { Finding } from '../../audit/finding.js';
import type { Entries, Entry } from '../../results/baseline/format.js';
import { pair, type Sighting, sightingsOf } from '../../results/baseline/pairing.js';

const classesOf = ({ html }: Entry): string => /^<[^>]*? class="([^"]*)"/.exec(html)?.[1] ?? '';

/**
 * The findings that a baseline holds. A fault in a shared part shows in every test, so the entries of every page and
 * test file count, each list by itself. All icon buttons with no name have one fingerprint, though. So an entry that is
 * not under one of the test's own names also needs the element's classes.
 */
export function knownAmong(findings: readonly Finding[], baseline: Entries, ownNames: readonly string[]): Set<Finding> {
  const sightings = findings.flatMap(sightingsOf);
  const rules = new Set(findings.map(({ rule }) => rule));
  const known = new Set<Sighting>();
  for (const [name, entries] of baseline) {
    const { held } = pair(
      entries.filter(({ rule }) => rules.has(rule)),
      sightings,
    );
    for (const [entry, sighting] of held) {
      if (ownNames.includes(name) || classesOf(entry) === classesOf(sighting)) known.add(sighting);
    }
  }
  const withNewElement = new Set(sightings.filter((sighting) => !known.has(sighting)).map(({ finding }) => finding));
  return new Set(findings.filter((finding) => !withNewElement.has(finding)));
}
