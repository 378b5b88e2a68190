import { structuredPatch } from 'diff';
import { groupBy } from '../../audit/grouping.js';
import { withoutPasswords } from '../../source/code-frame.js';
import { type FileFacts, inOrder, SourceFile, type TextEdit } from '../../source/source-file.js';
import { bytesOf } from './bytes.js';

const CONTEXT_IN_REPORT = 1;
const LONGEST_LINE = 2000;
const AROUND_CHANGE = 60;

/** As git quotes a name. A tab ends one that has spaces. */
function quoted(name: string): string {
  if (!/[^ -~]|["\\]/.test(name)) return name.includes(' ') ? `${name}\t` : name;
  const escaped = Buffer.from(name)
    .toString('latin1')
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return `"${escaped}"`;
}

const headerOf = ({ patchName }: FileFacts, isNew: boolean): string =>
  `--- ${isNew ? '/dev/null' : quoted(`a/${patchName}`)}\n+++ ${quoted(`b/${patchName}`)}\n`;

/** The two texts start after so many lines of their files. */
function hunksOf(before: string, after: string, context: number, [oldSkipped, newSkipped] = [0, 0]): string {
  const rangeOf = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return structuredPatch('', '', before, after, '', '', { context })
    .hunks.map(
      ({ oldStart, oldLines, newStart, newLines, lines }) =>
        `@@ -${rangeOf(oldStart + oldSkipped, oldLines)} +${rangeOf(newStart + newSkipped, newLines)} @@\n${lines.join('\n')}\n`,
    )
    .join('');
}

function diffInFile(edits: readonly TextEdit[]): string {
  const { file } = edits[0] as TextEdit;
  const windows: { first: number; last: number; edits: TextEdit[] }[] = [];
  for (const edit of inOrder(edits)) {
    const [first, last] = [
      Math.max(file.lineAt(edit.start) - CONTEXT_IN_REPORT, 0),
      file.lineAt(edit.end) + CONTEXT_IN_REPORT,
    ];
    const open = windows.at(-1);
    if (open && first <= open.last + 1) Object.assign(open, { last, edits: [...open.edits, edit] });
    else windows.push({ first, last, edits: [edit] });
  }
  let added = 0;
  const hunks = windows.map(({ first, last, edits: inWindow }) => {
    let [from, to] = [file.lineStarts[first] as number, file.lineStarts[last + 1] ?? file.text.length];
    const isAbridged = to - from > LONGEST_LINE * 3;
    if (isAbridged)
      [from, to] = [
        Math.max(from, (inWindow[0] as TextEdit).start - AROUND_CHANGE),
        Math.min(to, (inWindow.at(-1) as TextEdit).end + AROUND_CHANGE),
      ];
    const part = new SourceFile(file.facts, file.text.slice(from, to));
    const edited = part.with(inWindow.map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from })));
    const [before = '', after = ''] = [part, edited].map(({ text }) => (isAbridged ? `…${text}…\n` : text));
    const skipped = file.lineAt(from);
    const text = hunksOf(before, after, CONTEXT_IN_REPORT, [skipped, skipped + added]);
    added += edited.lineStarts.length - part.lineStarts.length;
    return text;
  });
  return headerOf(file.facts, Boolean(file.facts.isNew) && !file.earlier) + hunks.join('');
}

/** A unified diff for a report. Very long lines are cut down to what changes. */
export const diffOf = (edits: readonly TextEdit[]): string =>
  withoutPasswords(
    groupBy(edits, ({ file }) => file.facts.id)
      .map(diffInFile)
      .join(''),
  );

/** For `git apply`. It is made of the file's own bytes, whatever their encoding. */
export function patchBetween(facts: FileFacts, before: Buffer, after: Buffer, context = 3): Buffer {
  const hunks = hunksOf(before.toString('latin1'), after.toString('latin1'), context);
  return Buffer.from(headerOf(facts, Boolean(facts.isNew)) + hunks, 'latin1');
}

export const patchOf = (files: readonly SourceFile[]): Buffer =>
  Buffer.concat(files.map((file) => patchBetween(file.facts, bytesOf(file.original), bytesOf(file))));
