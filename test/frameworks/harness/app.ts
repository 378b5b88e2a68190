import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import type { FixReport, Report } from '../../../src/node.js';
import { runCommand } from '../../harness/command.js';
import { type DevelopmentServer, startDevelopmentServer } from './development-server.js';
import { install } from './install.js';
import { environmentIn, run } from './shell.js';

const APPS = fileURLToPath(new URL('../apps', import.meta.url));

/** A copy of one of test/frameworks/apps, installed outside the repository. */
export class App {
  readonly folder: string;
  /** The folder in the repository, which stays as it is. */
  readonly original: string;
  private server: DevelopmentServer | undefined;

  private constructor(name: string) {
    this.original = join(APPS, name);
    this.folder = realpathSync(mkdtempSync(join(tmpdir(), `curbcut-${name}-`)));
  }

  static async install(name: string): Promise<App> {
    const app = new App(name);
    cpSync(app.original, app.folder, { recursive: true });
    await install(app.folder);
    return app;
  }

  /** Starts the development server, in place of any that runs, and gives the addresses of the paths. */
  async serve(command: string, paths: readonly string[] = ['/']): Promise<string[]> {
    await this.stop();
    const server = await startDevelopmentServer(command, this.folder, paths);
    this.server = server;
    return paths.map((path) => server.origin + path);
  }

  async stop(): Promise<void> {
    await this.server?.stop();
    this.server = undefined;
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Runs a command such as its build or its type check, and throws if that fails. */
  run(command: string): Promise<string> {
    return run(command, this.folder);
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  /** The paths of the app's own files that are no longer as they are in the repository. */
  changedFiles(): string[] {
    const paths = globSync('**', { cwd: this.original, dot: true }).sort();
    return paths.filter((path) => this.read(path) !== readFileSync(join(this.original, path), 'utf8'));
  }

  /** `curbcut check --root .`, with targets and further flags. */
  check(args: readonly string[]): Promise<Report> {
    return this.curbcut(['check', ...args]);
  }

  /** `curbcut fix --suggestions --root .`, with targets and further flags. */
  fix(args: readonly string[]): Promise<FixReport> {
    return this.curbcut(['fix', '--suggestions', ...args]);
  }

  private async curbcut<Result>(args: readonly string[]): Promise<Result> {
    const { status, stdout, stderr } = await runCommand([...args, '--root', '.', '--offline', '--format', 'json'], {
      cwd: this.folder,
      env: environmentIn(this.folder),
    });
    if (status !== 0 && status !== 1)
      throw new Error(`curbcut ended with status ${status}:\n${stderr}\n${stdout.slice(0, 2000)}`);
    return JSON.parse(stdout);
  }
}
