import type { NoFix } from '../../../audit/no-fix.js';
import { msg } from '../../../messages/message.js';
import { type CodeLocation, codeLocationAt } from '../../code-frame.js';
import { obstacleOfFile } from '../../file-obstacles.js';
import { Refusal } from '../../refusal.js';
import type { TextEdit } from '../../source-file.js';
import type { Token } from '../cascade/styles.js';
import { coloursIn } from '../compiled/values.js';
import type { AuthoredStyle, DeclarationChange, Direction, Shade } from '../style-adapter.js';
import { type ColourText, isSameColour } from '../written-colour.js';
import { type Entry, keyFor } from './entries.js';

export const keyTextOf = ({ file, key }: Entry): string => file.text.slice(key.start, key.end).replace(/["']/g, '');

/** Whether the value is one string or number in the entry itself. Code may matter in another state of the app. */
export function isPlain({ values: [first, ...others], value }: Entry): boolean {
  const isInPlace =
    first !== undefined && others.length === 0 && first.start - value.start <= 1 && first.start >= value.start;
  return isInPlace && (first.isString || /^[\d.]+$/.test(first.text));
}

export const expressionRefusal = (entry: Entry): Refusal =>
  new Refusal('expression', msg`The value of ${keyTextOf(entry)} is an expression, so it must be mended by hand`);

/** The strings among these entries that have a colour. One in a constant is a variable. */
export function colourTextsIn(entries: readonly Entry[], token: Token): ColourText[] {
  const found = new Map<string, ColourText>();
  for (const entry of entries) {
    const { file, key, value } = entry;
    for (const { start, text } of entry.values.filter(({ isString }) => isString)) {
      const part = coloursIn(text, token.wrapper).find(({ colour }) => isSameColour(colour, token.colour));
      const isVariable = start < value.start || start > value.end;
      const holder = { name: keyTextOf(entry), start: isVariable ? start - 1 : key.start };
      if (part)
        found.set(`${file.facts.id} ${start}`, {
          file,
          start: start + part.start,
          text: part.text,
          holder,
          isVariable,
        });
    }
  }
  return [...found.values()];
}

/** An entry whose value is no colour, or is one that code computes. */
export class EntryStyle implements AuthoredStyle {
  readonly obstacle: NoFix | undefined;
  protected readonly entry: Entry;

  constructor(entry: Entry) {
    this.entry = entry;
    this.obstacle = obstacleOfFile(entry.file);
  }

  async locate(): Promise<CodeLocation> {
    return codeLocationAt(this.entry.file, this.entry.key.start);
  }

  keyOf(): string {
    return `${this.entry.file.facts.id} ${this.entry.key.start}`;
  }

  shadesOf(_token: Token, _direction: Direction): Iterable<Shade> {
    throw expressionRefusal(this.entry);
  }

  edit(change: DeclarationChange): TextEdit[] {
    const { entry } = this;
    const { file, key, value, quote, property } = entry;
    if (!isPlain(entry)) throw expressionRefusal(entry);
    if (change.kind === 'value') return [{ file, ...value, text: quote + change.value + quote, needsBuild: true }];
    const written = file.text.slice(key.start, key.end);
    if (change.kind !== 'property' || written !== property) throw new Refusal();
    return [{ file, ...key, text: quote ? keyFor(change.property) : change.property, needsBuild: true }];
  }
}
