import { isUtf8 } from 'node:buffer';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import writeAtomically from 'write-file-atomic';
import { patchBetween } from '../fix/diffs.js';
import { SourceFile, type TextEdit } from '../source/source-file.js';
import { callSite, inlineEdit } from './inline-templates.js';
import { addToPatch, PATCH_FILE } from './patch-file.js';
import type { TemplateStore, UpdateMethod } from './snapshot-verdict.js';

const nameOf = (path: string): string => relative(process.cwd(), path).replaceAll(sep, '/');

/** A byte-order mark stays in the text, so that it is written back. */
function read(path: string): SourceFile {
  const [name, isNew] = [nameOf(path), !existsSync(path)];
  const bytes = isNew ? Buffer.alloc(0) : readFileSync(path);
  if (!isUtf8(bytes)) throw new Error(`${name} is not in UTF-8.`);
  return new SourceFile({ id: path, name, patchName: name, isNew, urls: new Set() }, bytes.toString());
}

/** The changes to one file. Its calls keep the lines that they had when the runner loaded it. */
class Renewals {
  readonly file: SourceFile;
  private readonly edits = new Map<number, TextEdit>();
  private onDisk: string;

  constructor(path: string) {
    this.file = read(path);
    this.onDisk = this.file.text;
  }

  get isCurrent(): boolean {
    return read(this.file.facts.id).text === this.onDisk;
  }

  add(edit: TextEdit, method: UpdateMethod): void {
    const { id: path, name } = this.file.facts;
    const earlier = this.edits.get(edit.start);
    if (earlier?.text === edit.text) return;
    if (earlier)
      throw new Error('The same template is used for trees that differ. Give each its own, or write a pattern.');
    const { text } = this.file.with([...this.edits.set(edit.start, edit).values()]);
    if (method === 'patch') addToPatch(patchBetween(this.file.facts, Buffer.from(this.file.text), Buffer.from(text)));
    else {
      mkdirSync(dirname(path), { recursive: true });
      writeAtomically.sync(path, text);
      this.onDisk = text;
    }
    if (this.edits.size > 1) return;
    process.stderr.write(
      method === 'patch' ? `Templates for ${name} await "git apply ${PATCH_FILE}".\n` : `Wrote templates to ${name}.\n`,
    );
  }
}

const renewals = new Map<string, Renewals>();

function renewalsOf(path: string): Renewals {
  if (!renewals.get(path)?.isCurrent) renewals.set(path, new Renewals(path));
  return renewals.get(path) as Renewals;
}

let spare: Document | undefined;

export const templateStore: TemplateStore = {
  inFile(given, testPath) {
    const path = resolve(testPath ? dirname(testPath) : '', given);
    return {
      text: read(path).text,
      name: nameOf(path),
      renew(text, method) {
        const changes = renewalsOf(path);
        const { file } = changes;
        changes.add(
          { file, start: 0, end: file.text.length, text: `${text}\n`.replaceAll('\n', file.lineBreak) },
          method,
        );
      },
    };
  },

  inline: (old) => ({
    text: old,
    renew(text, method) {
      const site = callSite();
      const changes = site && renewalsOf(site.path);
      const edit = site && changes && inlineEdit(changes.file, site.line, old, text);
      if (!changes || !edit)
        throw new Error('Only a template that is written out in its call, alone on its line, can be.');
      changes.add(edit, method);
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
