import { groupBy } from '../../audit/grouping.js';
import { Refusal } from '../../source/refusal.js';
import type { SourceFile, TextEdit } from '../../source/source-file.js';
import { compatible, editsOf, type Plan } from '../plan/plan.js';
import { bytesOf } from './bytes.js';
import { patchBetween } from './diffs.js';

// One patch for the unverified fixes of a whole run. `git apply` takes all of a patch or none of it, so what can't be
// written as it stands in its file is left out.

/** Hides the secrets in a text. */
type Mask = (text: string) => string;

const hasQuery = ({ facts }: SourceFile): boolean => !facts.path && facts.name.includes('?');

export const filesOf = (plans: readonly Plan[]): SourceFile[] => [...new Set(editsOf(plans).map(({ file }) => file))];

/** Of the responses with one path, the one that is taken for the file. None if a query decides what the path gives. */
function standInFor(samePath: readonly SourceFile[]): SourceFile | undefined {
  const isOneText = samePath.every(({ text }) => text === samePath[0]?.text);
  return samePath.find((file) => !hasQuery(file)) ?? (isOneText ? samePath[0] : undefined);
}

/** A plan is whole or left out. A link to the sheet of overrides serves one page alone, so the others may stay. */
function withEdits(plans: readonly Plan[], change: (edit: TextEdit) => TextEdit | undefined): Plan[] {
  return plans.flatMap((plan) => {
    const edits = plan.edits.flatMap((edit) => change(edit) ?? []);
    const links = plan.links.flatMap((link) => change(link) ?? []);
    return edits.length === plan.edits.length ? { ...plan, edits, links } : [];
  });
}

/** A crawl meets one file by several addresses, such as `book.html` and `book.html?from=home`. */
function onOneFileForEachPath(plans: readonly Plan[]): Plan[] {
  const files = filesOf(plans).sort((one, other) => (one.facts.id < other.facts.id ? -1 : 1));
  const standIns = new Map(
    groupBy(files, ({ facts }) => facts.patchName).map((group) => [group[0]?.facts.patchName, standInFor(group)]),
  );
  return withEdits(plans, (edit) => {
    const file = standIns.get(edit.file.facts.patchName);
    return file?.text === edit.file.text ? { ...edit, file } : undefined;
  });
}

/** With the line before and the line after, which a hunk must show. */
function linesAround({ file, start, end }: TextEdit): string {
  const [first, last] = [Math.max(file.lineAt(start) - 1, 0), file.lineAt(end) + 1];
  return file.text.slice(file.lineStarts[first], file.lineStarts[last + 1]);
}

function patchOfFile(edits: readonly TextEdit[], context: number): Buffer {
  const { file } = edits[0] as TextEdit;
  try {
    const [before, after] = [bytesOf(file), bytesOf(file.with(edits))];
    return before.equals(after) ? Buffer.alloc(0) : patchBetween(file.facts, before, after, context);
  } catch (error) {
    if (error instanceof Refusal) return Buffer.alloc(0);
    throw error;
  }
}

/** In the files' own encodings. A masked line would not match its file, so the hunks keep clear of secrets. */
export function jointPatchOf(given: readonly Plan[], mask: Mask): Buffer {
  const plans = onOneFileForEachPath(given);
  const hasSecret = (text: string): boolean => mask(text) !== text;
  const withSecrets = new Set(filesOf(plans).filter(({ text }) => hasSecret(text)));
  const showable = withEdits(plans, (edit) =>
    hasSecret(edit.text) || (withSecrets.has(edit.file) && hasSecret(linesAround(edit))) ? undefined : edit,
  );
  const patches = groupBy(editsOf(compatible(showable)), ({ file }) => file.facts.id).map((edits) =>
    patchOfFile(edits, withSecrets.has((edits[0] as TextEdit).file) ? 1 : 3),
  );
  return maskedPatch(Buffer.concat(patches.sort(Buffer.compare)), mask);
}

/** Latin-1 keeps each byte as it is, whatever the file's encoding. */
export const maskedPatch = (patch: Buffer, mask: Mask): Buffer => Buffer.from(mask(patch.toString('latin1')), 'latin1');
