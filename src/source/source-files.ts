import { constants } from 'node:fs';
import { access, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { groupBy } from '../audit/grouping.js';
import type { FileObstacle } from '../audit/no-fix.js';
import { WordedError } from '../messages/fields.js';
import { msg } from '../messages/message.js';
import { decode } from './encoding.js';
import { isInside, nameOfPath, withSlashes } from './paths.js';
import { type FileFacts, SourceFile, type TextEdit } from './source-file.js';

/** What the URLs of one page stand for. */
export interface Addresses {
  /** The local file that a URL is served from. */
  pathOf(url: string): Promise<string | undefined>;
  /** What to call a URL that has none. */
  nameOf(url: string): string;
  /** Why the response at such a URL must be left alone. */
  obstacleAt(url: string): FileObstacle | undefined;
  /** The page is from the user's server, which may compile it from the files under the root. */
  isServedFromRoot?: boolean;
  /** For a local page: the folder that holds the checked pages of its site. */
  checkedFolder?: string;
}

const GENERATED = /@generated\b|\bdo not edit\b/i;
const LONGEST_HAND_WRITTEN_LINE = 50_000;

export function isGenerated(name: string, text: string): boolean {
  return (
    /[.-]min\.\w+$/.test(name) ||
    GENERATED.test(
      /^\s*(?:<!doctype[^>]*>\s*)?(<!--.*?-->|\/\*.*?\*\/|\/\/[^\n]*)/is.exec(text.slice(0, 1000))?.[1] ?? '',
    )
  );
}

/** The real path of a file that may not exist yet. */
const resolved = (path: string): Promise<string> =>
  realpath(path).catch(async () =>
    dirname(path) === path ? path : join(await resolved(dirname(path)), basename(path)),
  );

/** The files of a run, each read once, with the edits that are being tried on them. */
export class SourceFiles {
  /** The server's scripts do not change while these files are in use, as in a run of tests. */
  areScriptsSteady = false;
  /** The real paths of the folders whose files may be changed. */
  readonly roots: readonly string[];
  /** By their ids. */
  readonly edited: ReadonlyMap<string, SourceFile>;
  /** The user's server or build has compiled the edits. Otherwise it knows only the originals. */
  readonly areEditsBuilt: boolean;
  private readonly originals: Map<string, Promise<SourceFile | undefined>>;

  constructor(
    roots: readonly string[],
    edited = new Map<string, SourceFile>(),
    originals: SourceFiles['originals'] = new Map(),
    areEditsBuilt = false,
  ) {
    this.areEditsBuilt = areEditsBuilt;
    this.roots = roots;
    this.edited = edited;
    this.originals = originals;
  }

  static async within(roots: readonly string[]): Promise<SourceFiles> {
    return new SourceFiles(await Promise.all([...new Set(roots)].map(resolved)));
  }

  /** The folder from which a patch names files. */
  get patchFolder(): string {
    return this.roots.every((root) => isInside(process.cwd(), root)) ? process.cwd() : commonFolderOf(this.roots);
  }

  /** This run's version of a file that an earlier one has given. */
  current(file: SourceFile): SourceFile {
    return this.edited.get(file.facts.id) ?? file.original;
  }

  with(edits: readonly TextEdit[]): SourceFiles {
    const edited = new Map(this.edited);
    for (const ofFile of groupBy(edits, ({ file }) => file.facts.id)) {
      const file = this.current((ofFile[0] as TextEdit).file);
      if (ofFile.some((edit) => edit.file.text !== file.text))
        throw new WordedError(msg`An edit is for another version of ${file.facts.name}.`);
      edited.set(file.facts.id, file.with(ofFile));
    }
    return new SourceFiles(this.roots, edited, this.originals);
  }

  asBuilt(): SourceFiles {
    return new SourceFiles(this.roots, new Map(this.edited), this.originals, true);
  }

  /** Nothing if it can't be read. With `mayBeNew`, a missing file is an empty one that a fix may make. */
  async local(path: string, mayBeNew = false): Promise<SourceFile | undefined> {
    const id = await resolved(path);
    const file = await this.versionOf(id, async () => {
      const bytes = await readFile(id).catch(() => undefined);
      const text = bytes ? decode(bytes) : '';
      const obstacle = await this.obstacleOf(id, bytes && text);
      const patchName = withSlashes(relative(this.patchFolder, id));
      return new SourceFile(
        { id, name: nameOfPath(path), patchName, path: id, bytes, isNew: !bytes, obstacle, urls: new Set() },
        text,
      );
    });
    return file?.facts.isNew && !file.earlier && !mayBeNew ? undefined : file;
  }

  /** The first response at a URL stands for all that follow. */
  async response(url: string, addresses: Addresses, text: string | undefined): Promise<SourceFile> {
    const name = addresses.nameOf(url.replace(/#.*/s, ''));
    const file = await this.versionOf(name, async () => {
      const obstacle = addresses.obstacleAt(url) ?? contentObstacleOf(name, text ?? '');
      const facts: FileFacts = {
        id: name,
        name,
        patchName: patchNameOf(name),
        isNew: text === undefined,
        obstacle,
        urls: new Set(),
      };
      return new SourceFile(facts, text ?? '');
    });
    file?.facts.urls.add(url.replace(/#.*/s, ''));
    return file as SourceFile;
  }

  /** The local file behind a URL. */
  async behind(url: string, addresses: Addresses): Promise<SourceFile | undefined> {
    const path = await addresses.pathOf(url);
    const file = path === undefined ? undefined : await this.local(path);
    file?.facts.urls.add(url.replace(/#.*/s, ''));
    return file;
  }

  /** The edited version of a local file, if it has one. */
  async editedAt(path: string): Promise<SourceFile | undefined> {
    return this.edited.size === 0 ? undefined : this.edited.get(await resolved(path));
  }

  private async versionOf(id: string, read: () => Promise<SourceFile>): Promise<SourceFile | undefined> {
    if (!this.originals.has(id)) this.originals.set(id, read());
    return this.edited.get(id) ?? this.originals.get(id);
  }

  private async obstacleOf(path: string, text: string | undefined): Promise<FileObstacle | undefined> {
    if (path.split(sep).includes('node_modules')) return 'dependency';
    if (!this.roots.some((root) => isInside(root, path))) return 'outside-root';
    if (text === undefined) return undefined;
    // The superuser has access to any file, so the mode is read too.
    if (((await stat(path)).mode & 0o222) === 0) return 'read-only';
    return access(path, constants.W_OK).then(
      () => contentObstacleOf(path, text),
      () => 'read-only',
    );
  }
}

function contentObstacleOf(name: string, text: string): FileObstacle | undefined {
  const isOneLine = text.length > LONGEST_HAND_WRITTEN_LINE && text.split('\n', 10).length < 10;
  return isGenerated(name, text) || isOneLine ? 'generated' : undefined;
}

function patchNameOf(name: string): string {
  if (!URL.canParse(name)) return name;
  // A step such as "%2e%2e" must not become one that leads out of the folder.
  const steps = new URL(name).pathname
    .slice(1)
    .split('/')
    .map((step) => {
      try {
        return /^\.+$|[/\\]/.test(decodeURIComponent(step)) ? step : decodeURIComponent(step);
      } catch {
        return step;
      }
    });
  return steps.join('/').replace(/(^|\/)$/, '$1index.html');
}

export function commonFolderOf(folders: readonly string[]): string {
  let common = folders[0] ?? process.cwd();
  while (!folders.every((folder) => isInside(common, folder)) && common !== dirname(common)) common = dirname(common);
  return common;
}
