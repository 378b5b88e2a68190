import { join, resolve } from 'node:path';
import { runOptionsOf } from '../config/config.js';
import { findConfigFile, loadConfigFile } from '../config/config-file.js';
import type { ConfigEntry } from '../config/define.js';
import { baselineTextOf } from '../results/baseline/format.js';
import { isInside, nameOfPath } from '../source/paths.js';
import type { PlannedFile } from './change.js';
import type { Project } from './project.js';
import type { Site } from './site.js';

const CONFIG_FILE = 'curbcut.config.json';
const BASELINE_FILE = 'curbcut-baseline.json';

export interface ExistingConfig {
  path: string;
  settings: ConfigEntry;
}

/** The configuration and the baseline, and the words that each command needs besides them. */
export interface Settings {
  files: PlannedFile[];
  check: string[];
  fix: string[];
}

export async function existingConfigOf({ folder }: Project): Promise<ExistingConfig | undefined> {
  const path = findConfigFile(folder.path);
  return path === undefined ? undefined : { path, settings: runOptionsOf(await loadConfigFile(path), {}) };
}

function settingsFor(site: Site | undefined): ConfigEntry {
  if (!site) return { baseline: BASELINE_FILE };
  const { target, kind, build, isStorybook } = site;
  return {
    targets: [target],
    ...(kind !== 'files' && !isStorybook && { crawl: true }),
    // The HTML report is written here, and is no page of the site.
    ...(target === '.' && { exclude: ['curbcut.html'] }),
    // It leads from a served or a built page to the sources.
    ...((kind === 'served' || build) && { root: '.' }),
    ...(build && { build }),
    baseline: BASELINE_FILE,
  };
}

/** Lists stay on one line, as formatters leave them. */
function configTextOf(settings: ConfigEntry): string {
  const lines = Object.entries(settings).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** A run fails if its baseline is missing, so an empty one is written. */
function baselineAt(name: string, { folder }: Project): PlannedFile[] {
  const path = resolve(name);
  if (!isInside(folder.path, path)) return [];
  return [folder.has(nameOfPath(path)) ? { path } : { path, content: baselineTextOf(new Map()) }];
}

/** A configuration that is there stays as it is, and the commands get what it lacks as flags. */
export function planSettings(
  project: Project,
  site: Site | undefined,
  existing: ExistingConfig | undefined,
  isNamed: boolean,
): Settings {
  const wanted = settingsFor(site);
  if (!existing) {
    const config = { path: join(project.folder.path, CONFIG_FILE), content: configTextOf(wanted) };
    return { files: [config, ...baselineAt(BASELINE_FILE, project)], check: [], fix: [] };
  }
  const { path, settings } = existing;
  if (!site) return { files: [{ path }], check: [], fix: [] };
  const lacks = (key: keyof ConfigEntry): boolean => wanted[key] !== undefined && settings[key] === undefined;
  const hasTarget = isNamed ? String(settings.targets) === site.target : Boolean(settings.targets?.length);
  const shared = [
    // One who has listed the pages has chosen not to crawl.
    ...(hasTarget ? [] : [site.target, ...(lacks('crawl') ? ['--crawl'] : [])]),
    ...(lacks('root') ? ['--root', '.'] : []),
  ];
  return {
    files: [{ path }, ...baselineAt(settings.baseline ?? BASELINE_FILE, project)],
    check: [...shared, ...(lacks('baseline') ? ['--baseline', BASELINE_FILE] : [])],
    fix: [...shared, ...(lacks('build') ? ['--build', site.build as string] : [])],
  };
}
