import type { Oklab, Rgb } from 'culori';
import {
  convertA98ToXyz65,
  convertLabToRgb,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertProphotoToXyz50,
  convertRec2020ToXyz65,
  convertRgbToOklab,
  convertXyz50ToRgb,
  convertXyz65ToRgb,
} from 'culori/fn';
import type { Rgba } from './rgba.js';

// A computed colour has one fixed form, so pages are spared Culori's parser, which is four times as large as its maths.

type Channels = Pick<Rgb, 'r' | 'g' | 'b'>;

/** The spaces that a computed value can be in: `hsl()`, `hwb()`, names and hex all compute to `rgb()`. */
const spaces: Record<string, (first: number, second: number, third: number) => Channels> = {
  srgb: (r, g, b) => ({ r, g, b }),
  'srgb-linear': (r, g, b) => convertLrgbToRgb({ r, g, b }),
  'display-p3': (r, g, b) => convertXyz65ToRgb(convertP3ToXyz65({ r, g, b })),
  'display-p3-linear': (r, g, b) => convertXyz65ToRgb(convertP3ToXyz65(convertLrgbToRgb({ r, g, b }))),
  'a98-rgb': (r, g, b) => convertXyz65ToRgb(convertA98ToXyz65({ r, g, b })),
  'prophoto-rgb': (r, g, b) => convertXyz50ToRgb(convertProphotoToXyz50({ r, g, b })),
  rec2020: (r, g, b) => convertXyz65ToRgb(convertRec2020ToXyz65({ r, g, b })),
  'xyz-d50': (x, y, z) => convertXyz50ToRgb({ x, y, z }),
  'xyz-d65': (x, y, z) => convertXyz65ToRgb({ x, y, z }),
  lab: (l, a, b) => convertLabToRgb({ l, a, b }),
  lch: (l, c, h) => convertLabToRgb(convertLchToLab({ l, c, h })),
  oklab: (l, a, b) => convertOklabToRgb({ l, a, b }),
  oklch: (l, c, h) => convertOklabToRgb(convertLchToLab({ l, c, h })),
};

/** Colours outside sRGB are clipped, as a browser clips them on an ordinary screen. */
export function toRgba({ r, g, b }: Channels, alpha = 1): Rgba {
  const channel = (value: number): number => Math.min(Math.max(value || 0, 0), 1) * 255;
  return [channel(r), channel(g), channel(b), alpha];
}

export const toOklab = ([r, g, b]: Rgba): Oklab => convertRgbToOklab({ r: r / 255, g: g / 255, b: b / 255 });

/** Null for what is no colour, such as `auto` or `url(#paint)`. */
export function fromComputed(value: string): Rgba | null {
  const [space = '', ...parts] = /^(?:color\()?(.*)\)$/.exec(value)?.[1]?.split(/[(,/ ]+/) ?? [];
  // CSS Color 4 §4.4: a missing component is zero, alpha too.
  const [first = 0, second = 0, third = Number.NaN, alpha = 1] = parts.map((part) =>
    part === 'none' ? 0 : Number(part),
  );
  if (Number.isNaN(first + second + third + alpha)) return null;
  if (space === 'rgb' || space === 'rgba') return [first, second, third, alpha];
  const channels = spaces[space]?.(first, second, third);
  return channels ? toRgba(channels, alpha) : null;
}
