import { toHex } from '../../../page/colour/colour.js';
import { type ColourToken, colourOf, faded } from '../cascade/colour-tokens.js';
import type { Direction, Shade } from '../style-adapter.js';

// The lighter and darker values of a colour, of the same hue and in the notation that its author used.

export type Written = Pick<ColourToken, 'text' | 'wrapper' | 'fade' | 'colour'>;

const STEPS = 1024;
const NUMBER = /(?<![\w-])[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(%|[a-z]+)?|\bnone\b/gi;

/** Each channel's value at black and at white, as a share of `full`. A channel with neither is a hue, and stays. */
type Channel = { ends: [dark: number, light: number]; full: number; digits: number } | undefined;

const rising = (full: number, digits: number): Channel => ({ ends: [0, 1], full, digits });
const fading = (digits: number): Channel => ({ ends: [0, 0], full: 1, digits });
const CHANNELS: Record<string, Channel[]> = {
  rgb: [rising(255, 0), rising(255, 0), rising(255, 0)],
  hsl: [undefined, undefined, rising(100, 1)],
  hwb: [undefined, rising(100, 1), { ends: [1, 0], full: 100, digits: 1 }],
  lab: [rising(100, 1), fading(1), fading(1)],
  lch: [rising(100, 1), fading(1), undefined],
  oklab: [rising(1, 3), fading(3), fading(3)],
  oklch: [rising(1, 3), fading(3), undefined],
  color: [rising(1, 3), rising(1, 3), rising(1, 3)],
};

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

function numberLike(given: string, value: number, digits: number): string {
  const text = String(Number(value.toFixed(digits)));
  return /^\./.test(given) ? text.replace(/^0\./, '.') : text;
}

function inFunction(text: string, name: string, end: 0 | 1, share: number, alpha: number | undefined): string {
  const channels = CHANNELS[name.toLowerCase().replace(/a$/, '')] ?? [];
  let index = 0;
  return text.replace(NUMBER, (given, unit = '') => {
    const channel = channels[index++];
    const isShare = unit === '%';
    if (index === 4 && alpha !== undefined)
      return numberLike(given, isShare ? alpha * 100 : alpha, isShare ? 0 : 2) + unit;
    if (!channel || share === 0) return given;
    const value = mix(Number.parseFloat(given) || 0, channel.ends[end] * (isShare ? 100 : channel.full), share);
    return numberLike(given, value, isShare ? 1 : channel.digits) + unit;
  });
}

/** A name has no shades, so it becomes a hexadecimal colour. */
function inHex({ text, colour }: Written, end: 0 | 1, share: number, alpha: number): string {
  const [red = 0, green = 0, blue = 0] = colour.map((channel) => mix(channel, end * 255, share));
  const short = toHex([red, green, blue, 1]);
  const long = short.length === 4 ? short.replace(/\w/g, '$&$&') : short;
  const hex =
    alpha < 1
      ? long +
        Math.round(alpha * 255)
          .toString(16)
          .padStart(2, '0')
      : /^#\w{6}/.test(text)
        ? long
        : short;
  return /^#.*[A-F]/.test(text) ? hex.toUpperCase() : hex;
}

/** From the nearest on. A translucent colour is first made more opaque, where its opacity is written with it. */
export function* shadesOf(written: Written, direction: Direction): Generator<Shade> {
  const { text, wrapper, fade } = written;
  const colour = faded(written.colour, 1 / (fade || 1));
  const name = wrapper?.name ?? /^(\w+)\(/.exec(text)?.[1];
  const end = direction === 'darker' ? 0 : 1;
  const canThicken = !wrapper && colour[3] < 1;
  let last = text;
  function* shade(share: number, alpha: number | undefined): Generator<Shade> {
    const next = name ? inFunction(text, name, end, share, alpha) : inHex({ text, colour }, end, share, alpha ?? 1);
    const parsed = next === last ? undefined : colourOf(next, wrapper);
    last = next;
    if (parsed) yield { text: next, colour: faded(parsed, fade) };
  }
  for (let percent = Math.floor(colour[3] * 100) + 1; canThicken && percent <= 100; percent++)
    yield* shade(0, percent / 100);
  for (let step = 1; step <= STEPS; step++) yield* shade(step / STEPS, canThicken ? 1 : undefined);
}
