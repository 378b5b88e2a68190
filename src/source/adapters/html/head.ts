import { escapeCss } from '../../escaping.js';
import type { SourceFile, TextEdit } from '../../source-file.js';
import type { DocumentHead } from '../document-head.js';
import { type HtmlLikeTag, slotOf, startTagOf } from './edits.js';

/** All these go to the end of the `<head>`, in this order. */
const RANKS = { styleStart: 1, rule: 2, styleEnd: 3, link: 4 };

export class HtmlHead implements DocumentHead {
  readonly file: SourceFile;
  readonly isXml: boolean;
  private readonly tag: HtmlLikeTag;

  constructor(tag: HtmlLikeTag) {
    this.tag = tag;
    this.file = tag.file;
    this.isXml = tag.isXml;
  }

  linkSheet(href: string): TextEdit {
    const { offset, before } = slotOf(this.tag, 'end');
    const link = startTagOf(this.tag, { tag: 'link', attributes: { rel: 'stylesheet', href } });
    return this.insertion(offset, before + link, RANKS.link);
  }

  /** The two tags are edits of their own, so that the fixes of one page share them. */
  addStyle(css: string): TextEdit[] {
    const { offset, before } = slotOf(this.tag, 'end');
    const margin = before.replace(/^[\r\n]+/, '');
    const indented = `\n${css}`.replaceAll('\n', `\n${margin}  `);
    return [
      this.insertion(offset, `${before}<style>`, RANKS.styleStart),
      this.insertion(offset, escapeCss(indented, this.file, this.isXml), RANKS.rule),
      this.insertion(offset, `${this.file.lineBreak}${margin}</style>`, RANKS.styleEnd),
    ];
  }

  private insertion(offset: number, text: string, rank: number): TextEdit {
    return { file: this.file, start: offset, end: offset, text, rank };
  }
}
