import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { decode } from '../../../source/encoding.js';
import type { TextEdit } from '../../../source/source-file.js';
import type { SourceFiles } from '../../../source/source-files.js';
import { changesBetween } from '../../../source/text-changes.js';

const TEXT_FILES = '**/*.{html,htm,xhtml,svg,xml,css,js,mjs,json,map,txt}';
const MARKUP = /\.(x?html?|svg)$/;

/** When each text file in a folder was last written, by its path from there. */
export async function writeTimesIn(folder: string): Promise<Map<string, bigint | undefined>> {
  const times = new Map<string, bigint | undefined>();
  for (const name of await glob(TEXT_FILES, { cwd: folder, ignore: ['**/node_modules/**'] }))
    times.set(name, statSync(join(folder, name), { bigint: true, throwIfNoEntry: false })?.ctimeNs);
  return times;
}

export async function writtenSince(folder: string, earlier: ReadonlyMap<string, unknown>): Promise<string[]> {
  return [...(await writeTimesIn(folder))].filter(([name, time]) => earlier.get(name) !== time).map(([name]) => name);
}

/**
 * The files with a build's output in place, as edits of the checked folder's files. So an element of a built page keeps
 * its identity from one build to the next. `outputs` leads from each file's path in that folder to where it was built.
 */
export async function withOutput(files: SourceFiles, outputs: ReadonlyMap<string, string>): Promise<SourceFiles> {
  const edits: TextEdit[] = [];
  for (const [path, builtPath] of outputs) {
    const bytes = await readFile(builtPath).catch(() => undefined);
    const file = bytes && (await files.local(path, true));
    if (!file) continue;
    // The next build would undo an edit of it.
    file.facts.obstacle = 'generated';
    const text = decode(bytes);
    if (text === file.text) continue;
    const changes = MARKUP.test(path) ? changesBetween(file.text, text) : [{ start: 0, end: file.text.length, text }];
    edits.push(...changes.map((change) => ({ ...change, file })));
  }
  return files.with(edits).asBuilt();
}
