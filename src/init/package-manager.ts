import type { Folder } from './folder.js';
import { readManifest } from './manifest.js';

const LOCK_FILES = {
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};

type Name = keyof typeof LOCK_FILES;
const NAMES = Object.keys(LOCK_FILES) as Name[];

export interface PackageManager {
  name: Name;
  /** Where the dependencies are installed. In a workspace, that is above the project. */
  folder: Folder;
  /** What gets the package manager itself on a machine that has only Node.js and npm. */
  setUp?: string;
  install: string;
  /** What goes before an installed program. It downloads nothing, so it never runs another package of that name. */
  exec: string;
}

type Commands = Pick<PackageManager, 'setUp' | 'install' | 'exec'>;

/** The major version of pnpm that reads each version of its lock file. */
const PNPM_BY_LOCK: Record<string, string> = { 5: '7', 6: '8' };

function commandsOf(name: Name, version: string | undefined, folder: Folder): Commands {
  const lockFile = folder.firstOf(LOCK_FILES[name]);
  const install = (flag: string): string => (lockFile ? `${name} install ${flag}` : `${name} install`);
  if (name === 'npm') return { install: lockFile ? 'npm ci' : 'npm install', exec: 'npx --no-install' };
  if (name === 'bun') {
    const setUp = `npm install --global bun@${version ?? '1'}`;
    return { setUp, install: install('--frozen-lockfile'), exec: 'bun run' };
  }
  if (name === 'pnpm') {
    const lockVersion = /^lockfileVersion: ['"]?(\d+)/m.exec(folder.textOf(lockFile))?.[1] ?? '';
    const setUp = `npm install --global pnpm@${version ?? PNPM_BY_LOCK[lockVersion] ?? '10'}`;
    return { setUp, install: install('--frozen-lockfile'), exec: 'pnpm exec' };
  }
  // The machines of both CI services come with Yarn 1.
  const isClassic = version ? version.startsWith('1.') : !folder.has('.yarnrc.yml');
  if (isClassic) return { install: install('--frozen-lockfile'), exec: 'yarn run' };
  const setUp = 'npm install --global --force corepack && corepack enable';
  return { setUp, install: install('--immutable'), exec: 'yarn run' };
}

/** By the nearest folder that names one or has its lock file. `folders` starts with the project's own. */
export async function packageManagerOf(folders: readonly Folder[]): Promise<PackageManager> {
  for (const folder of folders) {
    const { packageManager = '' } = (await readManifest(folder)) ?? {};
    const [, named, version] = /^(npm|pnpm|yarn|bun)@(\d[\w.-]*)/.exec(packageManager) ?? [];
    const name = (named as Name | undefined) ?? NAMES.find((each) => folder.firstOf(LOCK_FILES[each]));
    if (name) return { name, folder, ...commandsOf(name, version, folder) };
  }
  const folder = folders[0] as Folder;
  return { name: 'npm', folder, ...commandsOf('npm', undefined, folder) };
}
