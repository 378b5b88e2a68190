import { isAbsolute, resolve } from 'node:path';
import { type Message, msg } from '../messages/message.js';
import { isInside } from '../source/paths.js';
import type { Advice, PlannedFile } from './change.js';
import { type CiChoice, type CiPlan, ciServiceOf, planCi } from './ci/plan-ci.js';
import { siteOfStorybook } from './development-servers.js';
import { namedSiteAt, siteAt, siteOf } from './find-site.js';
import { readManifest } from './manifest.js';
import { Project } from './project.js';
import { planScripts, type Scripts } from './scripts.js';
import { existingConfigOf, planSettings, type Settings } from './settings.js';
import { commandLineOf } from './shell.js';
import type { Site } from './site.js';
import { storybookOf, testRunnersOf } from './test-advice.js';

export interface InitOptions {
  /** What to check, in place of what the project or its configuration tells. */
  target?: string;
  ci?: CiChoice;
}

/** All that `init` has found and would write. Making it changes nothing. */
export interface Plan {
  project: Project;
  site?: Site;
  storybook?: Site;
  testRunners: string[];
  ciService?: string;
  files: PlannedFile[];
  scripts: Scripts;
  advice: Advice[];
  /** What is left undone, or may not work, and what to do about it. */
  warnings: Message[];
}

const NO_CI: CiPlan = { files: [], advice: [] };

function warningsOnSite(site: Site | undefined): Message[] {
  if (!site)
    return [
      'No site was found here, so there are no scripts and no workflow. Name it, as in "curbcut init localhost:3000" or "curbcut init dist".',
    ];
  if (!site.isGuessed) return [];
  return [
    msg`The address ${site.target} is a guess. If it is wrong, change "targets" in the configuration, and the address in the workflow.`,
  ];
}

/** Scripts and CI run the Curbcut that the project installs. In a workspace, the top may have it for all. */
async function warningsOnInstall({ folder, manifest, repository, packageManager }: Project): Promise<Message[]> {
  if (!manifest)
    return [
      'There is no package.json here, so there are no scripts and no workflow. Install Curbcut in this folder, and run this again.',
    ];
  const holder = manifest.dependencies.has('curbcut') ? folder : packageManager.folder;
  const version = (await readManifest(holder))?.dependencies.get('curbcut');
  if (version === undefined)
    return ['Curbcut is not a dependency of this project. Add it, as the scripts and CI need it.'];
  const path = /^(?:file|link):(.*)/.exec(version)?.[1] ?? (isAbsolute(version) ? version : undefined);
  const isOutside = path !== undefined && !isInside(repository.top.path, resolve(holder.path, path));
  if (!isOutside && !version.startsWith('git+file:')) return [];
  return [
    msg`Curbcut is installed from ${version}, which CI can’t reach. Commit the file that "npm pack" makes, and install from that.`,
  ];
}

function ciFor(project: Project, site: Site, settings: Settings, ci: CiChoice | undefined): [CiPlan, Message[]] {
  if (ci === 'none' || !project.manifest) return [NO_CI, []];
  if (site.kind === 'served' && !site.start)
    return [
      NO_CI,
      [msg`There is no workflow, as no script named "dev" or "start" starts the server at ${site.target}.`],
    ];
  const check = project.toExec(commandLineOf(['curbcut', 'check', ...settings.check]));
  return [planCi({ project, site, check }, ci), []];
}

/** For the project in the working folder. */
export async function planInit({ target, ci }: InitOptions): Promise<Plan> {
  const project = await Project.in(process.cwd());
  const config = await existingConfigOf(project);
  const configured = config?.settings.targets?.[0];
  let site = siteOf(project);
  if (target !== undefined) site = await namedSiteAt(target, project);
  else if (configured !== undefined) site = await siteAt(configured, project, config?.settings.build);

  const storybook = siteOfStorybook(project);
  const testRunners = testRunnersOf(project);
  const settings = planSettings(project, site, config, target !== undefined);
  const [ciPlan, warningsOnCi] = site ? ciFor(project, site, settings, ci) : [NO_CI, []];
  const tools = storybook ? [...testRunners, storybookOf(project)] : testRunners;
  return {
    project,
    site,
    storybook,
    testRunners: testRunners.map(({ name }) => name),
    ciService: ciServiceOf(project),
    files: [...settings.files, ...ciPlan.files],
    scripts: site
      ? planScripts(project, site, settings, site.isStorybook ? undefined : storybook)
      : { planned: [], toType: new Map() },
    advice: [...ciPlan.advice, ...tools.flatMap(({ advice }) => advice)],
    warnings: [...warningsOnSite(site), ...(await warningsOnInstall(project)), ...warningsOnCi],
  };
}

export const hasChanges = ({ files, scripts }: Plan): boolean =>
  files.some(({ content }) => content !== undefined) || scripts.planned.some(({ status }) => status === 'new');
