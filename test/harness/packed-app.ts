import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { extract } from 'tar';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Also installs a small library, `router`, with a link. */
export function installReact(folder, reactMajor) {
  const installed = (name) => join(folder, 'node_modules', name);
  mkdirSync(installed('router'), { recursive: true });
  writeFileSync(
    installed('router/index.js'),
    "import { createElement } from 'react';\nexport const Link = ({ to }) => createElement('a', { href: to });",
  );

  const suffix = reactMajor === 18 ? '-18' : '';
  const packages = { react: `react${suffix}`, 'react-dom': `react-dom${suffix}`, scheduler: 'scheduler' };
  const nested = `react-dom${suffix}/node_modules/scheduler`;
  if (existsSync(join(ROOT, 'node_modules', nested))) packages.scheduler = nested;
  for (const [name, source] of Object.entries(packages))
    cpSync(join(ROOT, 'node_modules', source), installed(name), { recursive: true });
}

const FOLDERS = { curbcut: ROOT, 'curbcut-core': join(ROOT, 'core') };

/** Packs one of the two packages into a folder, and gives the path of the file. */
export function pack(name: keyof typeof FOLDERS, folder: string): string {
  const command = `npm pack --ignore-scripts --silent --pack-destination "${folder}"`;
  return join(folder, execSync(command, { cwd: FOLDERS[name], encoding: 'utf8' }).trim());
}

/** Puts the packed package in a project's node_modules, without its dependencies. */
export function addPacked(name: keyof typeof FOLDERS, folder: string): void {
  const installed = join(folder, 'node_modules', name);
  mkdirSync(installed, { recursive: true });
  extract({ file: pack(name, folder), cwd: installed, strip: 1, sync: true });
}

/** A copy of a folder of test/pages, outside the repository. */
export function copyOfProject(name) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'curbcut-app-')));
  cpSync(join(ROOT, 'test/pages', name), folder, { recursive: true });
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }) };
}

/** A copy of a folder of test/pages, with the packed package in its node_modules. */
export function withPackedPackage(name) {
  const app = copyOfProject(name);
  addPacked('curbcut', app.folder);
  return app;
}

/** Links stand in for an install of these, which would need the network. */
export function linkPackages(folder, names) {
  for (const name of names) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(
      name === 'curbcut' ? ROOT : join(ROOT, 'node_modules', name),
      join(folder, 'node_modules', name),
      'junction',
    );
  }
}

/** The app in test/pages/react-app, with the packed package and one major version of React installed. */
export function packedApp(reactMajor) {
  const app = withPackedPackage('react-app');
  installReact(app.folder, reactMajor);
  return app;
}
