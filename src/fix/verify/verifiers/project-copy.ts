import { constants, existsSync, rmSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, readdir, readlink, realpath, stat, symlink, utimes } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { NoFix } from '../../../audit/no-fix.js';
import { isInside } from '../../../source/paths.js';
import type { SourceFile } from '../../../source/source-file.js';
import type { SourceFiles } from '../../../source/source-files.js';
import { replaceFile } from '../../../source/write-file.js';
import { bytesOf } from '../../write/bytes.js';
import { whyUnwritten } from '../../write/write.js';

/** Installed packages are large, and no fix edits them. */
const LINKED = /^(node_modules|\.?venv)$/;
const LEFT_OUT = /^\.(git|hg|svn)$/;
/** A larger project takes too long to copy. */
const LIMITS = { files: 50_000, bytes: 2 ** 30 };

/** A project in a temporary folder, in which edits can be written and built. */
export class ProjectCopy {
  /** The copy of the project's folder. */
  readonly folder: string;
  private readonly project: string;
  private readonly temporary: string;
  private readonly written = new Map<string, SourceFile>();
  private readonly size = { files: 0, bytes: 0 };

  private constructor(project: string, temporary: string) {
    this.project = project;
    this.temporary = temporary;
    this.folder = join(temporary, basename(project) || 'project');
    process.on('exit', this.remove);
  }

  /** `outputs` are the folders that the build fills. Nothing if the project can't be copied. */
  static async of(project: string, outputs: readonly string[]): Promise<ProjectCopy | undefined> {
    let copy: ProjectCopy | undefined;
    try {
      copy = new ProjectCopy(project, await realpath(await mkdtemp(join(tmpdir(), 'curbcut-build-'))));
      await copy.copyFolder(project, outputs);
      await copy.linkHoistedPackages();
      return copy;
    } catch {
      copy?.remove();
      return undefined;
    }
  }

  pathOf(original: string): string {
    return join(this.folder, relative(this.project, original));
  }

  /** Makes it hold these edits and no others. Gives the reason for each file that does not, by its id. */
  write(files: SourceFiles): Map<string, NoFix> {
    const refused = new Map<string, NoFix>();
    for (const [id, known] of new Map([...this.written, ...files.edited])) {
      const file = files.current(known);
      const { path, isNew } = file.facts;
      if (path === undefined || file.text === (this.written.get(id) ?? file.original).text) continue;
      try {
        if (isNew && file === file.original) rmSync(this.pathOf(path), { force: true });
        else replaceFile(this.pathOf(path), bytesOf(file));
        this.written.set(id, file);
      } catch (error) {
        refused.set(id, whyUnwritten(file, error));
      }
    }
    return refused;
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    rmSync(this.temporary, { recursive: true, force: true, maxRetries: 3 });
  };

  private async copyFolder(folder: string, outputs: readonly string[]): Promise<void> {
    await mkdir(this.pathOf(folder));
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (LEFT_OUT.test(entry.name) || path === this.temporary) continue;
      if (LINKED.test(entry.name)) await symlink(path, this.pathOf(path), 'junction');
      else if (entry.isSymbolicLink()) await this.copyLink(path);
      else if (entry.isDirectory()) await this.copyFolder(path, outputs);
      else if (entry.isFile()) await this.copyFile(path, outputs);
    }
  }

  /** A link within the project leads into the copy, so that nothing is written to the user's file through it. */
  private async copyLink(path: string): Promise<void> {
    const target = await realpath(path).catch(async () => resolve(dirname(path), await readlink(path)));
    await symlink(isInside(this.project, target) ? this.pathOf(target) : target, this.pathOf(path));
  }

  private async copyFile(path: string, outputs: readonly string[]): Promise<void> {
    const { size, atime, mtime } = await stat(path);
    this.size.files++;
    this.size.bytes += size;
    if (this.size.files > LIMITS.files || this.size.bytes > LIMITS.bytes) throw new Error('The project is too large.');
    await copyFile(path, this.pathOf(path), constants.COPYFILE_FICLONE);
    // A page may show its source's date. Output is made to look old, so that an incremental build makes it again.
    const isOutput = outputs.some((output) => output !== this.project && isInside(output, path));
    await utimes(this.pathOf(path), atime, isOutput ? 0 : mtime);
  }

  /** A workspace keeps its packages in a folder above the project. */
  private async linkHoistedPackages(): Promise<void> {
    for (let folder = this.project; folder !== dirname(folder); folder = dirname(folder)) {
      const packages = join(dirname(folder), 'node_modules');
      if (existsSync(packages)) return symlink(packages, join(this.temporary, 'node_modules'), 'junction');
    }
  }
}
