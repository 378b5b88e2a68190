import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { OptionError } from '../audit/selection.js';
import type { Target } from '../config/target.js';
import { msg } from '../messages/message.js';
import { isInside } from '../source/paths.js';
import { commonFolderOf } from '../source/source-files.js';

export const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

/**
 * The folders whose files may be changed: the one that is given, or else each folder that is a target. For other local
 * pages it is the working folder if they lie in that, and the folder that holds them all if not.
 */
export async function rootsOf(
  given: readonly string[],
  targets: readonly Target[],
  root: string | undefined,
): Promise<string[]> {
  if (root !== undefined) {
    if (typeof root !== 'string' || !(await isFolder(root)))
      throw new OptionError(msg`The root must be a folder, but ${root} is not one.`);
    return [resolve(root)];
  }
  const folders: string[] = [];
  for (const each of given) if (await isFolder(each)) folders.push(resolve(each));
  const others = targets.flatMap((target) =>
    target.kind === 'file' && !folders.includes(target.root) ? dirname(target.path) : [],
  );
  const outside = others.filter((folder) => !isInside(process.cwd(), folder));
  return [
    ...folders,
    ...(outside.length < others.length ? [process.cwd()] : []),
    ...(outside.length > 0 ? [commonFolderOf(outside)] : []),
  ];
}
