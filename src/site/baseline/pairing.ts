import type { Finding } from '../../audit/finding.js';
import { numberCopies, withoutCopyNumber } from '../../audit/fingerprint.js';
import { groupBy } from '../../audit/grouping.js';
import { compare, type Entry } from './file.js';

/** One element's fault. A finding that stands for several like elements has several. */
export interface Sighting extends Entry {
  finding?: Finding;
}

export interface Pairing {
  /** The entries that were found again. */
  held: Entry[];
  added: Sighting[];
  gone: Entry[];
}

export const sightingsOf = (finding: Finding): Sighting[] =>
  [finding.fingerprint, ...(finding.alike ?? [])].map((fingerprint) => ({
    rule: finding.rule,
    fingerprint,
    html: finding.html,
    finding,
  }));

const baseOf = ({ fingerprint }: Entry): string => withoutCopyNumber(fingerprint);

/** Each entry covers one copy of its fault. Copies with the same markup pair first, so that the odd one is the new one. */
export function pair(entries: readonly Entry[], sightings: readonly Sighting[]): Pairing {
  let [gone, added] = [[...entries], [...sightings]];
  const held: Entry[] = [];
  for (const keyOf of [(entry: Entry) => `${baseOf(entry)} ${entry.html}`, baseOf]) {
    const waiting = new Map(groupBy(gone.toReversed(), keyOf).map((group) => [keyOf(group[0] as Entry), group]));
    added = added.filter((sighting) => {
      const entry = waiting.get(keyOf(sighting))?.pop();
      if (entry) held.push(entry);
      return !entry;
    });
    gone = [...waiting.values()].flat().reverse();
  }
  return { held, added, gone };
}

/** Numbers the copies in an order that the page's does not change. */
export function asEntries(all: readonly Sighting[]): Entry[] {
  const entries = all.map(({ finding, ...entry }) => ({ ...entry, fingerprint: baseOf(entry) }));
  return numberCopies(entries.sort((one, other) => compare(one.html, other.html)));
}
