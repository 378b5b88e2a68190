import { msg } from '../../../messages/message.js';
import { escapeMarkup } from '../../escaping.js';
import { Refusal } from '../../refusal.js';
import { type Change, insertionAt, type Span } from '../../source-file.js';
import type { TagEdit } from '../source-tag.js';
import { RenderedTag } from './rendered-tag.js';

/** An element that Markdown makes. Only what Markdown itself can say is edited. */
export class MarkdownTag extends RenderedTag {
  readonly syntax = 'Markdown';
  readonly hasSpread = false;

  protected get contentSpan(): Span {
    return this.token.markdown?.content ?? this.token;
  }

  protected changesFor(edit: TagEdit): Change[] {
    const change = this.changeFor(edit);
    if (change) return [change];
    throw new Refusal('unsupported-edit', msg`Markdown makes this <${this.name}>, and has no way to write the change`);
  }

  private changeFor(edit: TagEdit): Change | undefined {
    const { name, token } = this;
    const isHeading = token.markdown?.construct.startsWith('ATX');
    switch (edit.kind) {
      case 'attribute':
        if (edit.value === null) return undefined;
        if (name === 'a' && edit.name === 'aria-label') return this.describeLinkedImage(edit.value);
        return name === 'img' && edit.name === 'alt' ? this.contentAs(edit.value) : undefined;
      case 'text':
        return name === 'a' ? this.contentAs(edit.text) : undefined;
      case 'tag': {
        const level = /^h([1-6])$/.exec(edit.name)?.[1];
        return level && isHeading
          ? { start: token.start, end: this.contentSpan.start, text: '#'.repeat(Number(level)) }
          : undefined;
      }
      case 'remove':
        return isHeading ? this.file.removalOf(token.start, token.end) : undefined;
      default:
        return undefined;
    }
  }

  /** A link that holds only an image takes its name from that. */
  private describeLinkedImage(name: string): Change | undefined {
    const { start, end } = this.contentSpan;
    const isBareImage = /^!\[\][([]/.test(this.file.text.slice(start, end));
    return isBareImage ? { ...insertionAt(start + 2, this.escape(name)), claim: `${start + 2} text` } : undefined;
  }

  private escape(text: string): string {
    return escapeMarkup(text, this.file).replace(/[\\[\]*_`|]/g, '\\$&');
  }

  private contentAs(text: string): Change {
    const { start, end } = this.contentSpan;
    if (this.content.hasCode)
      throw new Refusal('expression', 'The change would remove code from this element, so it must be mended by hand');
    return { start, end, text: this.escape(text), claim: `${start} text` };
  }
}
