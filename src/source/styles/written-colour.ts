import type { NoFix } from '../../audit/no-fix.js';
import { type Rgba, toHex } from '../../page/colour/colour.js';
import { type CodeLocation, codeLocationAt } from '../code-frame.js';
import { obstacleOfFile } from '../file-obstacles.js';
import { Refusal } from '../refusal.js';
import type { TextEdit } from '../source-file.js';
import { colourOf, faded } from './cascade/colour-tokens.js';
import type { Token } from './cascade/styles.js';
import { shadesOf } from './css/shades.js';
import type { AuthoredStyle, DeclarationChange, Direction, FilePlace, Shade } from './style-adapter.js';

/** Compilers round a colour, and convert it to other spaces. In one channel. */
const TOLERANCE = 2.5;

/** Opacity is left aside. */
export const isSameHue = (one: Rgba, other: Rgba): boolean =>
  [0, 1, 2].every((channel) => Math.abs((one[channel] as number) - (other[channel] as number)) <= TOLERANCE);

export const isSameColour = (one: Rgba, other: Rgba): boolean =>
  isSameHue(one, other) && Math.abs(one[3] - other[3]) < 0.011;

/** The text of a colour in any kind of file. */
export interface ColourText extends FilePlace {
  text: string;
  /** The property, the variable or the key that has it, and the offset of that. */
  holder: { name: string; start: number };
  isVariable?: boolean;
  /** The text is code that computes the colour, and an edit replaces it with a plain one. */
  isExpression?: boolean;
}

/** A colour that reaches the browser through a compiler, and is edited where it is written. */
export class WrittenColour implements AuthoredStyle {
  readonly obstacle: NoFix | undefined;
  readonly spelling: { text: string; holder: string };
  readonly isVariable: boolean | undefined;
  readonly needsReview: boolean | undefined;
  readonly place: ColourText;

  constructor(place: ColourText) {
    this.place = place;
    this.obstacle = obstacleOfFile(place.file);
    this.spelling = { text: place.text, holder: place.holder.name };
    this.isVariable = place.isVariable;
    this.needsReview = place.isExpression;
  }

  async locate(): Promise<CodeLocation> {
    return codeLocationAt(this.place.file, this.place.holder.start);
  }

  keyOf(): string {
    const { file, start } = this.place;
    return `${file.facts.id} ${file.stableIdAt(start).replace(/(\+0)+$/, '')}`;
  }

  shadesOf(token: Token, direction: Direction): Iterable<Shade> {
    const { text, isExpression } = this.place;
    if (isExpression || this.obstacle) return shadesOf(this.obstacle ? token : asHex(token), direction);
    const whole = colourOf(text);
    if (!whole) return shadesOf({ ...token, text }, direction);
    // The colour may be made translucent where it is used.
    const fade = whole[3] > 0 ? Math.min(token.colour[3] / whole[3], 1) : 1;
    return shadesOf({ text, fade, colour: faded(whole, fade) }, direction);
  }

  edit(change: DeclarationChange): TextEdit[] {
    if (change.kind !== 'colour') throw new Refusal();
    const { file, start, text } = this.place;
    return [{ file, start, end: start + text.length, text: change.text, needsBuild: true }];
  }
}

/** Sass writes the colours that it computes with ten decimal places. */
const asHex = ({ colour }: Token): Shade => ({ text: toHex(colour), colour });
