import type { SourceFile } from '../../../source/source-file.js';

// A compiler changes the punctuation around an edit, and leaves its words. So a server shows an edit once the words
// that it adds have become more frequent in what the server sends, or those that it removes have become less so.

/** What the server sent for one load of a page. */
export interface Sample {
  /** The document, its scripts and its sheets. */
  texts: string[];
  /** A digest of the style rules in force. */
  styles: string;
}

/** One file, as the server has had it and as it is to have it. */
export interface FileChange {
  before: SourceFile;
  after: SourceFile;
}

/** A build may compute the values of these, so that none of their words come through. */
const STYLE_SOURCE = /\.(css|s[ac]ss|less|styl|p(ost)?css)$|\bconfig\.\w+$/;
const STYLE_BLOCK = /<style\b.*?<\/style>/gis;
const WORD = /[\p{L}\p{N}]+/gu;
/** A shorter word, such as a digit, counts only together with its neighbour. */
const SHORTEST_WORD = 3;

/** Calls back for each word and each pair of neighbouring words. */
function forEachPhrase(text: string, take: (phrase: string) => void): void {
  let previous = '';
  for (const [word] of text.toLowerCase().matchAll(WORD)) {
    if (word.length >= SHORTEST_WORD) take(word);
    take(`${previous} ${word}`);
    previous = word;
  }
}

/** For each phrase that a change makes more frequent 1, and for each that it makes less so -1. */
function directionsOf({ before, after }: FileChange): Map<string, number> {
  const differences = new Map<string, number>();
  forEachPhrase(after.text, (phrase) => differences.set(phrase, (differences.get(phrase) ?? 0) + 1));
  forEachPhrase(before.text, (phrase) => differences.set(phrase, (differences.get(phrase) ?? 0) - 1));
  return new Map([...differences].filter(([, by]) => by !== 0).map(([phrase, by]) => [phrase, Math.sign(by)]));
}

const styleBlocksIn = ({ text }: SourceFile): string => text.match(STYLE_BLOCK)?.join() ?? '';

/** Whether the change is, at least in part, to the styles that a component holds beside its markup. */
export const changesStyleBlock = ({ before, after }: FileChange): boolean =>
  styleBlocksIn(before) !== styleBlocksIn(after);

/** How often each phrase of some changes is in a sample. */
export interface Reading {
  counts: Map<string, number>;
  styles: string;
}

/** Looks for the signs of changes that were made together. */
export class Signs {
  private readonly directions: Map<FileChange, Map<string, number>>;

  constructor(changes: readonly FileChange[]) {
    this.directions = new Map(changes.map((change) => [change, directionsOf(change)]));
  }

  read({ texts, styles }: Sample): Reading {
    const phrases = [...this.directions.values()].flatMap((directions) => [...directions.keys()]);
    const counts = new Map(phrases.map((phrase) => [phrase, 0]));
    for (const text of texts) {
      forEachPhrase(text, (phrase) => {
        const count = counts.get(phrase);
        if (count !== undefined) counts.set(phrase, count + 1);
      });
    }
    return { counts, styles };
  }

  isShown(change: FileChange, before: Reading, now: Reading): boolean {
    if (STYLE_SOURCE.test(change.after.facts.id) && now.styles !== before.styles) return true;
    return [...(this.directions.get(change) ?? [])].some(
      ([phrase, direction]) => Math.sign(countIn(now, phrase) - countIn(before, phrase)) === direction,
    );
  }
}

const countIn = ({ counts }: Reading, phrase: string): number => counts.get(phrase) ?? 0;

export const areAlike = (one: Reading, other: Reading): boolean =>
  one.styles === other.styles && [...one.counts].every(([phrase, count]) => countIn(other, phrase) === count);
