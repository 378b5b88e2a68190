import type { Change, SourceFile, Span } from '../../source-file.js';
import type { Repetition, SourceTag, TagAttribute, TagContent, TagEdit } from '../source-tag.js';
import { isConstant } from './code.js';
import type { Origin } from './matcher.js';
import type { Template } from './template.js';
import type { EndToken, StartToken } from './tokens.js';

/** What the page tells of the element that a tag has rendered. */
export interface Rendering {
  file: SourceFile;
  stableId: string;
  /** Counts the elements on the page that the tag has made. That takes time, and only an edit needs it. */
  count(): number;
}

/** What the tags of templates and the constructs of Markdown have in common. */
export abstract class RenderedTag implements SourceTag {
  abstract readonly syntax: string;
  abstract readonly hasSpread: boolean;
  readonly isComponent = false;
  readonly isIndirect = false;
  readonly file: SourceFile;
  readonly name: string;
  readonly start: number;
  readonly stableId: string;
  readonly repetition: Repetition;
  protected readonly template: Template;
  protected readonly token: StartToken;
  protected readonly endToken: EndToken | undefined;

  constructor({ template, token }: Origin, { file, stableId, count }: Rendering) {
    this.template = template;
    this.token = template.startAt(token);
    this.endToken = template.tokens[template.endOf(token) ?? -1] as EndToken | undefined;
    this.file = file;
    this.name = this.token.name;
    this.start = this.token.start;
    this.stableId = stableId;
    this.repetition = {
      isInLoop: template.isInLoop(token),
      get count() {
        return count();
      },
    };
  }

  get attributes(): TagAttribute[] {
    return this.token.attributes.map(({ name, valueSpan, codes, isConditional }) => ({
      name,
      valueSpan: codes.length === 0 ? valueSpan : undefined,
      isExpression: codes.length > 0 || isConditional,
      varies: !codes.every(isConstant),
      isBeforeSpread: false,
    }));
  }

  get content(): TagContent {
    const { start, end } = this.contentSpan;
    const codes = this.template.codes.filter((code) => code.start >= start && code.end <= end);
    const varies = codes.some(
      (code) => code.kind !== 'silent' && !isConstant(this.file.text.slice(code.start, code.end)),
    );
    // A field's options or value are not what its name stands for.
    const isField = this.name === 'select' || this.name === 'textarea';
    return { isEmpty: start >= end, hasCode: codes.length > 0, varies: varies && !isField };
  }

  spellingOf(attribute: string): string {
    return attribute;
  }

  write(edit: TagEdit): Change[] {
    return this.changesFor(edit).map((change) => ({ ...change, needsBuild: true }));
  }

  protected abstract get contentSpan(): Span;
  protected abstract changesFor(edit: TagEdit): Change[];
}
