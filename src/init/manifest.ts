import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { OptionError } from '../audit/selection.js';
import { causeOf } from '../browser/page-error.js';
import { parseJson } from '../config/json-file.js';
import { anyObject } from '../config/schema.js';
import { msg } from '../messages/message.js';
import { decodeData } from '../source/encoding.js';
import { nameOfPath } from '../source/paths.js';
import type { Folder } from './folder.js';

/** What a package.json says. */
export interface Manifest {
  bytes: Buffer;
  scripts: Map<string, string>;
  /** From a package to its version, for both kinds of dependency. */
  dependencies: Map<string, string>;
  /** Such as `pnpm@10.4.1`. */
  packageManager?: string;
  namesNodeVersion: boolean;
}

const isObject = (value: unknown): value is Record<string, unknown> => anyObject.safeParse(value).success;

function entriesAt(content: Record<string, unknown>, key: string, name: string): [string, string][] {
  const value = content[key];
  if (value === undefined) return [];
  if (!isObject(value)) throw new OptionError(msg`"${key}" in ${name} must be an object.`);
  return Object.entries(value).map(([each, text]) => [each, String(text)]);
}

/** Nothing if the folder has no package.json. One that a package manager could not read is refused. */
export async function readManifest(folder: Folder): Promise<Manifest | undefined> {
  if (!folder.has('package.json')) return undefined;
  const path = join(folder.path, 'package.json');
  const name = nameOfPath(path);
  const bytes = await readFile(path).catch((error) => {
    throw new OptionError(msg`${name} can’t be read: ${causeOf(error)}`);
  });
  if (bytes.includes(0)) throw new OptionError(msg`${name} is not in UTF-8. Save it in that encoding.`);
  const content = parseJson(decodeData(bytes), name);
  if (!isObject(content)) throw new OptionError(msg`${name} must hold an object, such as {}.`);
  const { packageManager, engines, volta } = content;
  return {
    bytes,
    scripts: new Map(entriesAt(content, 'scripts', name)),
    dependencies: new Map(['dependencies', 'devDependencies'].flatMap((key) => entriesAt(content, key, name))),
    ...(typeof packageManager === 'string' && { packageManager }),
    namesNodeVersion: [engines, volta].some((each) => isObject(each) && typeof each.node === 'string'),
  };
}
