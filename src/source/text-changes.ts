import { diffArrays } from 'diff';
import type { Change } from './source-file.js';

/** In milliseconds. */
const TIME_LIMIT = 5000;

/** A tag's name stays with its brackets, so that it can't be matched with a part of another tag. */
const markupTokensOf = (text: string): string[] => text.match(/<[^\s<>]*>?|\s+|[^\s<>]+|>/g) ?? [];

/** The changes that make one markup of another. If they take too long to find, one change replaces it all. */
export function changesBetween(before: string, after: string): Change[] {
  const runs = diffArrays(markupTokensOf(before), markupTokensOf(after), { timeout: TIME_LIMIT });
  if (!runs) return [{ start: 0, end: before.length, text: after }];
  const changes: Change[] = [];
  let offset = 0;
  for (const { value, added, removed } of runs) {
    const text = value.join('');
    const start = offset;
    if (!added) offset += text.length;
    if (!added && !removed) continue;
    if (changes.at(-1)?.end !== start) changes.push({ start, end: start, text: '' });
    const change = changes.at(-1) as Change;
    change.end = offset;
    if (added) change.text += text;
  }
  // A tag that has got another name is still the same tag, so its bracket is no part of the change.
  return changes.map(({ start, end, text }) =>
    start < end && before[start] === '<' && text.startsWith('<')
      ? { start: start + 1, end, text: text.slice(1) }
      : { start, end, text },
  );
}
