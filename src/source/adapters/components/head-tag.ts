import { Refusal } from '../../refusal.js';
import type { Change, SourceFile } from '../../source-file.js';
import type { SourceTag, TagEdit } from '../source-tag.js';

/** Nothing for an edit that it has no way to write. */
type Writer = (edit: TagEdit) => Change[] | undefined;

/** Stands for a document's `<html>` or `<head>` in a component that has no such tag, and can yet add to it. */
export class HeadTag implements SourceTag {
  readonly syntax = 'component';
  readonly start = undefined;
  readonly isComponent = false;
  readonly isIndirect = false;
  readonly hasSpread = false;
  readonly attributes = [];
  readonly repetition = { count: 1, isInLoop: false };
  readonly content = { isEmpty: false, hasCode: true, varies: false };
  readonly file: SourceFile;
  readonly name: string;
  readonly stableId: string;
  private readonly writer: Writer;

  constructor(file: SourceFile, name: 'html' | 'head', writer: Writer) {
    this.file = file;
    this.name = name;
    this.stableId = name;
    this.writer = writer;
  }

  spellingOf(attribute: string): string {
    return attribute;
  }

  write(edit: TagEdit): Change[] {
    const changes = this.writer(edit);
    if (!changes) throw new Refusal('not-in-source', 'The element was not found in the source');
    return changes;
  }
}

export const titleAddedBy = (edit: TagEdit): string | undefined =>
  edit.kind === 'insert' && edit.added.tag === 'title' ? edit.added.text : undefined;
