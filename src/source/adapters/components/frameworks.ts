import { resolveInProject } from '../../project-package.js';
import type { SourceFiles } from '../../source-files.js';
import { projectFiles } from '../../styles/project-files.js';
import { angular } from '../angular/framework.js';
import { astro } from '../astro/framework.js';
import { svelte } from '../svelte/framework.js';
import { vue } from '../vue/framework.js';
import type { Component } from './component.js';
import type { Framework } from './framework.js';
import { Project } from './project.js';

/** Of two clues for one element, the later counts. So an island's own framework overrules Astro. */
export const frameworks: readonly Framework[] = [astro, angular, vue, svelte];

async function read(files: SourceFiles): Promise<Project> {
  const components: Component[] = [];
  for (const { pattern, requires, componentsIn } of frameworks) {
    if (requires && !files.roots.some((root) => resolveInProject(requires, root))) continue;
    for (const file of await projectFiles(files, pattern)) components.push(...(await componentsIn(file, files)));
  }
  return new Project(components);
}

const projects = new WeakMap<SourceFiles, Promise<Project>>();

export function projectOf(files: SourceFiles): Promise<Project> {
  if (!projects.has(files)) projects.set(files, read(files));
  return projects.get(files) as Promise<Project>;
}
