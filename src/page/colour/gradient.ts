import { convertOklabToRgb } from 'culori/fn';
import type { Page } from '../page.js';
import { splitValue } from '../strings.js';
import { parseColour, type Rgba } from './colour.js';
import { toOklab, toRgba } from './computed-colour.js';

const SAMPLES_BETWEEN_STOPS = 6;

/** Colours that span those of a computed gradient. Nothing for any other image, or a hue-based interpolation. */
export function gradientColours(page: Page, image: string): Rgba[] | undefined {
  const inner = /^(?:-webkit-)?(?:repeating-)?(?:linear|radial|conic)-gradient\((.*)\)$/.exec(image)?.[1];
  if (!inner) return undefined;
  const stops = splitValue(inner, ',').flatMap(
    (part) => /^(?:rgba?|color|(?:ok)?l(?:ab|ch))\([^)]*\)/.exec(part) ?? [],
  );
  const colours = stops
    .flatMap((stop) => [parseColour(page, stop) ?? []])
    .filter((colour): colour is Rgba => colour.length > 0);
  // CSS Color 4 §12.1: legacy colours mix in sRGB, and the others in Oklab.
  const space =
    /\bin ([a-z\d-]+)/.exec(inner)?.[1] ?? (stops.every((stop) => stop.startsWith('rgb')) ? 'srgb' : 'oklab');
  if (colours.length === 0 || colours.length < stops.length || (space !== 'srgb' && space !== 'oklab'))
    return undefined;

  return colours.flatMap((to, index) => {
    const from = colours[index - 1];
    const samples = [to];
    for (let step = 1; from && step < SAMPLES_BETWEEN_STOPS; step++) {
      samples.push(mix(from, to, step / SAMPLES_BETWEEN_STOPS, space));
    }
    return samples;
  });
}

/** CSS Color 4 §12.3: mixing is done with premultiplied alpha. */
function mix(from: Rgba, to: Rgba, progress: number, space: 'srgb' | 'oklab'): Rgba {
  const alpha = from[3] + (to[3] - from[3]) * progress;
  const weight = alpha && (to[3] * progress) / alpha;
  const between = (start: number, end: number): number => start + (end - start) * weight;
  if (space === 'srgb') return [between(from[0], to[0]), between(from[1], to[1]), between(from[2], to[2]), alpha];
  const [start, end] = [toOklab(from), toOklab(to)];
  const [l, a, b] = [between(start.l, end.l), between(start.a, end.a), between(start.b, end.b)];
  return toRgba(convertOklabToRgb({ l, a, b }), alpha);
}
