import { type Code, codeIn } from './code.js';
import { MarkdownReader } from './markdown-reader.js';
import { MarkupReader } from './markup-reader.js';
import type { CodeToken, LiteralToken, StartToken, TemplateToken } from './tokens.js';

export type Direction = 1 | -1;

/** What may come next to a token, once the template is rendered. */
export interface Neighbours {
  /** By their indexes: the literal tokens, and whether code may put something before each. */
  tokens: Map<number, boolean>;
  /** Anything may, as at the end of the file or of a block. */
  isOpen: boolean;
}

/** A condition, a loop or a definition, by the indexes of its tokens. */
interface Block {
  kind: CodeToken['code'];
  opening: number;
  elses: number[];
}

/** Where a token lies among the blocks. */
interface Setting {
  /** The index of the code that opens its branch, or -1. */
  branch: number;
  isInLoop: boolean;
}

const OPENING = /^(if|loop|definition)$/;

export const isMarkdown = (name: string): boolean => /\.(md|markdown)$/i.test(name);

/** One file as tokens, with the orders in which its conditions and loops can render them. */
export class Template {
  readonly text: string;
  readonly codes: readonly Code[];
  readonly tokens: readonly TemplateToken[];
  private readonly settings: Setting[] = [];
  /** The ways from token to token that are not just to the next. */
  private readonly jumps = { 1: new Map<number, number[]>(), [-1]: new Map<number, number[]>() };
  /** The tokens whose way to the next is closed: an `else` leads to its block's end. */
  private readonly elses = new Set<number>();
  /** The code beyond which anything may be rendered. */
  private readonly openings = new Set<number>();
  private readonly known = { 1: new Map<number, Neighbours>(), [-1]: new Map<number, Neighbours>() };

  /** The file's name tells the language. */
  constructor(text: string, name: string) {
    this.text = text;
    this.codes = codeIn(text, name);
    const reader = new MarkupReader(text, this.codes);
    if (isMarkdown(name)) new MarkdownReader(reader).read();
    else reader.readMarkup({ start: 0, end: text.length });
    this.tokens = reader.tokens;
    if (!this.readBlocks()) this.forgetBlocks();
  }

  literalAt(index: number): LiteralToken {
    return this.tokens[index] as LiteralToken;
  }

  startAt(index: number): StartToken {
    return this.tokens[index] as StartToken;
  }

  isInLoop(index: number): boolean {
    return (this.settings[index] as Setting).isInLoop;
  }

  /** The index of a start tag's end tag, if the two are always rendered together. */
  endOf(index: number): number | undefined {
    const { name } = this.startAt(index);
    const { branch } = this.settings[index] as Setting;
    let depth = 0;
    for (let at = index; at < this.tokens.length; at++) {
      const token = this.tokens[at] as TemplateToken;
      if (token.kind === 'code' || token.kind === 'word' || token.name !== name) continue;
      depth += token.kind === 'start' ? 1 : -1;
      if (depth === 0) return this.settings[at]?.branch === branch ? at : undefined;
    }
    return undefined;
  }

  neighboursOf(index: number, direction: Direction): Neighbours {
    const known = this.known[direction];
    if (!known.has(index)) known.set(index, this.findNeighbours(index, direction));
    return known.get(index) as Neighbours;
  }

  private stepsFrom(index: number, direction: Direction): number[] {
    const jumps = this.jumps[direction].get(index) ?? [];
    // An `else` is entered from the branch before it, and the branch after it from the opening of the block.
    const isClosed = this.elses.has(direction === 1 ? index : index - 1);
    return isClosed ? jumps : [index + direction, ...jumps];
  }

  private findNeighbours(index: number, direction: Direction): Neighbours {
    const neighbours: Neighbours = { tokens: new Map(), isOpen: false };
    const seen = new Map<number, boolean>();
    const pending = this.stepsFrom(index, direction).map((at) => ({ at, hasGap: false }));
    for (const { at, hasGap } of pending) {
      if (seen.get(at) === true || seen.get(at) === hasGap) continue;
      seen.set(at, hasGap);
      const token = this.tokens[at];
      if (!token || this.openings.has(at)) neighbours.isOpen = true;
      if (!token) continue;
      if (token.kind !== 'code') neighbours.tokens.set(at, hasGap);
      if (token.kind !== 'code' && !token.isOptional) continue;
      const isGap = this.openings.has(at) || (token.kind === 'code' && token.code === 'output');
      for (const next of this.stepsFrom(at, direction)) pending.push({ at: next, hasGap: hasGap || isGap });
    }
    return neighbours;
  }

  private addJump(from: number, to: number): void {
    this.jumps[1].set(from, [...(this.jumps[1].get(from) ?? []), to]);
    this.jumps[-1].set(to, [...(this.jumps[-1].get(to) ?? []), from]);
  }

  private closeBlock({ kind, opening, elses }: Block, end: number): void {
    this.addJump(opening, end);
    for (const index of elses) {
      this.elses.add(index);
      this.addJump(opening, index + 1);
      this.addJump(index, end);
    }
    if (kind === 'loop') this.addJump(elses[0] ?? end, opening + 1);
    if (kind === 'definition') this.openings.add(opening).add(end);
  }

  /** False if the openings and the ends do not pair up. */
  private readBlocks(): boolean {
    const open: Block[] = [];
    for (const [index, token] of this.tokens.entries()) {
      const block = open.at(-1);
      const branch = block?.elses.at(-1) ?? block?.opening ?? -1;
      this.settings.push({ branch, isInLoop: open.some(({ kind }) => kind === 'loop') });
      if (token.kind !== 'code') continue;
      if (token.code === 'unknown') this.openings.add(index);
      else if (OPENING.test(token.code)) open.push({ kind: token.code, opening: index, elses: [] });
      else if (token.code === 'else' || token.code === 'end') {
        if (!block) return false;
        if (token.code === 'else') block.elses.push(index);
        else this.closeBlock(open.pop() as Block, index);
      }
    }
    return open.length === 0;
  }

  /** Then any code that may open or close a block can lead anywhere. */
  private forgetBlocks(): void {
    for (const each of [this.jumps[1], this.jumps[-1], this.elses]) each.clear();
    const setting: Setting = { branch: -1, isInLoop: false };
    for (const [index, token] of this.tokens.entries()) {
      this.settings[index] = { ...setting };
      if (token.kind !== 'code' || token.code === 'output' || token.code === 'silent') continue;
      this.openings.add(index);
      setting.branch = index;
      setting.isInLoop ||= token.code === 'loop';
    }
  }
}
