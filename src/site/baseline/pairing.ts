import type { Finding } from '../../audit/finding.js';
import { numberCopies, withoutCopyNumber } from '../../audit/fingerprint.js';
import { groupBy } from '../../audit/grouping.js';
import { excerptWithoutSecrets } from '../../audit/url-secrets.js';
import { compare, type Entry } from './file.js';

/** One element's fault. A finding that stands for several like elements has several. */
export interface Sighting extends Entry {
  finding?: Finding;
}

export interface Pairing {
  /** The entries that were found again, each with what it was found as. */
  held: Map<Entry, Sighting>;
  added: Sighting[];
  gone: Entry[];
}

export const sightingsOf = (finding: Finding): Sighting[] =>
  [finding.fingerprint, ...(finding.alike ?? [])].map((fingerprint) => ({
    rule: finding.rule,
    fingerprint,
    html: finding.html,
    ...(finding.outcome === 'cantTell' && excerptWithoutSecrets(finding.html) && { isQuestion: true }),
    finding,
  }));

const baseOf = ({ fingerprint }: Entry): string => withoutCopyNumber(fingerprint);

/** A token in an element's address is part of its fingerprint, so with a new token the element is known by its excerpt. */
function keyWithoutSecrets(entry: Entry): string {
  const excerpt = excerptWithoutSecrets(entry.html);
  return excerpt === undefined ? baseOf(entry) : `${entry.rule} ${excerpt}`;
}

/** Each entry covers one copy of its fault. Copies with the same markup pair first, so that the odd one is the new one. */
export function pair(entries: readonly Entry[], sightings: readonly Sighting[]): Pairing {
  let [gone, added] = [[...entries], [...sightings]];
  const held = new Map<Entry, Sighting>();
  for (const keyOf of [(entry: Entry) => `${baseOf(entry)} ${entry.html}`, baseOf, keyWithoutSecrets]) {
    const waiting = new Map(groupBy(gone.toReversed(), keyOf).map((group) => [keyOf(group[0] as Entry), group]));
    const unpaired: Sighting[] = [];
    for (const sighting of added) {
      const candidates = waiting.get(keyOf(sighting)) ?? [];
      // A known question does not cover a failure.
      const entry = candidates.at(-1)?.isQuestion && !sighting.isQuestion ? undefined : candidates.pop();
      if (entry) held.set(entry, sighting);
      else unpaired.push(sighting);
    }
    added = unpaired;
    gone = [...waiting.values()].flat().reverse();
  }
  return { held, added, gone };
}

/** The entries of both lists, with those that they share once. */
export const union = (one: readonly Sighting[], other: readonly Sighting[]): Sighting[] =>
  one.concat(pair(one, other).added);

/** Numbers the copies in an order that the page's does not change. */
export function asEntries(all: readonly Sighting[]): Entry[] {
  const entries = all.map(({ finding, ...entry }) => ({ ...entry, fingerprint: baseOf(entry) }));
  return numberCopies(entries.sort((one, other) => compare(one.html, other.html)));
}
