import type { Rgba } from '../../page/colour/rgba.js';

/** What a plan does to one colour. */
export interface ColourChange {
  /** As it was written, and as it was seen on screen. */
  from: Rgba[];
  to: Rgba;
  /** It is in a custom property, from which other colours may be mixed. */
  isVariable: boolean;
}

/** In one channel. Colours outside sRGB are clipped a little differently here and in a browser. */
const TOLERANCE = 6;
const COLOUR = /rgba\(([^()]*)\)/g;

/** Opacity is left aside, as a page may use a colour at any. */
const isNear = (one: readonly number[], other: readonly number[]): boolean =>
  [0, 1, 2].every((channel) => Math.abs((one[channel] as number) - (other[channel] as number)) <= TOLERANCE);

const coloursIn = (value: string): string[] => [...value.matchAll(COLOUR)].map(([, channels = '']) => channels);
const channelsOf = (colour: string): number[] => colour.split(',').map(Number);

function isMeant(old: number[], fresh: number[], changes: readonly ColourChange[]): boolean {
  const writers = changes.filter(({ to }) => isNear(to, fresh));
  // An element that gets a plan's new colour must have had its old one. Any other colour can only be mixed from a variable.
  if (writers.length === 0) return changes.some(({ isVariable }) => isVariable);
  return writers.some(({ from }) => from.some((colour) => isNear(colour, old)));
}

/** Whether two computed values differ only in colours that these changes account for. */
export function isRecoloured(before: string, after: string, changes: readonly ColourChange[]): boolean {
  if (before.replace(COLOUR, '') !== after.replace(COLOUR, '')) return false;
  const fresh = coloursIn(after);
  return coloursIn(before).every(
    (old, index) => old === fresh[index] || isMeant(channelsOf(old), channelsOf(fresh[index] ?? ''), changes),
  );
}
