import { OptionError } from '../../audit/selection.js';
import { msg } from '../../messages/message.js';

export interface Entry {
  rule: string;
  fingerprint: string;
  /** For the reader, and to tell which of several copies is the new one. */
  html: string;
  /** The viewports and colour schemes that it was seen in, unless that is the usual one alone. */
  seenIn?: string[];
  /** Set if it does not show as the page loads: the name of a state in the configuration, or `true` for one that exploring reached. */
  state?: string | true;
  /** Where tests were watched: one that reaches it. Only a run in which that passes can show it mended. */
  test?: string;
  /** The page that it was seen on, if its own led to another. */
  redirectedTo?: string;
  /** Set only where the excerpt has to stand in for the fingerprint, which tells a question from a failure. */
  isQuestion?: boolean;
}

/** By the name of a page. */
export type Entries = Map<string, Entry[]>;

const isEntry = (entry: Partial<Entry> | null): boolean =>
  typeof entry?.rule === 'string' && typeof entry.fingerprint === 'string';

/** Takes what a file holds. `path` names it in errors. */
export function entriesIn(content: unknown, path: string): Entries {
  const file = content as { formatVersion?: unknown; pages?: Record<string, Entry[]> } | null;
  if (typeof file?.formatVersion === 'number' && file.formatVersion > 1)
    throw new OptionError(msg`${path} has format version ${file.formatVersion}, which takes a newer Curbcut.`);
  if (file?.formatVersion !== 1 || typeof file.pages !== 'object' || !file.pages || Array.isArray(file.pages))
    throw new OptionError(msg`${path} does not hold a baseline. The form is { "formatVersion": 1, "pages": {} }.`);
  const pages = Object.entries(file.pages);
  const [faulty] = pages.find(([, entries]) => !Array.isArray(entries) || !entries.every(isEntry)) ?? [];
  if (faulty !== undefined)
    throw new OptionError(msg`${path}: each entry of the page "${faulty}" needs a "rule" and a "fingerprint".`);
  return new Map(
    pages.map(([name, entries]) => [
      name,
      entries.map((entry) => ({
        ...entry,
        fingerprint: entry.fingerprint.trim(),
        html: String(entry.html ?? ''),
        ...(entry.seenIn && { seenIn: [entry.seenIn].flat() }),
      })),
    ]),
  );
}

/** By code units, which is the same on every computer. */
export const compare = (one: string, other: string): number => (one < other ? -1 : one > other ? 1 : 0);

/** An entry is a line, so that a review shows each finding that comes or goes. */
export function baselineTextOf(pages: Entries): string {
  const keyOf = ({ rule, fingerprint }: Entry): string => `${rule} ${fingerprint}`;
  const blocks = [...pages]
    .filter(([, entries]) => entries.length > 0)
    .sort(([one], [other]) => compare(one, other))
    .map(([name, entries]) => {
      const lines = entries
        .toSorted((one, other) => compare(keyOf(one), keyOf(other)))
        .map((entry) => `      ${JSON.stringify(entry)}`);
      return `\n    ${JSON.stringify(name)}: [\n${lines.join(',\n')}\n    ]`;
    });
  return `{\n  "formatVersion": 1,\n  "pages": {${blocks.join(',')}\n  }\n}\n`;
}
