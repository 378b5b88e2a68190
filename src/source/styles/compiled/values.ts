import valueParser, { type Node } from 'postcss-value-parser';
import type { Rgba } from '../../../page/colour/colour.js';
import { type ColourToken, colourOf } from '../cascade/colour-tokens.js';
import { isSameColour } from '../written-colour.js';

// A compiler respells values: it shortens colours and numbers, and puts the parts of a shorthand in its own order.

/** A part of a value. Its offset is in the value. */
export interface ValuePart {
  start: number;
  text: string;
}

export interface ColourPart extends ValuePart {
  colour: Rgba;
}

/** What only a compiler can work out, or may rewrite beyond recognition. */
const COMPUTED = /[$@]|#\{|\b(theme|v-bind|url|calc|lighten|darken|mix)\(|\w\.[\w-]+\(|(^|\s)--[\w-]+\(/;
const SYNONYMS: Record<string, string> = { bold: '700', normal: '400', none: '0' };

export const isComputed = (value: string): boolean => COMPUTED.test(value);

const textOf = (value: string, { sourceIndex, sourceEndIndex }: Node): string =>
  value.slice(sourceIndex, sourceEndIndex);

/** The words and the functions at the top of a value. */
export const partsOf = (value: string): ValuePart[] =>
  valueParser(value)
    .nodes.filter(({ type }) => type !== 'space' && type !== 'div' && type !== 'comment')
    .map((node) => ({ start: node.sourceIndex, text: textOf(value, node) }));

/** With a `wrapper`, a value may be only the channels of a colour. */
export function coloursIn(value: string, wrapper?: ColourToken['wrapper']): ColourPart[] {
  const ofChannels = wrapper && colourOf(value, wrapper);
  if (ofChannels) return [{ start: 0, text: value, colour: ofChannels }];
  const colours: ColourPart[] = [];
  valueParser(value).walk((node) => {
    const text = textOf(value, node);
    const colour = node.type === 'word' || node.type === 'function' ? colourOf(text) : undefined;
    if (colour) colours.push({ start: node.sourceIndex, text, colour });
    return !colour;
  });
  return colours;
}

function spellingOf(word: string): string {
  const { number, unit } = valueParser.unit(word) || {};
  if (number === undefined) return SYNONYMS[word] ?? word;
  return Number(number) === 0 ? '0' : `${Number(Number(number).toFixed(3))}${unit}`;
}

/** All but the colours. */
function wordsOf(value: string): string {
  const rest = coloursIn(value).reduce((text, colour) => text.replace(colour.text, ' '), value);
  const words = rest
    .replace(/\/\*.*?\*\//gs, ' ')
    .toLowerCase()
    .split(/[\s,/()"']+/);
  return [...new Set(words.filter(Boolean).map(spellingOf))].sort().join(' ');
}

export function isSameValue(served: string, written: string): boolean {
  const [colours, writtenColours] = [coloursIn(served), coloursIn(written)];
  return (
    colours.length === writtenColours.length &&
    colours.every(({ colour }, index) => isSameColour(colour, (writtenColours[index] as ColourPart).colour)) &&
    wordsOf(served) === wordsOf(written)
  );
}
