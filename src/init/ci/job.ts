import { stringify } from 'yaml';
import type { Project } from '../project.js';
import { commandLineOf } from '../shell.js';
import type { Site } from '../site.js';

/** What a job has to do, on any CI service. */
export interface Job {
  project: Project;
  site: Site;
  /** The command that checks the site, without its reports. */
  check: string;
}

export const NODE_VERSION = 22;

/** The commands that build the site, or that start its server and wait for it. */
export function preparationOf({ start, build, target }: Site): string[] {
  if (build) return [build];
  if (!start) return [];
  const wait = 'curl --silent --fail --retry 120 --retry-delay 1 --retry-all-errors --output /dev/null';
  return [`${start} &`, `${wait} ${commandLineOf([target])}`];
}

/** A report's paths start from the project's folder, and a CI service takes them from the top of the repository. */
export const pathsFromTop = (report: string, paths: string, folder: string): string =>
  `${commandLineOf(['jq', '--arg', 'folder', `${folder}/`, `(${paths}) |= $folder + .`, report])} > moved.json && mv moved.json ${report}`;

export const yamlOf = (content: object): string =>
  stringify(content, { lineWidth: 0, nullStr: '', aliasDuplicateObjects: false });
