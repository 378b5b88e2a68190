import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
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

/** A copy of a folder of test/pages, with the packed package in its node_modules. */
export function withPackedPackage(name) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'curbcut-app-')));
  cpSync(join(ROOT, 'test/pages', name), folder, { recursive: true });
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, { cwd: ROOT });
  const installed = join(folder, 'node_modules/curbcut');
  mkdirSync(installed, { recursive: true });
  const file = join(
    folder,
    readdirSync(folder).find((each) => each.endsWith('.tgz')),
  );
  extract({ file, cwd: installed, strip: 1, sync: true });
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }) };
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
