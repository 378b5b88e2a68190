import type { SourceLocation } from '../audit/finding.js';
import type { FileObstacle } from '../audit/no-fix.js';

export interface Span {
  start: number;
  end: number;
}

/** Replaces a range of a text. */
export interface Change extends Span {
  text: string;
  /** Two edits with one claim conflict though their ranges do not, as when both add the same attribute. */
  claim?: string;
  /** Of edits at one place, the lower comes first. */
  rank?: number;
  /** Only the project's own tools can show it, though its file could be served. A new utility class is such an edit. */
  needsBuild?: boolean;
}

export interface TextEdit extends Change {
  file: SourceFile;
}

export const insertionAt = (offset: number, text: string): Change => ({ start: offset, end: offset, text });

export interface FileFacts {
  /** Its real path, or its URL if it is no local file. */
  id: string;
  /** What reports call it. */
  name: string;
  /** What a patch calls it. */
  patchName: string;
  path?: string;
  /** As it was read. Not set for a file that a fix makes, and for a response only once a patch needs it. */
  bytes?: Buffer;
  /** Of a response's bytes, as the browser read them. A local file's shows in its bytes. */
  encoding?: string;
  isNew?: boolean;
  /** Pages load a copy of it, which a build or a server has made. */
  isCopied?: boolean;
  /** Why it must be left alone. */
  obstacle?: FileObstacle;
  /** The addresses at which pages have loaded it. */
  urls: Set<string>;
}

export const inOrder = (edits: readonly TextEdit[]): TextEdit[] =>
  edits.toSorted((one, other) => one.start - other.start || one.end - other.end || (one.rank ?? 0) - (other.rank ?? 0));

/** One version of a file or of a response. */
export class SourceFile {
  readonly facts: FileFacts;
  readonly text: string;
  /** The version that this one was made from. */
  readonly earlier: { file: SourceFile; edits: readonly TextEdit[] } | undefined;
  private knownLineStarts: number[] | undefined;

  constructor(facts: FileFacts, text: string, earlier?: SourceFile['earlier']) {
    this.facts = facts;
    this.text = text;
    this.earlier = earlier;
  }

  get original(): SourceFile {
    return this.earlier?.file.original ?? this;
  }

  /** Those that have made it from the original. */
  get allEdits(): TextEdit[] {
    return this.earlier ? [...this.earlier.file.allEdits, ...this.earlier.edits] : [];
  }

  get lineBreak(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  get lineStarts(): number[] {
    this.knownLineStarts ??= lineStartsOf(this.text, this.text.includes('\n') ? '\n' : '\r');
    return this.knownLineStarts;
  }

  /** From 0. */
  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Without its line break. */
  textOfLine(line: number): string {
    const start = this.lineStarts[line];
    return start === undefined ? '' : this.text.slice(start, this.lineStarts[line + 1]).replace(/\r?\n$|\r$/, '');
  }

  locationAt(offset: number): SourceLocation {
    const line = this.lineAt(offset);
    return { file: this.facts.name, line: line + 1, column: offset - (this.lineStarts[line] as number) + 1 };
  }

  /** The white space before an offset, if nothing else is on its line before it. */
  indentAt(offset: number): string | undefined {
    let start = offset;
    while (this.text[start - 1] === ' ' || this.text[start - 1] === '\t') start--;
    return start === 0 || /[\r\n]/.test(this.text[start - 1] as string) ? this.text.slice(start, offset) : undefined;
  }

  /** The line break and indent that set a new neighbour beside what starts at an offset, if that has a line to itself. */
  separatorAt(offset: number): string | undefined {
    const indent = this.indentAt(offset);
    return indent === undefined ? undefined : this.lineBreak + indent;
  }

  /** Takes out a range, and its line with it if nothing else is there. */
  removalOf(start: number, end: number): Change {
    const [indent, rest] = [this.indentAt(start), /^[ \t]*\r?\n/.exec(this.text.slice(end, end + 200))?.[0]];
    return indent !== undefined && rest
      ? { start: start - indent.length, end: end + rest.length, text: '' }
      : { start, end, text: '' };
  }

  /** The edits must not overlap. */
  with(given: readonly TextEdit[]): SourceFile {
    const edits = inOrder(given);
    const parts = edits.map(({ start, text }, index) => this.text.slice(edits[index - 1]?.end ?? 0, start) + text);
    return new SourceFile(this.facts, parts.join('') + this.text.slice(edits.at(-1)?.end ?? 0), { file: this, edits });
  }

  /** The edit that wrote what is at an offset, of those that made this version. */
  editAt(offset: number): TextEdit | undefined {
    let shift = 0;
    return this.earlier?.edits.find(({ start, end, text }) => {
      const isIt = start + shift <= offset && offset < start + shift + text.length;
      shift += text.length - (end - start);
      return isIt;
    });
  }

  /** Names a place in a way that holds for every version: by its offset in the original, or in the edit that added it. */
  stableIdAt(offset: number): string {
    if (!this.earlier) return `${offset}`;
    let shift = 0;
    for (const { start, end, text } of this.earlier.edits) {
      if (offset < start + shift) break;
      if (offset < start + shift + text.length)
        return `${this.earlier.file.stableIdAt(start)}+${offset - start - shift}`;
      shift += text.length - (end - start);
    }
    return this.earlier.file.stableIdAt(offset - shift);
  }
}

export function lineStartsOf(text: string, lineEnd = '\n'): number[] {
  const starts = [0];
  for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) starts.push(at + 1);
  return starts;
}
