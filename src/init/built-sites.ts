import { posix } from 'node:path';
import { literalSettingsIn } from './literal-settings.js';
import type { Project } from './project.js';
import type { Site } from './site.js';

const BUILT_FOLDERS = ['dist', 'build', 'out', '_site'];
const WRITTEN_FOLDERS = ['.', 'public', 'site', 'www', 'docs', 'src'];

const builtSite = (maker: string, folder: string, build: string): Site => ({
  kind: 'files',
  target: posix.normalize(folder).replace(/(?<=.)\/$/, ''),
  maker,
  build,
});

/** The value of a key at the top level of a file in TOML or YAML. */
const settingIn = (text: string, key: string): string | undefined =>
  new RegExp(`^${key}\\s*[=:]\\s*["']?([^"'#\\s]+)`, 'im').exec(text)?.[1];

function eleventy(project: Project): Site | undefined {
  if (!project.uses('@11ty/eleventy')) return undefined;
  const { folder } = project;
  const script = project.script(undefined, 'build') ?? project.script(/\beleventy\b(?!.*--(serve|watch))/);
  const config = folder.textOf(folder.scriptNamed('.eleventy') ?? folder.scriptNamed('eleventy.config'));
  const output =
    /--output[= ]([\w./-]+)/.exec(script?.command ?? '')?.[1] ??
    literalSettingsIn(config).get('dir.output') ??
    /setOutputDirectory\(["']([^"']+)/.exec(config)?.[1];
  return builtSite('Eleventy', String(output ?? '_site'), script ? project.toRun(script) : project.toExec('eleventy'));
}

function hugo(project: Project): Site | undefined {
  const { folder } = project;
  // Other generators have a config.toml too, but not these folders.
  const hasHugosFolders = folder.hasFolder('content') && folder.firstOf(['layouts', 'archetypes']);
  const config =
    folder.firstOf(['hugo.toml', 'hugo.yaml', 'config/_default/hugo.toml']) ??
    (hasHugosFolders && folder.firstOf(['config.toml', 'config.yaml']));
  if (!config) return undefined;
  // The site's own address would send the checked pages to the deployed styles.
  return builtSite('Hugo', settingIn(folder.textOf(config), 'publishDir') ?? 'public', 'hugo --baseURL /');
}

function jekyll({ folder }: Project): Site | undefined {
  const isInGemfile = /jekyll|github-pages/.test(folder.textOf('Gemfile'));
  if (!folder.has('_config.yml') || !(isInGemfile || folder.firstOf(['_layouts', '_posts']))) return undefined;
  const config = folder.textOf('_config.yml');
  // A folder is checked as the top of its site.
  const atTop = settingIn(config, 'baseurl') ? ' --baseurl ""' : '';
  const build = `${isInGemfile ? 'bundle exec ' : ''}jekyll build${atTop}`;
  return builtSite('Jekyll', settingIn(config, 'destination') ?? '_site', build);
}

export const siteOfGenerator = (project: Project): Site | undefined =>
  eleventy(project) ?? hugo(project) ?? jekyll(project);

/** The project's build, if a folder is likely to be made by it. */
export function buildOf(project: Project, folder: string): string | undefined {
  const script = project.script(undefined, 'build');
  const isBuilt = BUILT_FOLDERS.includes(posix.normalize(folder).split('/')[0] ?? '') || !project.folder.has(folder);
  return script && isBuilt ? project.toRun(script) : undefined;
}

/** Pages that no known tool makes. */
export function siteOfPages(project: Project): Site | undefined {
  const target = [...BUILT_FOLDERS, ...WRITTEN_FOLDERS].find((name) => project.folder.has(`${name}/index.html`));
  return target === undefined ? undefined : { kind: 'files', target, build: buildOf(project, target) };
}
