import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OptionError } from '../../audit/selection.js';
import { expandTargets } from '../../targets/targets.js';

export interface PlacesToWatch {
  folders: string[];
  /** The pages that are named one by one. What they load is watched once it is known. */
  files: string[];
  /** The folders of those, for a run that can't tell what they load. */
  foldersOfFiles: string[];
  /** A server makes some of the pages, from any of the files under the root. */
  hasServer: boolean;
}

export async function placesToWatch(given: readonly string[], root: string | undefined): Promise<PlacesToWatch> {
  const folders = new Set(root === undefined ? [] : [resolve(root)]);
  const [files, foldersOfFiles] = [new Set<string>(), new Set<string>()];
  let hasServer = false;
  for (const target of await expandTargets(given)) {
    if (target.kind === 'input') throw new OptionError('Standard input can’t be watched. Name a file or a folder.');
    if (target.kind === 'remote') hasServer = true;
    // What is missing may yet be built.
    else if (target.kind === 'invalid') folders.add(target.file ? fileURLToPath(target.url) : process.cwd());
    else if (target.isListed) folders.add(target.root);
    else {
      files.add(target.path);
      foldersOfFiles.add(target.root);
    }
  }
  if (hasServer && root === undefined)
    throw new OptionError('To watch a server’s pages, name the folder of their sources, as in --root src.');
  return { folders: [...folders], files: [...files], foldersOfFiles: [...foldersOfFiles], hasServer };
}
