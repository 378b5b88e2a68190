import { diffArrays } from 'diff';
import type { ShownElement } from '../../source/appearance.js';

/** Past so many differences, what scripts have made is another page, and none of it has a partner. */
const MOST_DIFFERENCES = 2000;

const signatureOf = ({ frames, tag, classes, text }: ShownElement): string => `${frames} ${tag} ${classes} ${text}`;

/** The parser may make several elements of one tag, so each is numbered. */
function byStableId(elements: readonly ShownElement[]): Map<string, ShownElement> {
  const keyed = new Map<string, ShownElement>();
  const copies = new Map<string, number>();
  for (const element of elements) {
    if (!element.written) continue;
    const key = `${element.frames} ${element.written.stableId}`;
    copies.set(key, (copies.get(key) ?? 0) + 1);
    keyed.set(`${key} ${copies.get(key)}`, element);
  }
  return keyed;
}

/**
 * Where some elements have given way to others, each goes with the first that has its tag, or else its text and all its
 * classes. One that was in a server's response is not found there again once the server has rendered it differently.
 */
function pairReplaced(
  old: readonly ShownElement[],
  fresh: readonly ShownElement[],
  partners: Map<ShownElement, ShownElement>,
): void {
  const free = fresh.filter(({ written }) => !written);
  for (const element of old) {
    const index = free.findIndex(
      ({ tag, classes, text }) =>
        tag === element.tag || (text === element.text && element.classes.every((name) => classes.includes(name))),
    );
    if (index >= 0) partners.set(element, free.splice(index, 1)[0] as ShownElement);
  }
}

function pairUp(before: readonly ShownElement[], after: readonly ShownElement[]): Map<ShownElement, ShownElement> {
  const partners = new Map<ShownElement, ShownElement>();
  const written = byStableId(after);
  for (const [key, element] of byStableId(before)) {
    const partner = written.get(key);
    if (partner) partners.set(element, partner);
  }
  const taken = new Set(partners.values());
  const old = before.filter((element) => !partners.has(element));
  const fresh = after.filter((element) => !taken.has(element));
  const runs = diffArrays(old.map(signatureOf), fresh.map(signatureOf), { maxEditLength: MOST_DIFFERENCES }) ?? [];
  let lost: ShownElement[] = [];
  for (const { added, removed, count } of runs) {
    const ofOld = added ? [] : old.splice(0, count);
    const ofFresh = removed ? [] : fresh.splice(0, count);
    if (added) pairReplaced(lost, ofFresh, partners);
    else if (!removed)
      for (const [index, element] of ofOld.entries()) partners.set(element, ofFresh[index] as ShownElement);
    lost = removed ? ofOld : [];
  }
  return partners;
}

const known = new WeakMap<
  readonly ShownElement[],
  { before: readonly ShownElement[]; partners: Map<ShownElement, ShownElement | undefined> }
>();

/** For each element of one load, the same element in a later one, if it is still there. */
export function partnersOf(
  before: readonly ShownElement[],
  after: readonly ShownElement[],
): Map<ShownElement, ShownElement | undefined> {
  const last = known.get(after);
  if (last?.before === before) return last.partners;
  const pairs = pairUp(before, after);
  const partners = new Map(before.map((element) => [element, pairs.get(element)]));
  known.set(after, { before, partners });
  return partners;
}
