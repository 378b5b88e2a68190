import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parsePatch, type StructuredPatch, type StructuredPatchHunk } from 'diff';
import { decode } from '../source/encoding.js';
import { nameOfPath } from '../source/paths.js';
import { lineStartsOf } from '../source/source-file.js';
import { type ArtifactLocation, artifactOf, isUrl } from './sarif-location.js';

interface Hunk {
  line: number;
  before: string;
  after: string;
}

interface Replacement {
  deletedRegion: { startLine: number; startColumn: number; endLine: number; endColumn: number };
  insertedContent: { text: string };
}

interface ArtifactChange {
  artifactLocation: ArtifactLocation;
  replacements: Replacement[];
}

/** A line that was cut short, a masked password or token, or a line break that SARIF does not count. */
const INEXACT = /^[ +-]…|…\r?$|\bvalue\s*=\s*\*|=\*\*\*|\r(?!\n)/im;

function hunkOf({ oldStart, lines }: StructuredPatchHunk): Hunk {
  const sideOf = (sign: string): string =>
    lines
      .map((line, index) => {
        const ending = lines[index + 1]?.startsWith('\\') ? '' : '\n';
        return line[0] === ' ' || line[0] === sign ? line.slice(1) + ending : '';
      })
      .join('');
  return { line: oldStart, before: sideOf('-'), after: sideOf('+') };
}

/** Of only what differs, so that two fixes on one line can both be applied. */
function replacementOf({ line, before, after }: Hunk): Replacement {
  // Neither a surrogate pair nor CRLF may be cut in two.
  const [old = [], changed = []] = [before, after].map((text): string[] => text.match(/\r\n|./gsu) ?? []);
  const shorter = Math.min(old.length, changed.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === changed[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === changed.at(-1 - tail)) tail++;
  function positionAt(index: number): [line: number, column: number] {
    const lines = old.slice(0, index).join('').split('\n');
    return [line + lines.length - 1, (lines.at(-1) as string).length + 1];
  }
  const [[startLine, startColumn], [endLine, endColumn]] = [positionAt(head), positionAt(old.length - tail)];
  return {
    deletedRegion: { startLine, startColumn, endLine, endColumn },
    insertedContent: { text: changed.slice(head, changed.length - tail).join('') },
  };
}

function patchesOf(diff: string): StructuredPatch[] {
  try {
    return INEXACT.test(diff) ? [] : parsePatch(diff);
  } catch {
    return [];
  }
}

function* foldersAbove(path: string): Generator<string> {
  for (let inner = resolve(path); inner !== dirname(inner); inner = dirname(inner)) yield dirname(inner);
}

/** Turns the diffs of one report into SARIF's replacements. */
export class ArtifactChanges {
  private readonly files = new Map<string, { text: string; lineStarts: number[] } | undefined>();

  /** None if any part can't be given exactly, as half a fix would corrupt a file. `near` is the finding's own file. */
  of(diff: string, near: string): ArtifactChange[] {
    const changes: ArtifactChange[] = [];
    for (const patch of patchesOf(diff)) {
      const hunks = patch.hunks.map(hunkOf);
      // A replacement can't make a file, whose old name is /dev/null.
      const name = patch.oldFileName?.startsWith('a/') && patch.oldFileName.slice(2);
      const file = name && hunks.length > 0 && this.fileOf(name, hunks, near);
      if (!file) return [];
      changes.push({ artifactLocation: artifactOf(file), replacements: hunks.map(replacementOf) });
    }
    return changes;
  }

  /** A diff names a file from the site's root, from the working folder, or from a folder that holds all the pages. */
  private fileOf(name: string, hunks: readonly Hunk[], near: string): string | undefined {
    if (isUrl(near))
      return /^https?:/.test(near)
        ? `${new URL(near).origin}/${name.replace(/[%?#]/g, encodeURIComponent)}`
        : undefined;
    const path = [process.cwd(), ...foldersAbove(near)]
      .map((folder) => join(folder, name))
      .find((each) => this.holds(each, hunks));
    return path && nameOfPath(path);
  }

  private holds(path: string, hunks: readonly Hunk[]): boolean {
    if (!this.files.has(path)) {
      const text = textOf(path);
      this.files.set(path, text === undefined ? undefined : { text, lineStarts: lineStartsOf(text) });
    }
    const file = this.files.get(path);
    return hunks.every(({ line, before }) => file?.text.startsWith(before, file.lineStarts[line - 1] ?? Infinity));
  }
}

function textOf(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? decode(readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}
