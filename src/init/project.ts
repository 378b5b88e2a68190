import { relative } from 'node:path';
import { withSlashes } from '../source/paths.js';
import { Folder } from './folder.js';
import { type Manifest, readManifest } from './manifest.js';
import { type PackageManager, packageManagerOf } from './package-manager.js';
import { type Repository, repositoryOf } from './repository.js';
import { commandLineOf } from './shell.js';

export interface Script {
  name: string;
  command: string;
}

/** The names that a script usually has, which win where several do the same. */
const USUAL_NAMES = ['dev', 'start', 'serve', 'develop', 'build', 'storybook'];

/** The project in a folder, and the commands that work in it. */
export class Project {
  private constructor(
    readonly folder: Folder,
    readonly manifest: Manifest | undefined,
    readonly repository: Repository,
    readonly packageManager: PackageManager,
  ) {}

  static async in(path: string): Promise<Project> {
    const folder = new Folder(path);
    const manifest = await readManifest(folder);
    const repository = repositoryOf(folder);
    return new Project(folder, manifest, repository, await packageManagerOf(folder.upTo(repository.top)));
  }

  uses(...packages: string[]): boolean {
    return packages.some((name) => this.manifest?.dependencies.has(name));
  }

  /** The script whose command fits, or else the first of those that are named. */
  script(pattern: RegExp | undefined, ...names: string[]): Script | undefined {
    const all = [...(this.manifest?.scripts ?? [])].map(([name, command]) => ({ name, command }));
    const firstNamed = (scripts: Script[], wanted: string[]): Script | undefined =>
      wanted.flatMap((name) => scripts.filter((script) => script.name === name))[0];
    const fitting = all.filter(({ command }) => pattern?.test(command));
    return firstNamed(fitting, USUAL_NAMES) ?? fitting[0] ?? firstNamed(all, names);
  }

  toRun({ name }: Pick<Script, 'name'>): string {
    return commandLineOf([this.packageManager.name, 'run', name]);
  }

  toExec(command: string): string {
    return `${this.packageManager.exec} ${command}`;
  }

  /** A folder's path from the top of the repository. It is empty for the top itself. */
  pathOf(folder: Folder = this.folder): string {
    return withSlashes(relative(this.repository.top.path, folder.path));
  }
}
