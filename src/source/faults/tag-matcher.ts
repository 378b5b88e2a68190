import { reword, worded } from '../../messages/fields.js';
import { type Message, msg } from '../../messages/message.js';
import { shorten } from '../../page/strings.js';
import type { SourceFault } from '../../page/topics/source.js';
import {
  headingTags,
  headTags,
  integrationTags,
  optionalEndTags,
  paragraphEnders,
  tableFrameTags,
  tablePartParents,
  transparentTags,
  voidTags,
} from '../tag-kinds.js';
import { type OpenTag, OpenTags, type Place, type Tag } from './open-tags.js';

const start = ({ name }: Tag): string => `<${shorten(name, 40)}>`;
const end = ({ name }: Tag): string => `</${shorten(name, 40)}>`;
const at = ({ line, column }: Place): Message => msg`at line ${line}, column ${column}`;

/**
 * Pairs start and end tags as HTML §13.2.6 does. parse5's tree builder repairs most such faults without a word, and
 * what it builds does not tell a tag that may be omitted from one that may not.
 */
export class TagMatcher {
  readonly faults: SourceFault[] = [];
  private readonly open = new OpenTags();
  /** For each element that was ended early, what to make of its own end tag, should that still come. */
  private readonly endedEarly = new Map<string, ((endTag: Tag) => void)[]>();
  /** The tags of `html`, `head` and `body` so far, which may each be omitted, but not repeated. */
  private readonly outline = new Set<string>();
  /** The first thing that can only be in the body. */
  private firstContent: { label: string; place: Tag; isBlamed?: boolean } | undefined;
  private bodyEnd: Tag | undefined;

  get isInForeignElement(): boolean {
    return this.open.top?.isForeign ?? false;
  }

  /** Whether a start tag here makes an SVG or MathML element. */
  get expectsForeign(): boolean {
    return this.isInForeignElement && !integrationTags.has(this.open.top?.name ?? '');
  }

  get isInTemplate(): boolean {
    return this.open.nearest('template') >= 0;
  }

  /** For a tag that only HTML has. */
  leaveForeign(tag: Tag): void {
    while (this.expectsForeign) this.endAbove(this.open.depth - 1, tag, true);
  }

  startTag(tag: Tag, isSelfClosing: boolean, isHiddenInput: boolean): void {
    const { name } = tag;
    const isForeign = this.expectsForeign || name === 'svg' || name === 'math';
    if (/^(html|head|body)$/.test(name)) {
      this.outlineTag(tag, start(tag));
      return;
    }
    this.noteContent(tag, start(tag), !headTags.has(name));
    const opened: OpenTag = { ...tag, isForeign };
    if (!this.expectsForeign) {
      this.endWhatItEnds(tag);
      opened.isBlamed = !isHiddenInput && this.blameIfMisplaced(tag);
    }
    if (isForeign ? isSelfClosing : voidTags.has(name)) return;
    if (isSelfClosing) {
      const message = msg`the slash does not end this ${start(tag)}, as only tags such as <br> can end themselves. Write ${start(tag) + end(tag)}.`;
      this.blame(tag, 'self-closing', message);
      this.expectEnd(tag, () => {});
    } else this.open.push(opened);
  }

  endTag(tag: Tag): void {
    const { open } = this;
    const { name } = tag;
    if (/^(html|head|body)$/.test(name)) {
      this.outlineTag(tag, end(tag));
      return;
    }
    const depth = this.depthEndedBy(name);
    const heading = headingTags.has(name) ? open.at(open.inScope(...headingTags)) : undefined;
    const late = depth < 0 ? this.endedEarly.get(name)?.pop() : undefined;
    if (depth >= 0) {
      this.endAbove(depth, tag, false);
      open.pop();
    } else if (late) late(tag);
    else if (heading) {
      this.blame(heading, 'mismatched', msg`this ${start(heading)} ends with ${end(tag)}. Make the two tags the same.`);
      this.endTag({ ...tag, name: heading.name });
    } else this.blameStray(tag);
  }

  text(place: Place): void {
    this.noteContent({ ...place, name: '#text' }, 'text', true);
  }

  finish(): SourceFault[] {
    this.endAbove(-1, undefined, false);
    return this.faults;
  }

  private depthEndedBy(name: string): number {
    const { open } = this;
    if (name === 'template') return open.nearest(name);
    if (name === 'table' || tablePartParents.has(name)) {
      return open.nearest(name) >= open.nearest('table', 'template') ? open.nearest(name) : -1;
    }
    const bound = name === 'li' ? open.nearest('ol', 'ul') : name === 'p' ? open.nearest('button') : -1;
    return open.inScope(name) > bound ? open.inScope(name) : -1;
  }

  private endWhatItEnds(tag: Tag): void {
    const { open } = this;
    const { name } = tag;
    const endFrom = (depth: number): void => {
      if (depth >= 0) this.endAbove(depth - 1, tag, true);
    };
    if (name === 'li') endFrom(open.item('li'));
    if (name === 'dd' || name === 'dt') endFrom(open.item('dd', 'dt'));
    if (paragraphEnders.has(name) && open.nearest('select') < open.nearest('p')) endFrom(this.depthEndedBy('p'));
    if (headingTags.has(name) && headingTags.has(open.top?.name ?? '')) endFrom(open.depth);
    if (name === 'a' || name === 'button') endFrom(open.inScope(name));
    if (name === 'option' && open.top?.name === name) endFrom(open.depth);

    const parents = tablePartParents.get(name);
    if (!parents || open.nearest('table', 'template') < 0) return;
    this.endAbove(open.nearest('table', 'template', ...parents), tag, true);
    const implied = name === 'col' ? 'colgroup' : parents.length > 0 && 'tbody';
    if (implied && open.top?.name === 'table')
      open.push({ ...tag, name: implied, element: undefined, isForeign: false });
  }

