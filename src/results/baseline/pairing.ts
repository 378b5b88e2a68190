import type { Finding } from '../../audit/finding.js';
import { numberCopies, withoutCopyNumber } from '../../audit/fingerprint.js';
import { groupBy } from '../../audit/grouping.js';
import { excerptWithoutSecrets } from '../../audit/url-secrets.js';
import { compare, type Entry } from './format.js';
import { differInFigures, type Outline, outlineOf } from './likeness.js';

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

/** Whether an element may come to be known by its excerpt, which does not tell a question from a failure. */
const mayStandIn = (html: string): boolean => Boolean(excerptWithoutSecrets(html) ?? outlineOf(html));

export const sightingsOf = (finding: Finding): Sighting[] =>
  [finding.fingerprint, ...(finding.alike ?? [])].map((fingerprint) => ({
    rule: finding.rule,
    fingerprint,
    html: finding.html,
    ...(finding.outcome === 'cantTell' && mayStandIn(finding.html) && { isQuestion: true }),
    finding,
  }));

const baseOf = ({ fingerprint }: Entry): string => withoutCopyNumber(fingerprint);

/** A token in an element's address is part of its fingerprint, so with a new token the element is known by its excerpt. */
function keyWithoutSecrets(entry: Entry): string {
  const excerpt = excerptWithoutSecrets(entry.html);
  return excerpt === undefined ? baseOf(entry) : `${entry.rule} ${excerpt}`;
}

/** A known question does not cover a failure. */
const mayCover = (entry: Entry, sighting: Sighting): boolean => !entry.isQuestion || Boolean(sighting.isQuestion);

/** Pairs what is left over, where an element has only had its figures changed, as from "Price 10" to "Price 12". */
function pairByOutline({ held, added, gone }: Pairing): Pairing {
  const keyOf = ({ rule }: Entry, { tag }: Outline): string => `${rule} ${tag}`;
  const outlined = gone.flatMap((entry) => {
    const outline = outlineOf(entry.html);
    return outline ? { entry, outline, key: keyOf(entry, outline) } : [];
  });
  const waiting = new Map(groupBy(outlined, ({ key }) => key).map((group) => [group[0]?.key, group]));
  const unpaired: Sighting[] = [];
  for (const sighting of added) {
    const own = outlineOf(sighting.html);
    const candidates = (own && waiting.get(keyOf(sighting, own))) ?? [];
    const index = candidates.findIndex(
      ({ entry, outline }) => own && differInFigures(own, outline) && mayCover(entry, sighting),
    );
    const [match] = index < 0 ? [] : candidates.splice(index, 1);
    if (match) held.set(match.entry, sighting);
    else unpaired.push(sighting);
  }
  return { held, added: unpaired, gone: gone.filter((entry) => !held.has(entry)) };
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
      const next = candidates.at(-1);
      const entry = next && mayCover(next, sighting) ? candidates.pop() : undefined;
      if (entry) held.set(entry, sighting);
      else unpaired.push(sighting);
    }
    added = unpaired;
    gone = [...waiting.values()].flat().reverse();
  }
  return pairByOutline({ held, added, gone });
}

/** The entries of both lists, with those that they share once. */
export const union = (one: readonly Sighting[], other: readonly Sighting[]): Sighting[] =>
  one.concat(pair(one, other).added);

/** Numbers the copies in an order that the page's does not change. */
export function asEntries(all: readonly Sighting[]): Entry[] {
  const entries = all.map(({ finding, ...entry }) => ({ ...entry, fingerprint: baseOf(entry) }));
  return numberCopies(entries.sort((one, other) => compare(one.html, other.html)));
}
