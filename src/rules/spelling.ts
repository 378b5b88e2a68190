import { type Message, msg } from '../messages/message.js';

/** The edits between two words, where swapping two neighbours counts as one. */
export function distance(from: string, to: string): number {
  let earlier: number[] = [];
  let previous = [...new Array(to.length + 1).keys()];
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? (earlier[column - 2] as number) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    [earlier, previous] = [previous, current];
  }
  return previous[to.length] as number;
}

/** The word most likely meant. It is empty if none is near. */
export function nearestTo(word: string, candidates: Iterable<string>): string {
  let nearest = '';
  let least = Math.min(3, Math.floor(word.replace('aria-', '').length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = Math.abs(candidate.length - word.length) < least ? distance(word.toLowerCase(), candidate) : least;
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** A sentence that offers the word most likely meant, or nothing if none is near. */
export function suggestion(word: string, candidates: Iterable<string>): Message {
  const nearest = nearestTo(word, candidates);
  return nearest && msg`Did you mean "${nearest}"?`;
}

export interface Correction {
  word: string;
  /** One slip in a word that is long enough to leave no doubt. */
  isSure: boolean;
}

/** The one word that was meant. Stricter than `suggestion`, as it is written into a file. */
export function correctionOf(written: string, candidates: Iterable<string>): Correction | undefined {
  const given = written.toLowerCase();
  const { length } = given.replace('aria-', '');
  const near = [...candidates]
    .filter((word) => Math.abs(word.length - given.length) < 3)
    .map((word) => ({ word, edits: distance(given, word.toLowerCase()) }))
    .filter(({ edits }) => edits <= (length < 3 ? 0 : length < 10 ? 1 : 2))
    .sort((one, other) => one.edits - other.edits);
  const [best, next] = near;
  if (!best || best.edits === next?.edits) return undefined;
  // With another ending it may be a word in its own right, as "slide" is beside "slider".
  const isOtherWord = given.startsWith(best.word) || best.word.startsWith(given);
  return { word: best.word, isSure: best.edits < 2 && length > 4 && !isOtherWord };
}
