import { realpath } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { OptionError } from '../../../audit/selection.js';
import type { Message } from '../../../messages/message.js';
import { isInside } from '../../../source/paths.js';
import { commonFolderOf, type SourceFiles } from '../../../source/source-files.js';
import type { Journal } from '../../journal/journal.js';
import { runBuildCommand } from './build-command.js';
import { withOutput, writeTimesIn, writtenSince } from './build-output.js';
import { ProjectCopy } from './project-copy.js';
import { Turns } from './turns.js';
import type { Preview, Verifier } from './verifier.js';

/** The working folder, unless the root is somewhere else altogether. */
export const buildFolderFor = (root = '.'): string =>
  isInside(process.cwd(), root) || isInside(root, process.cwd()) ? process.cwd() : resolve(root);

const keyOf = ({ edited }: SourceFiles): string => JSON.stringify([...edited].map(([id, { text }]) => [id, text]));

/**
 * Shows local pages as the user's command builds them. It builds in a copy of the project. If the command does not
 * work there, it builds in the project itself, with the edits under a journal.
 */
export class Build implements Verifier {
  private readonly command: string;
  private readonly folder: string;
  private readonly journal: Journal;
  private readonly stopping = new AbortController();
  private readonly turns = new Turns();
  private copy: ProjectCopy | undefined;
  /** The real paths of the checked folders. */
  private checked: string[] = [];
  /** From the path of each file that the command has written to where it was built. */
  private readonly outputs = new Map<string, string>();
  private latest: { key: string; preview: Preview } | undefined;
  /** The user's own output was last built with edits in place. */
  private isOutputEdited = false;

  constructor(command: string, root: string | undefined, journal: Journal) {
    this.command = command;
    this.folder = buildFolderFor(root);
    this.journal = journal;
  }

  /** Builds with no edit, and gives the pages as their sources make them. It must come before `show`. */
  async start(files: SourceFiles, checkedFolders: readonly string[]): Promise<Preview> {
    this.checked = await Promise.all([...new Set(checkedFolders)].map((folder) => realpath(folder)));
    const project = commonFolderOf([await realpath(this.folder), ...files.roots]);
    if (this.checked.every((folder) => isInside(project, folder)))
      this.copy = await ProjectCopy.of(project, this.checked);
    const preview = (this.copy && (await this.firstBuildInCopy(files))) ?? (await this.previewOf(files));
    if (preview.failure !== undefined) throw new OptionError(preview.failure);
    return preview;
  }

  show<Result>(files: SourceFiles, work: (preview: Preview) => Promise<Result>): Promise<Result> {
    return this.turns.take(async () => work(await this.previewOf(files)));
  }

  /** Builds what is on the disk. Gives the reason if that fails. */
  runInPlace(): Promise<Message | undefined> {
    this.isOutputEdited = this.journal.holdsEdits;
    return runBuildCommand(this.command, this.folder, this.stopping.signal);
  }

  /** Ends a build that is running. */
  stop(): void {
    this.stopping.abort(new Error('The run has ended.'));
  }

  /** To be called once the journal has put the files back. */
  async close(): Promise<void> {
    this.copy?.remove();
    if (this.isOutputEdited) await runBuildCommand(this.command, this.folder, new AbortController().signal);
  }

  /** Nothing if the command fails there, or writes to the user's folder all the same, as one with whole paths does. */
  private async firstBuildInCopy(files: SourceFiles): Promise<Preview | undefined> {
    const times = await Promise.all(this.checked.map(writeTimesIn));
    const preview = await this.previewOf(files);
    const strays = await Promise.all(
      this.checked.map((folder, index) => writtenSince(folder, times[index] ?? new Map())),
    );
    if (preview.failure === undefined && strays.flat().length === 0) return preview;
    this.copy?.remove();
    this.copy = undefined;
    this.latest = undefined;
    this.outputs.clear();
    return undefined;
  }

  private async previewOf(files: SourceFiles): Promise<Preview> {
    const key = keyOf(files);
    if (this.latest?.key !== key) this.latest = { key, preview: await this.build(files) };
    return this.latest.preview;
  }

  private async build(files: SourceFiles): Promise<Preview> {
    const { copy, checked, outputs } = this;
    const unshown = copy ? copy.write(files) : await this.journal.write(files);
    const builtFolders = checked.map((folder) => copy?.pathOf(folder) ?? folder);
    const times = await Promise.all(builtFolders.map(writeTimesIn));
    const failure = copy
      ? await runBuildCommand(this.command, copy.pathOf(await realpath(this.folder)), this.stopping.signal)
      : await this.runInPlace();
    if (failure !== undefined) return { failure, unshown };
    for (const [index, built] of builtFolders.entries()) {
      for (const name of await writtenSince(built, times[index] ?? new Map()))
        outputs.set(join(checked[index] as string, name), join(built, name));
    }
    const served = await withOutput(files, outputs);
    return { served, files: served, unshown };
  }
}
