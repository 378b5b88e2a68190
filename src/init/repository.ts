import { execFileSync } from 'node:child_process';
import type { Folder } from './folder.js';

export interface Repository {
  /** The project's own folder if it is in no repository. */
  top: Folder;
  mainBranch: string;
  /** The address of the remote `origin`, or nothing. */
  origin: string;
}

/** Nothing if Git fails or is not installed. */
function askGit(folder: Folder, ...words: string[]): string {
  try {
    return execFileSync('git', words, { cwd: folder.path, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch {
    return '';
  }
}

function mainBranchOf(top: Folder): string {
  const ofRemote = askGit(top, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD').replace(/^origin\//, '');
  if (ofRemote) return ofRemote;
  const [usual] = askGit(top, 'branch', '--list', '--format=%(refname:short)', 'main', 'master').split('\n');
  return usual || askGit(top, 'symbolic-ref', '--short', 'HEAD') || 'main';
}

export function repositoryOf(folder: Folder): Repository {
  const top = folder.upTo().find((each) => each.has('.git'));
  if (!top) return { top: folder, mainBranch: 'main', origin: '' };
  return { top, mainBranch: mainBranchOf(top), origin: askGit(top, 'config', 'remote.origin.url') };
}
