import type { SourceFile } from '../../../source/source-file.js';
import { changesBetween } from '../../../source/text-changes.js';

// A response may differ from its file, by a token or by the scripts that a development server adds.

/** A part of a file that is in the response too, so many characters further on. */
interface Stretch {
  start: number;
  end: number;
  shift: number;
}

function stretchesOf(text: string, served: string): Stretch[] {
  const stretches: Stretch[] = [];
  let [start, shift] = [0, 0];
  for (const change of changesBetween(text, served)) {
    if (change.start > start) stretches.push({ start, end: change.start, shift });
    start = change.end;
    shift += change.text.length - (change.end - change.start);
  }
  if (start < text.length) stretches.push({ start, end: text.length, shift });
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
