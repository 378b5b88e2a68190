import { filledTightly, type Template, type ValueKind } from './template.js';
import type { TemplateIndex } from './template-index.js';

export interface Phrasebook {
  index: TemplateIndex;
  nameLanguage(english: string): string | undefined;
}

/** A word, a quotation with or without `name=` before it, or a tag. */
const WORD = /^(?:[^\s"<]+|[^\s"<]*"[^"]*"|<(?:[^<>"]|"[^"]*")*>)$/;
/** Such as `rgb(118, 118, 118)`, which is one value for all its spaces. */
const CSS_FUNCTION = /^[a-z]+\([^()"]*\)$/;
/** Page text is quoted as it is, with any quotation marks of its own, and is cut to 60 characters. */
const ROUGH_QUOTATION = /^(?:[^\s"<]*".{0,61}"|<[^"]*".{0,61}">)$/s;

/** The characters that may still be read. A text's sentences share it, which keeps the time linear in its length. */
export interface Allowance {
  left: number;
}

/** Such as "{0} or {1}", which says too little to tell a sentence of ours from any other. */
const isConjunction = ({ literals, weight }: Template): boolean => weight <= 6 && !literals[0] && !literals.at(-1);

/** One attempt to read a sentence as a template with values. */
export class SentenceMatch {
  constructor(
    private readonly phrasebook: Phrasebook,
    private readonly allowance: Allowance,
    /** Whether a quotation may hold quotation marks. */
    private readonly isRough: boolean,
  ) {}

  translate(sentence: string): string | undefined {
    return this.clause(sentence, true);
  }

  private clause(text: string, isSentence = false): string | undefined {
    const { index } = this.phrasebook;
    const known = index.exactly(text);
    if (known !== undefined) return known;
    if (this.allowance.left <= 0) return undefined;
    this.allowance.left -= text.length;
    for (const template of index.candidatesFor(text)) {
      if (isSentence && isConjunction(template)) continue;
      const values: string[] = [];
      if (this.readValues(template, text, 0, template.literals[0]?.length ?? 0, values))
        return filledTightly(template.translation, values);
    }
    return undefined;
  }

  /** Reads the values from one on. The literal after a value may occur inside it too, so each place is tried. */
  private readValues(template: Template, text: string, position: number, start: number, values: string[]): boolean {
    const slot = template.values[position];
    if (!slot) return true;
    const literal = template.literals[position + 1] ?? '';
    const isLast = position === template.values.length - 1;
    let end = isLast ? text.length - literal.length : text.indexOf(literal, start + 1);
    while (end > start && end <= text.length && this.allowance.left > 0) {
      this.allowance.left -= end - start;
      const value = this.value(text.slice(start, end), slot.kind);
      if (value !== undefined && this.readValues(template, text, position + 1, end + literal.length, values)) {
        values[slot.index] = value;
        return true;
      }
      end = isLast || end === text.length ? -1 : text.indexOf(literal, end + 1);
    }
    return false;
  }

  private value(text: string, kind: ValueKind): string | undefined {
    if (kind === 'any') return text;
    if (kind === 'list') {
      const items = text.split(', or ').map((item) => this.value(item, 'phrase'));
      return items.includes(undefined) ? undefined : items.join('、');
    }
    const isWord = WORD.test(text) || CSS_FUNCTION.test(text) || (this.isRough && ROUGH_QUOTATION.test(text));
    // What is quoted or is a tag comes from the page, and is never looked up.
    if (isWord && /[">]$/.test(text)) return text;
    const copy = isWord || kind === 'cause' ? text : undefined;
    if (kind === 'word') return copy;
    return (kind === 'language' ? this.phrasebook.nameLanguage(text) : this.clause(text)) ?? copy;
  }
}
