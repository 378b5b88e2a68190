import { OptionError } from '../audit/selection.js';
import { isLoopback } from '../browser/load-errors.js';
import { msg } from '../messages/message.js';
import { expandTargets } from '../targets/targets.js';
import { buildOf, siteOfGenerator, siteOfPages } from './built-sites.js';
import { siteOfFramework, siteOfOwnServer, siteOfStorybook } from './development-servers.js';
import type { Project } from './project.js';
import type { Site } from './site.js';

/** A generator comes first, as its project may have Vite or webpack for its styles. */
export const siteOf = (project: Project): Site | undefined =>
  siteOfGenerator(project) ??
  siteOfFramework(project) ??
  siteOfOwnServer(project) ??
  siteOfStorybook(project) ??
  siteOfPages(project);

function servedSiteAt(url: URL, project: Project): Site {
  const known = [siteOf(project), siteOfStorybook(project)].filter((site) => site?.kind === 'served') as Site[];
  const same = known.find(({ target, isGuessed }) => isGuessed || new URL(target).port === url.port);
  const script = project.script(undefined, 'dev', 'start', 'serve');
  const start = same?.start ?? (script && project.toRun(script));
  return { ...same, kind: 'served', target: url.href, start, isGuessed: false };
}

/** The site that a target stands for, with what the project tells of how to start it, and of its `build` unless that is given. */
export async function siteAt(target: string, project: Project, build?: string): Promise<Site> {
  const [first] = await expandTargets([target]);
  if (first?.kind === 'remote') {
    const url = new URL(first.url);
    return isLoopback(url) ? servedSiteAt(url, project) : { kind: 'deployed', target: url.href };
  }
  const generated = siteOfGenerator(project);
  if (generated?.target === target) return { ...generated, build: build ?? generated.build };
  return { kind: 'files', target, build: build ?? generated?.build ?? buildOf(project, target) };
}

/** For a target that a person has just typed. A folder that is yet to be built need not be there. */
export async function namedSiteAt(target: string, project: Project): Promise<Site> {
  const [first] = await expandTargets([target]);
  const site = await siteAt(target, project);
  const isBuiltLater = first?.kind === 'invalid' && first.file !== undefined && site.build !== undefined;
  if (first?.kind === 'input' || (first?.kind === 'invalid' && !isBuiltLater))
    throw new OptionError(msg`"${target}" is neither an address nor a folder with pages.`);
  return site;
}