  private blameIfMisplaced(tag: Tag): boolean {
    const { open } = this;
    const { name } = tag;
    let problem: Message = '';
    if (tablePartParents.has(name)) {
      if (open.nearest('table', 'template') < 0)
        problem = msg`this ${start(tag)} is not in a table, so browsers drop the tag. Put it in one.`;
    } else if (open.top && tableFrameTags.has(open.top.name) && !/^(script|style|template)$/.test(name)) {
      problem = msg`this ${start(tag)} can’t be straight inside a ${start(open.top)}. Put it in a cell, or outside the table.`;
    } else if (name === 'form' && open.nearest('form') > open.nearest('template')) {
      problem = msg`this ${start(tag)} is inside another, so browsers drop the tag. End the first form before it.`;
    }
    if (problem) this.blame(tag, 'misplaced', problem);
    return problem !== '';
  }

  /** Ends each element that lies deeper, because of a tag or else the end of the file. */
  private endAbove(depth: number, cause: Tag | undefined, isStartTag: boolean): void {
    const { open } = this;
    const outermost = open.at(depth + 1) as OpenTag;
    while (open.depth > depth) {
      const tag = open.pop();
      const parent = open.top?.name ?? '';
      const isLastInTransparent = !isStartTag && (transparentTags.has(parent) || parent.includes('-'));
      const isOptional = !tag.isForeign && optionalEndTags.has(tag.name) && !(tag.name === 'p' && isLastInTransparent);
      const limit = cause
        ? msg`the ${(isStartTag ? start : end)(cause)} at line ${cause.line}, column ${cause.column}`
        : 'the end of the page';
      const unclosed =
        isOptional || tag.isBlamed
          ? undefined
          : this.blame(
              tag,
              'unclosed',
              msg`this ${start(tag)} is still open at ${limit}. Add the missing ${end(tag)}.`,
            );
      // An item that the next one ends is in order, and says nothing of an end tag that comes later.
      if (!cause || (isOptional && (tag.name !== 'p' || cause.name === 'p' || !isStartTag))) continue;
      const around = open.top;
      this.expectEnd(tag, (endTag) => {
        if (tag.isBlamed) return;
        // A paragraph that rightly ended is not the one that a `</p>` in another element means.
        if (isOptional && open.top !== around) return this.blameStray(endTag);
        const message = isStartTag
          ? msg`this ${start(tag)} ends at ${limit}, and not at its ${end(tag)} ${at(endTag)}, as ${start(outermost)} can’t hold ${start(cause)}. End it sooner, or use another element.`
          : msg`this ${start(tag)} ends ${at(endTag)}, after ${limit} that it started in. End the inner element first.`;
        const fault = unclosed ?? this.blame(tag, '', '');
        reword(fault, 'message', message);
        fault.key = `misnested ${tag.name}`;
      });
    }
  }

  private expectEnd({ name }: Tag, onEnd: (endTag: Tag) => void): void {
    const waiting = this.endedEarly.get(name);
    if (waiting) waiting.push(onEnd);
    else this.endedEarly.set(name, [onEnd]);
  }

  private noteContent(place: Tag, label: string, startsBody: boolean): void {
    if (this.bodyEnd) {
      this.blame(place, 'after-body', msg`${label} comes after ${end(this.bodyEnd)}. Move it into the body.`);
      this.bodyEnd = undefined;
    }
    if (startsBody && this.open.depth < 0) this.firstContent ??= { label, place };
  }

  private outlineTag(tag: Tag, label: string): void {
    const { outline, firstContent } = this;
    const endsBody = label === '</body>' || label === '</html>';
    if (outline.has(label)) this.blame(tag, 'repeated', msg`there is a second ${label}. Remove it.`);
    else if (endsBody) {
      this.endAbove(-1, tag, false);
      this.bodyEnd = tag;
    } else if (firstContent && !firstContent.isBlamed && !outline.has('<body>')) {
      firstContent.isBlamed = true;
      const message = msg`${firstContent.label} can only be in the body, but comes before the ${label} ${at(tag)}. Move it into the body.`;
      if (firstContent.place.name !== 'frameset') this.blame(firstContent.place, 'before-body', message);
    } else if (outline.has('<body>'))
      this.blame(tag, 'late', msg`${label} comes after ${'<body>'}. Move it before that.`);
    outline.add(label);
  }

  private blameStray(tag: Tag): void {
    const reason = voidTags.has(tag.name) ? msg`${start(tag)} takes no end tag` : msg`no ${start(tag)} is open here`;
    this.blame(tag, 'stray', msg`there is a stray ${end(tag)}: ${reason}. Remove it.`);
  }

  private blame({ name, line, column, element }: Tag, problem: string, message: Message): SourceFault {
    const fault: SourceFault = {
      kind: 'tags',
      line,
      column,
      ...worded('message', message),
      key: `${problem} ${name}`,
      element,
    };
    this.faults.push(fault);
    return fault;
  }
}
