import { resolve } from 'node:path';
import type { Entry } from '../../results/baseline/format.js';
import { isInside } from '../../source/paths.js';
import type { ConfigReading } from './config-reader.js';
import { projectOnDisk } from './on-disk.js';

/** What Vitest gives a command. */
interface Context {
  testPath?: string;
  project: { config: { root: string } };
}

export interface ProjectFacts {
  config: ConfigReading | undefined;
  updatesBaseline: boolean;
}

function configOf({ testPath, project }: Context): ConfigReading | undefined {
  try {
    return projectOnDisk.readConfig(undefined, testPath ?? resolve(project.config.root, 'package.json'));
  } catch (error) {
    return { error: (error as Error).message };
  }
}

const commands = {
  curbcutProject: (context: Context): ProjectFacts => ({
    config: configOf(context),
    updatesBaseline: projectOnDisk.updatesBaseline(),
  }),

  /** Any script in a test's page can call a command, so this one writes only inside the project. */
  curbcutAddToBaseline({ project }: Context, given: string, name: string, entries: Entry[]): void {
    const path = resolve(project.config.root, given);
    if (!path.endsWith('.json') || ![project.config.root, process.cwd()].some((folder) => isInside(folder, path)))
      throw new Error(
        `A test in a browser can write a baseline only to a .json file in its project, but has ${given}.`,
      );
    projectOnDisk.addToBaseline(path, name, entries);
  },
};

/** For the `plugins` of a Vitest project in browser mode. It loads the configuration and writes the baseline for the tests. */
export function curbcut(): { name: string; config(): object } {
  return { name: 'curbcut', config: () => ({ test: { browser: { commands } } }) };
}
