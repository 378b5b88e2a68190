import { diffArrays } from 'diff';
import type { SourceFile } from '../../../source/source-file.js';

// A response may differ from its file, by a token or by the scripts that a development server adds.

/** In milliseconds. */
const TIME_LIMIT = 5000;

/** A part of a file that is in the response too, so many characters further on. */
interface Stretch {
  start: number;
  end: number;
  shift: number;
}

/** A tag's name stays with its brackets, so that it can't be matched with a part of another tag. */
const tokensOf = (text: string): string[] => text.match(/<[^\s<>]*>?|\s+|[^\s<>]+|>/g) ?? [];

function stretchesOf(text: string, served: string): Stretch[] {
  const stretches: Stretch[] = [];
  let [start, shift] = [0, 0];
  for (const { value, added, removed } of diffArrays(tokensOf(text), tokensOf(served), { timeout: TIME_LIMIT }) ?? []) {
    const { length } = value.join('');
    if (added || removed) shift += added ? length : -length;
    else stretches.push({ start, end: start + length, shift });
    if (!added) start += length;
  }
  return stretches;
}

/** The response with a file's edits. One in a part that the server has changed is left out, and so is not verified. */
export function servedWithEdits(served: string, { text, earlier }: SourceFile): string {
  if (!earlier) return served;
  const before = servedWithEdits(served, earlier.file);
  if (before === earlier.file.text) return text;
  const stretches = stretchesOf(earlier.file.text, before);
  let [result, done] = ['', 0];
  for (const edit of earlier.edits) {
    const stretch = stretches.find(({ start, end }) => start <= edit.start && edit.end <= end);
    if (!stretch) continue;
    result += before.slice(done, edit.start + stretch.shift) + edit.text;
    done = edit.end + stretch.shift;
  }
  return result + before.slice(done);
}
