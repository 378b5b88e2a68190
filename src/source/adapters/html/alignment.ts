import { diffArrays } from 'diff';

/** The time grows with the square of this. */
const MOST_DIFFERENCES = 3000;

const tagOf = (signature: string): string => signature.slice(0, signature.indexOf(' '));

function pairsOf(from: readonly string[], to: readonly string[]): number[] {
  // What the other side lacks altogether can't be paired, and leaving it out keeps the differences few.
  const sharedOf = (own: readonly string[], other: Set<string>): number[] =>
    [...own.keys()].filter((index) => other.has(own[index] as string));
  const [inFrom, inTo] = [sharedOf(from, new Set(to)), sharedOf(to, new Set(from))];
  const changes = diffArrays(
    inFrom.map((index) => from[index]),
    inTo.map((index) => to[index]),
    { maxEditLength: MOST_DIFFERENCES },
  );
  const pairs = from.map(() => -1);
  let [at, other] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let step = 0; !added && !removed && step < count; step++)
      pairs[inFrom[at + step] as number] = inTo[other + step] as number;
    if (!added) at += count;
    if (!removed) other += count;
  }
  return pairs;
}

function placesOf(signatures: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [index, signature] of signatures.entries()) places.set(signature, places.has(signature) ? -1 : index);
  return places;
}

/**
 * For each element of one sequence, its place in another, or -1. A pair counts only if it is found from both ends, so
 * that one more copy in a run of like elements leaves the whole run unpaired. With `fillsGaps`, which is for sequences
 * whose elements can't have moved, a stretch between two pairs is paired if its tags are the same.
 */
export function align(from: readonly string[], to: readonly string[], fillsGaps: boolean): number[] {
  const backwards = pairsOf(from.toReversed(), to.toReversed()).reverse();
  const pairs = pairsOf(from, to).map((place, index) =>
    place >= 0 && place === to.length - 1 - (backwards[index] as number) ? place : -1,
  );

  for (let start = 0, end = 0; fillsGaps && start < from.length; start = end + 1) {
    for (end = start; end < from.length && (pairs[end] as number) < 0; ) end++;
    const first = start === 0 ? 0 : (pairs[start - 1] as number) + 1;
    const gap = from.slice(start, end);
    const isAlike =
      (pairs[end] ?? to.length) - first === gap.length &&
      gap.every((each, step) => tagOf(each) === tagOf(to[first + step] as string));
    for (let step = 0; isAlike && step < gap.length; step++) pairs[start + step] = first + step;
  }
  // An element that is one of a kind on both sides is known wherever it has moved.
  const [inFrom, inTo] = [placesOf(from), placesOf(to)];
  return pairs.map((place, index) =>
    place < 0 && inFrom.get(from[index] as string) === index ? (inTo.get(from[index] as string) ?? -1) : place,
  );
}

function childrenOf(parents: readonly number[]): Map<number, number[]> {
  const children = new Map<number, number[]>();
  for (const [index, parent] of parents.entries()) children.get(parent)?.push(index) ?? children.set(parent, [index]);
  return children;
}

/**
 * For a sequence in the order of a living tree. Scripts may have moved its elements, so one of several alike counts only
 * under its own parent.
 */
export function alignTrees(
  from: readonly string[],
  fromParents: readonly number[],
  to: readonly string[],
  toParents: readonly number[],
): number[] {
  const pairs = align(from, to, false);
  const [inFrom, inTo] = [placesOf(from), placesOf(to)];
  const isAnchor = (index: number): boolean =>
    inFrom.get(from[index] as string) === index && (inTo.get(from[index] as string) ?? -1) >= 0;
  const isUnderOwnParent = (index: number): boolean =>
    (pairs[fromParents[index] as number] ?? -1) === toParents[pairs[index] as number];
  // Where an anchor has turned up under another parent, as in a sorted table, the rows around it are not what they seem.
  for (let index = from.length - 1; index >= 0; index--) {
    if (!isAnchor(index) || isUnderOwnParent(index)) continue;
    for (
      let [own, other] = [fromParents[index] as number, toParents[pairs[index] as number] as number];
      own >= 0 && pairs[own] !== other && !isAnchor(own);
    ) {
      pairs[own] = from[own] === to[other] ? other : -1;
      [own, other] = [fromParents[own] as number, toParents[other] ?? -1];
    }
  }
  const [fromChildren, toChildren] = [childrenOf(fromParents), childrenOf(toParents)];
  for (const index of from.keys()) {
    if (!isAnchor(index) && !isUnderOwnParent(index)) pairs[index] = -1;
    // The children of a pair are pairs too, if they are the same on both sides and none is known to have moved.
    const [own = [], other = []] = [
      fromChildren.get(index),
      (pairs[index] as number) < 0 ? [] : toChildren.get(pairs[index] as number),
    ];
    const isSame =
      own.length === other.length &&
      own.every(
        (child, at) =>
          from[child] === to[other[at] as number] &&
          (pairs[child] === other[at] || toParents[pairs[child] as number] !== pairs[index]),
      );
    for (const [at, child] of isSame ? own.entries() : []) pairs[child] = other[at] as number;
  }
  return pairs;
}
