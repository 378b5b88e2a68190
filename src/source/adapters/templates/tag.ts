import { escapeMarkup } from '../../escaping.js';
import { Refusal } from '../../refusal.js';
import type { Change, Span } from '../../source-file.js';
import { type HtmlLikeTag, writeHtmlEdit } from '../html/edits.js';
import type { SourceElement } from '../html/markup.js';
import type { TagEdit } from '../source-tag.js';
import { RenderedTag } from './rendered-tag.js';

/** The paths of templates that many pages share. */
const SHARED = /layout|include|partial|_default|\bbase|\bhead/i;

/** A tag of HTML in a template or in Markdown. */
export class TemplateTag extends RenderedTag implements HtmlLikeTag {
  readonly syntax = 'template';
  readonly isXml = false;

  get hasSpread(): boolean {
    return this.token.takesMore;
  }

  get voidTagEnd(): string {
    return /<(?:img|input|meta|link|br)\b[^<]*?(\s?\/>)/.exec(this.file.text)?.[1] ?? '>';
  }

  get element(): SourceElement {
    const { name, start, end, attributes } = this.token;
    const { endToken } = this;
    // A tag that closes itself has an end token with no text.
    const endTag = endToken && endToken.end > endToken.start ? endToken : undefined;
    const lasting = attributes.filter(({ isConditional }) => !isConditional).toReversed();
    return {
      tag: name,
      startTag: { start, end },
      endTag,
      attributes: Object.fromEntries(lasting.map((attribute) => [attribute.name, attribute])),
      span: { start, end: endTag?.end ?? end },
      lastChild: endTag && this.lastLineIn({ start: end, end: endTag.start }),
    };
  }

  escape(text: string, quote?: string): string {
    const escaped = escapeMarkup(text, this.file, quote);
    return this.file.facts.id.endsWith('.blade.php')
      ? escaped.replace(/@|\{(?=!!)/g, (sign) => `&#${sign.charCodeAt(0)};`)
      : escaped;
  }

  protected get contentSpan(): Span {
    return { start: this.token.end, end: this.endToken?.start ?? this.token.end };
  }

  protected changesFor(edit: TagEdit): Change[] {
    const isForOnePage =
      edit.kind === 'insert' ? /^(title|h1)$/.test(edit.added.tag) : edit.kind === 'text' && this.name === 'title';
    if (isForOnePage && SHARED.test(this.file.facts.patchName))
      throw new Refusal('repeated', 'Many pages may share this template, and each needs a title of its own');
    if (edit.kind === 'doctype') return this.doctypeChanges();
    return writeHtmlEdit(this, edit);
  }

  /** Front matter and code may come before the document. */
  private doctypeChanges(): Change[] {
    const { file, start } = this;
    return [{ start, end: start, text: `<!DOCTYPE html>${file.separatorAt(start) ?? ''}` }];
  }

  /** What follows the last line is outside every condition, which the last child element need not be. */
  private lastLineIn({ start, end }: Span): Span | undefined {
    const content = this.file.text.slice(start, end).trimEnd();
    const line = content.slice(content.lastIndexOf('\n') + 1).trimStart();
    return line === '' ? undefined : { start: start + content.length - line.length, end: start + content.length };
  }
}
