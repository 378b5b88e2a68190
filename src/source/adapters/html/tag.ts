import { escapeMarkup } from '../../escaping.js';
import type { Change, SourceFile } from '../../source-file.js';
import type { TagAttribute, TagContent, TagEdit } from '../source-tag.js';
import { valueSpanIn } from '../tree/spans.js';
import { type HtmlLikeTag, writeHtmlEdit } from './edits.js';
import type { SourceElement } from './markup.js';

/** A tag of HTML or XML. It has no code, and stands for one element. */
export class HtmlTag implements HtmlLikeTag {
  readonly syntax = 'HTML';
  readonly isComponent = false;
  readonly isIndirect = false;
  readonly hasSpread = false;
  readonly repetition = undefined;
  readonly file: SourceFile;
  readonly element: SourceElement;
  readonly isXml: boolean;

  constructor(file: SourceFile, element: SourceElement, isXml: boolean) {
    this.file = file;
    this.element = element;
    this.isXml = isXml;
  }

  get name(): string {
    return this.element.tag;
  }

  get start(): number | undefined {
    return this.element.startTag?.start;
  }

  get stableId(): string {
    const { tag, startTag, span } = this.element;
    // A fix may give one of these the tag that it lacked.
    if (/^(html|head|body)$/.test(tag)) return tag;
    // An implied element starts where its first child does.
    return (startTag ? '' : tag) + this.file.stableIdAt(span.start);
  }

  get attributes(): TagAttribute[] {
    return Object.entries(this.element.attributes).map(([name, span]) => ({
      name,
      valueSpan: valueSpanIn(this.file.text, span),
      isExpression: false,
      varies: false,
      isBeforeSpread: false,
    }));
  }

  get content(): TagContent {
    const { startTag, endTag, span } = this.element;
    return { isEmpty: (startTag?.end ?? span.start) >= (endTag?.start ?? span.end), hasCode: false, varies: false };
  }

  get voidTagEnd(): string {
    return this.isXml ? '/>' : '>';
  }

  escape(text: string, quote?: string): string {
    return escapeMarkup(text, this.file, quote);
  }

  spellingOf(attribute: string): string {
    return attribute;
  }

  write(edit: TagEdit): Change[] {
    return writeHtmlEdit(this, edit);
  }
}
