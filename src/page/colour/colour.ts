import { pageFact } from '../facts.js';
import type { Page } from '../page.js';
import { fromComputed } from './computed-colour.js';
import type { Rgba } from './rgba.js';

export type { Rgba };

export const BLACK: Rgba = [0, 0, 0, 1];
export const WHITE: Rgba = [255, 255, 255, 1];
export const TRANSPARENT: Rgba = [0, 0, 0, 0];

const parsedColours = pageFact(() => new Map<string, Rgba | null>());

/** Reads a computed colour. A page has few distinct ones, so each is parsed once. */
export function parseColour(page: Page, value: string): Rgba | null {
  const parsed = parsedColours(page);
  let colour = parsed.get(value);
  if (colour === undefined) {
    colour = fromComputed(value);
    parsed.set(value, colour);
  }
  return colour;
}

/** Compositing §5.1, source over an opaque backdrop. */
export function over(source: Rgba, backdrop: Rgba, alpha: number = source[3]): Rgba {
  if (alpha === 1 && source[3] === 1) return source;
  if (alpha === 0 && backdrop[3] === 1) return backdrop;
  const rest = 1 - alpha;
  return [
    source[0] * alpha + backdrop[0] * rest,
    source[1] * alpha + backdrop[1] * rest,
    source[2] * alpha + backdrop[2] * rest,
    1,
  ];
}

const linearValues = new Array(256).fill(0).map((_, channel) => {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

const linear = (channel: number): number => linearValues[Math.round(channel)] as number;

/** WCAG's relative luminance. */
export function luminance(colour: Rgba): number {
  return 0.2126 * linear(colour[0]) + 0.7152 * linear(colour[1]) + 0.0722 * linear(colour[2]);
}

export function contrastRatio(first: Rgba, second: Rgba): number {
  const one = luminance(first) + 0.05;
  const other = luminance(second) + 0.05;
  return one > other ? one / other : other / one;
}

/** Rounds down, so that a ratio that fails never reads as one that passes. */
export function formatRatio(ratio: number): string {
  return `${Math.floor(ratio * 100 + 1e-9) / 100}:1`;
}

export function toHex(colour: Rgba): string {
  const digits = colour.slice(0, 3).map((channel) => Math.round(channel).toString(16).padStart(2, '0'));
  return `#${digits.join('').replace(/^(.)\1(.)\2(.)\3$/, '$1$2$3')}`;
}

/** The nearest shade or tint of a colour that reaches a ratio on a background, if there is one. */
export function nearestPassing(colour: Rgba, background: Rgba, needed: number): Rgba | undefined {
  const ends = luminance(colour) > luminance(background) ? [WHITE, BLACK] : [BLACK, WHITE];
  const end = ends.find((each) => contrastRatio(each, background) >= needed);
  if (!end) return undefined;
  let failing = 0;
  let passing = 1;
  for (let step = 0; step < 10; step++) {
    const middle = (failing + passing) / 2;
    if (contrastRatio(over(end, colour, middle), background) >= needed) passing = middle;
    else failing = middle;
  }
  return over(end, colour, passing);
}
