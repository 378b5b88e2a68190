import { isUtf8 } from 'node:buffer';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { patchBetween } from '../fix/write/diffs.js';
import { SourceFile, type TextEdit } from '../source/source-file.js';
import { replaceFile } from '../source/write-file.js';
import { type CallRank, callSite, inlineEdit, rankOf } from './inline-templates.js';
import { addToPatch, PATCH_FILE } from './patch-file.js';
import { type RunnerState, type TemplateStore, type UpdateMethod, updateMethods } from './snapshot-verdict.js';

const nameOf = (path: string): string => relative(process.cwd(), path).replaceAll(sep, '/');

/** A byte-order mark stays in the text, so that it is written back. */
function read(path: string): SourceFile {
  const [name, isNew] = [nameOf(path), !existsSync(path)];
  const bytes = isNew ? Buffer.alloc(0) : readFileSync(path);
  if (!isUtf8(bytes)) throw new Error(`${name} is not in UTF-8.`);
  return new SourceFile({ id: path, name, patchName: name, isNew, urls: new Set() }, bytes.toString());
}

function write(file: SourceFile, edits: TextEdit[], method: UpdateMethod): void {
  const { id: path, name } = file.facts;
  const { text } = file.with(edits);
  if (method === 'patch') {
    addToPatch(patchBetween(file.facts, Buffer.from(file.text), Buffer.from(text)));
    process.stderr.write(`Templates for ${name} await "git apply ${PATCH_FILE}".\n`);
  } else {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, text);
    process.stderr.write(`Wrote templates to ${name}.\n`);
  }
}

const DIFFERENT_TREES = 'The same template is used for trees that differ. Give each its own, or write a pattern.';

/**
 * Vitest and Jest find their own inline snapshots by line, and write them when a test file is done, so no line may
 * move before then. False if the runner has no such step.
 */
function afterRunnerSaves({ snapshotState }: RunnerState, work: () => void): boolean {
  const state = snapshotState as { save?: (...given: unknown[]) => unknown } | undefined;
  const save = state?.save;
  if (!state || typeof save !== 'function') return false;
  state.save = (...given) => {
    state.save = save;
    const saved = save.apply(state, given) as Partial<Promise<unknown>> | undefined;
    if (saved?.finally) return saved.finally(work);
    work();
    return saved;
  };
  return true;
}

/** The new inline templates for one file of code. */
class InlineRenewals {
  /** As the runner loaded it. */
  readonly file: SourceFile;
  private readonly templates = new Map<number, { rank: CallRank; text: string; method: UpdateMethod }>();

  constructor(path: string) {
    this.file = read(path);
  }

  get isEmpty(): boolean {
    return this.templates.size === 0;
  }

  add(rank: CallRank, text: string, method: UpdateMethod): void {
    if ((this.templates.get(rank.index)?.text ?? text) !== text) throw new Error(DIFFERENT_TREES);
    this.templates.set(rank.index, { rank, text, method });
  }

  save(): void {
    for (const method of updateMethods) {
      const templates = [...this.templates.values()].filter((each) => each.method === method);
      if (templates.length === 0) continue;
      const file = read(this.file.facts.id);
      const edits = templates.flatMap(({ rank, text }) => inlineEdit(file, rank, text) ?? []);
      if (edits.length === templates.length) write(file, edits, method);
      else
        process.stderr.write(
          `${file.facts.name} changed while its tests ran. Run them again to write its templates.\n`,
        );
    }
  }
}

const unsaved = new Map<string, InlineRenewals>();
/** For each template file, the text that this run has given it, and what it then held. */
const renewedFiles = new Map<string, { text: string; onDisk: string }>();

let spare: Document | undefined;

export const templateStore: TemplateStore = {
  inFile(given, testPath) {
    const path = resolve(testPath ? dirname(testPath) : '', given);
    const file = read(path);
    return {
      text: file.text,
      name: nameOf(path),
      renew(renewed, method) {
        const text = `${renewed}\n`.replaceAll('\n', file.lineBreak);
        const earlier = renewedFiles.get(path);
        if (earlier?.onDisk === file.text) {
          if (earlier.text === text) return;
          throw new Error(DIFFERENT_TREES);
        }
        write(file, [{ file, start: 0, end: file.text.length, text }], method);
        renewedFiles.set(path, { text, onDisk: method === 'patch' ? file.text : text });
      },
    };
  },

  inline: (old, runner) => ({
    text: old,
    renew(text, method) {
      // After Vitest's `resolves`, the test is no longer on the stack.
      const { path = runner.testPath, line } = callSite() ?? {};
      const renewals = path === undefined ? undefined : (unsaved.get(path) ?? new InlineRenewals(path));
      const rank = renewals && rankOf(renewals.file, line, old);
      if (!path || !renewals || !rank)
        throw new Error('Only a template that is written out in its call, alone on its line, can be.');
      const isFirst = renewals.isEmpty;
      renewals.add(rank, text, method);
      if (!isFirst) return;
      const isPlanned = afterRunnerSaves(runner, () => {
        unsaved.delete(path);
        renewals.save();
      });
      if (!isPlanned)
        throw new Error('This runner does not say when a test file may be changed. Use an .aria.yml file.');
      unsaved.set(path, renewals);
    },
  }),

  spareDocument() {
    try {
      spare ??= new (createRequire(resolve('package.json'))('jsdom').JSDOM)().window.document;
    } catch {
      // The caller says what to set up.
    }
    return spare;
  },
};
