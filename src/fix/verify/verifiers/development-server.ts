import type { NoFix } from '../../../audit/no-fix.js';
import type { Tab } from '../../../browser/tab.js';
import { type Message, msg } from '../../../messages/message.js';
import type { SourceFile, TextEdit } from '../../../source/source-file.js';
import type { SourceFiles } from '../../../source/source-files.js';
import type { Journal } from '../../journal/journal.js';
import { editKeyOf } from '../../plan/plan.js';
import type { Build } from './build.js';
import { editedResponsesVerifier } from './edited-responses.js';
import type { BuildNeeds } from './needs-build.js';
import { ServerWatch, type WatchedServer, type WitnessedChange } from './server-watch.js';
import { Turns } from './turns.js';
import type { Preview, Verifier, WitnessOf } from './verifier.js';

const notShown = ({ facts }: SourceFile): NoFix => ({
  code: 'not-shown',
  message: msg`the server did not show the change to ${facts.name}, and may need a restart or a build for that`,
});

/** An edit that only one of two versions has. */
function differingEditOf(one: SourceFile, other: SourceFile): TextEdit {
  const lackingIn = (file: SourceFile, edits: readonly TextEdit[]): TextEdit | undefined => {
    const keys = new Set(file.allEdits.map(editKeyOf));
    return edits.find((edit) => !keys.has(editKeyOf(edit)));
  };
  const edits = [...one.allEdits, ...other.allEdits];
  return lackingIn(one, edits) ?? lackingIn(other, edits) ?? (edits[0] as TextEdit);
}

/** Lasts until the tab is blank again. */
export async function bypassCache(tab: Tab): Promise<void> {
  const setCacheDisabled = async (cacheDisabled: boolean): Promise<void> =>
    void (await tab.session.send('Network.setCacheDisabled', { cacheDisabled }));
  tab.toUndoAtLast.push(() => setCacheDisabled(false));
  await setCacheDisabled(true);
}

/**
 * For pages from the user's server. Edits are put into its responses where that works. Otherwise they are written to
 * the files under a journal, and stay there until another version is asked for or the journal is closed.
 */
export class DevelopmentServerVerifier implements Verifier {
  private readonly needs: BuildNeeds;
  private readonly journal: Journal;
  private readonly build: Build | undefined;
  private readonly watch: ServerWatch;
  private readonly turns = new Turns();
  /** By their ids: the edited files that the server has been given. */
  private readonly written = new Map<string, SourceFile>();
  /** By their ids: the files whose changes the server does not show. They are not written again. */
  private readonly ignored = new Map<string, NoFix>();
  /** The ids of the files whose changes it has shown. */
  private readonly followed = new Set<string>();
  private failure: Message | undefined;

  constructor(needs: BuildNeeds, journal: Journal, server: WatchedServer, build?: Build) {
    this.needs = needs;
    this.journal = journal;
    this.build = build;
    this.watch = new ServerWatch(server);
  }

  /** Whether it has come to writing files. */
  get isWriting(): boolean {
    return this.written.size > 0;
  }

  async show<Result>(
    files: SourceFiles,
    work: (preview: Preview) => Promise<Result>,
    witnessOf: WitnessOf,
  ): Promise<Result> {
    const needing = await this.needs.among(files);
    const isServed = !this.isWriting && needing.every(({ facts }) => this.ignored.has(facts.id));
    // The trial starts with all its plans, so one that begins without writing never comes to it while this is at work.
    if (isServed) return editedResponsesVerifier.show(files, (preview) => work(this.withIgnored(preview)), witnessOf);
    return this.turns.take(async () => {
      const unshown = await this.write(files, witnessOf);
      return work({ prepare: bypassCache, files: files.asBuilt(), unshown, failure: this.failure });
    });
  }

  private withIgnored(preview: Preview): Preview {
    return { ...preview, unshown: this.ignored };
  }

  private changesFor(files: SourceFiles, witnessOf: WitnessOf): WitnessedChange[] {
    const versions = new Map([...this.written, ...files.edited]);
    return [...versions.values()].flatMap((file) => {
      const before = this.written.get(file.facts.id) ?? file.original;
      const after = files.current(file);
      if (before.text === after.text || this.ignored.has(file.facts.id)) return [];
      return { before, after, page: witnessOf(differingEditOf(before, after)) };
    });
  }

  /** Gives the reasons for the files whose edits are not in place. */
  private async write(files: SourceFiles, witnessOf: WitnessOf): Promise<Map<string, NoFix>> {
    const { journal, written, ignored } = this;
    const changes = this.changesFor(files, witnessOf);
    let refused = new Map<string, NoFix>();
    const make = async (): Promise<WitnessedChange[]> => {
      refused = await journal.write(files);
      const made = changes.filter(({ after }) => !refused.has(after.facts.id));
      for (const { after } of made) written.set(after.facts.id, after);
      if (made.length > 0) this.failure = await this.build?.runInPlace();
      return this.failure === undefined ? made : [];
    };
    const unshown = await this.watch.follow(changes, make, (file) => journal.touch(file));
    for (const change of changes) {
      const { id } = change.after.facts;
      if (!unshown.includes(change)) this.followed.add(id);
      // An edit that shows nowhere may be tried alone, in a file whose other edits have shown.
      else if (!this.followed.has(id)) ignored.set(id, notShown(change.after));
    }
    return new Map([...ignored, ...refused]);
  }
}
