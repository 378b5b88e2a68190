import { type Rgba, toHex } from '../../../page/colour/colour.js';
import { toOklab } from '../../../page/colour/computed-colour.js';
import { colourOf, faded } from '../cascade/colour-tokens.js';
import { shadesOf } from '../css/shades.js';
import { type NamedColours, shadesBeyond } from '../palette.js';
import type { Direction, Shade } from '../style-adapter.js';
import { arbitrary, type ColourUtility, colourNameOf } from './utility.js';

const STEP = /-(\d+|light(er|est)?|dark(er|est)?)$/;
/** With fewer, the numbered colours are a few of the theme's values and no scale to choose from. */
const LEAST_STEPS = 3;
/** In OKLab. Any further from the palette, and a colour is one of its own. */
const MOST_DISTANCE = 0.05;

const familyOf = (name: string): string => name.replace(STEP, '');

const relativesOf = (name: string, colours: NamedColours): [string, Shade][] =>
  [...colours].filter(([other]) => familyOf(other) === familyOf(name));

/** The numbered steps of a colour's family, in order. */
export const scaleOf = (name: string, colours: NamedColours): string[] =>
  relativesOf(name, colours)
    .map(([other]) => other)
    .filter((other) => /-\d+$/.test(other))
    .sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));

export const isOnScale = (name: string, colours: NamedColours): boolean =>
  /-\d+$/.test(name) && colours.has(name) && relativesOf(name, colours).length >= LEAST_STEPS;

/** The colour in `text-[#aaa]` or `text-[color:rgb(0_0_0)]`. */
export function arbitraryColourOf({ colour: word }: ColourUtility): Shade | undefined {
  const text = /^\[(?:color:)?(.*)\]$/.exec(word)?.[1]?.replaceAll('_', ' ');
  const colour = text && colourOf(text);
  return colour ? { text, colour } : undefined;
}

/** Every version of Tailwind has the multiples of ten. */
function* thickenings(utility: ColourUtility, colour: Rgba): Generator<Shade> {
  for (let percent = Math.floor(colour[3] * 10 + 1.05) * 10; percent <= 100; percent += 10) {
    const thicker: Rgba = [colour[0], colour[1], colour[2], percent / 100];
    const name = colourNameOf(utility, utility.colour, percent < 100 ? `/${percent}` : '');
    yield { name, text: `rgb(${colour.slice(0, 3).map(Math.round).join(' ')} / ${percent}%)`, colour: thicker };
  }
}

function relativeShades(utility: ColourUtility, name: string, colours: NamedColours): Shade[] {
  return relativesOf(name, colours).map(([other, shade]) => ({ ...shade, name: colourNameOf(utility, other) }));
}

function* arbitraryShades(utility: ColourUtility, written: Shade, direction: Direction): Generator<Shade> {
  for (const shade of shadesOf(written, direction))
    yield { ...shade, name: colourNameOf(utility, arbitrary(shade.text)) };
}

/** The classes that can take the place of one: itself with more opacity, and then the rest of its scale. */
export function* shadesOfClass(
  utility: ColourUtility,
  seen: Rgba,
  colours: NamedColours,
  direction: Direction,
): Generator<Shade> {
  if (utility.opacity) yield* thickenings(utility, seen);
  const own = arbitraryColourOf(utility);
  const opaque: Rgba = [seen[0], seen[1], seen[2], 1];
  const others = own
    ? arbitraryShades(utility, own, direction)
    : shadesBeyond(opaque, relativeShades(utility, utility.colour, colours), direction);
  // Tailwind 3 may have the opacity in a class of its own, which stays.
  const fade = utility.opacity || own ? 1 : seen[3];
  for (const shade of others)
    if (shade.name !== colourNameOf(utility, utility.colour)) yield { ...shade, colour: faded(shade.colour, fade) };
}

function distance(one: Rgba, other: Rgba): number {
  const [first, second] = [toOklab(one), toOklab(other)];
  // A scale has a colour of about every lightness, so it is the hue that counts.
  return Math.hypot((first.l - second.l) / 2, first.a - second.a, first.b - second.b);
}

/** For a new class: the rest of the colour's family or the scale that is nearest to it, and then any shade. */
export function* shadesForNewClass(
  utility: ColourUtility,
  colour: Rgba,
  colours: NamedColours,
  direction: Direction,
): Generator<Shade> {
  const [nearest] = [...colours]
    .filter(([name, shade]) => distance(shade.colour, colour) < MOST_DISTANCE && isOnScale(name, colours))
    .sort(([, one], [, other]) => distance(one.colour, colour) - distance(other.colour, colour));
  const hasFamily = relativesOf(utility.colour, colours).length > 1;
  const name = hasFamily ? utility.colour : nearest?.[0];
  if (name) yield* shadesBeyond(colour, relativeShades(utility, name, colours), direction);
  yield* arbitraryShades(utility, { text: toHex(colour), colour }, direction);
}
