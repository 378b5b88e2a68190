import { luminance, over, type Rgba } from '../../page/colour/colour.js';
import type { Direction, Shade } from './style-adapter.js';

/** The colours that a project has names for. */
export type NamedColours = ReadonlyMap<string, Shade>;

const WHITE: Rgba = [255, 255, 255, 1];
const BLACK: Rgba = [0, 0, 0, 1];

/** Of the shades that are darker or lighter than a colour, the nearest comes first. */
export function shadesBeyond(colour: Rgba, shades: readonly Shade[], direction: Direction): Shade[] {
  // A translucent black is darker the more opaque it is, and a translucent white is lighter.
  const depthOf = (each: Rgba): number =>
    direction === 'darker' ? -luminance(over(each, WHITE)) : luminance(over(each, BLACK));
  return shades
    .filter((shade) => depthOf(shade.colour) > depthOf(colour))
    .sort((one, other) => depthOf(one.colour) - depthOf(other.colour));
}
