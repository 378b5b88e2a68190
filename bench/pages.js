import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';

export const PYTHON_DOCS = process.env.PYTHON_DOCS ?? '/usr/share/doc/python3.11/html';

/** The folder of a package from npm. No install step is run. */
function installed(name, version) {
  const prefix = resolve('.cache', name);
  const folder = `${prefix}/node_modules/${name}`;
  // npm writes its lock file last, so an install that was cut short is done again.
  if (!existsSync(`${prefix}/package-lock.json`)) {
    mkdirSync(prefix, { recursive: true });
    execSync(`npm install ${name}@${version} --prefix . --ignore-scripts --no-audit --no-fund --silent`, {
      cwd: prefix,
    });
  }
  return folder;
}

/** The package's install step copies its scripts and fonts into `plugins/`. */
export function adminLte() {
  const folder = installed('admin-lte', '3.2.0');
  if (!existsSync(`${folder}/plugins`)) execFileSync(process.execPath, ['build/npm/Publish.js'], { cwd: folder });
  return folder;
}

export const sbAdmin = () => installed('startbootstrap-sb-admin-2', '4.1.4');

/** `files` are for the first audit, and `sampled` is the number of pages for a whole run. */
const SITES = [
  {
    site: 'Python',
    rootOf: () => PYTHON_DOCS,
    files: ['library/stdtypes.html', 'tutorial/controlflow.html', 'py-modindex.html'],
    sampled: 20,
  },
  {
    site: 'AdminLTE',
    rootOf: adminLte,
    files: ['index.html', 'pages/forms/general.html', 'pages/tables/data.html'],
    sampled: 14,
  },
  { site: 'SB Admin 2', rootOf: sbAdmin, files: ['index.html'], sampled: 14 },
  {
    site: 'Gentelella',
    rootOf: () => installed('gentelella', '1.4.0'),
    files: ['production/form.html'],
    sampled: 14,
  },
  {
    site: 'Material Dashboard',
    rootOf: () => installed('material-dashboard', '3.1.0'),
    files: ['pages/dashboard.html'],
    sampled: 14,
  },
];

function sites() {
  const all = SITES.map((site) => ({ ...site, root: site.rootOf() }));
  if (existsSync(PYTHON_DOCS)) return all;
  console.error('The Python pages are left out. Install Debian’s python3.11-doc, or set PYTHON_DOCS to its folder.');
  return all.slice(1);
}

export function realPages() {
  return sites().flatMap(({ site, root, files }) =>
    files.map((file) => ({ name: `${site} ${file}`, root, path: resolve(root, file) })),
  );
}

export const pagesIn = (root) =>
  readdirSync(root, { recursive: true })
    .filter((file) => file.endsWith('.html') && !/^(node_modules|plugins|vendors)\b/.test(file))
    .sort()
    .map((file) => resolve(root, file));

export const adminLtePages = () => pagesIn(adminLte());

/** Pages that are evenly spaced through each site's files, in the order of their names. */
export function sampledSites() {
  return sites().map(({ site, root, sampled }) => {
    const files = pagesIn(root);
    const count = Math.min(sampled, files.length);
    const paths = Array.from({ length: count }, (_, index) => files[Math.floor((index * files.length) / count)]);
    return { site, root, paths };
  });
}
