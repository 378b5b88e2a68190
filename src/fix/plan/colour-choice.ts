import { contrastRatio, luminance, over, type Rgba } from '../../page/colour/colour.js';
import { toOklab } from '../../page/colour/computed-colour.js';
import type { Contrast } from '../../rules/fixes.js';
import type { Direction, Shade } from '../../source/styles/style-adapter.js';

/** One use of a colour, as the letters or as what is behind them. */
export interface ContrastNeed {
  isBackground: boolean;
  contrast: Contrast;
}

/** A colour as it is now, and the values that it could take. */
export interface Palette extends Shade {
  shades(direction: Direction): Iterable<Shade>;
}

export interface Choice extends Shade {
  /** It is so far from the old colour that the design changes. */
  isDrastic: boolean;
}

/** In OKLab lightness, from 0 to 1. A background fills far more of the screen than its text. */
const MOST_MODEST_SHIFT = { text: 0.35, background: 0.16 };
/** Browsers round a blended colour in different ways. */
const MARGIN = 0.02;

function paintedWith(
  colour: Rgba,
  { isBackground, contrast: { foreground, background, opacity = 1 } }: ContrastNeed,
): [text: Rgba, background: Rgba] {
  return isBackground ? [foreground, colour] : [over(colour, background, colour[3] * opacity), background];
}

export const ratioWith = (colour: Rgba, need: ContrastNeed): number => contrastRatio(...paintedWith(colour, need));

const isLightOnDark = (text: Rgba, background: Rgba): boolean => luminance(text) > luminance(background);

/** With `mayFlip`, light text may become dark, and dark text light. */
export function meets(colour: Rgba, need: ContrastNeed, mayFlip = false): boolean {
  const { foreground, background, needed } = need.contrast;
  const keepsSide = isLightOnDark(...paintedWith(colour, need)) === isLightOnDark(foreground, background);
  const isBlended = colour[3] * (need.contrast.opacity ?? 1) < 1;
  return ratioWith(colour, need) >= needed + (isBlended ? MARGIN : 0) && (mayFlip || keepsSide);
}

const lightnessOf = (colour: Rgba): number => toOklab(colour).l;

const distinct = (needs: readonly ContrastNeed[]): { need: ContrastNeed; count: number }[] => {
  const counted = new Map<string, { need: ContrastNeed; count: number }>();
  for (const need of needs) {
    const key = JSON.stringify(need);
    counted.set(key, { need, count: (counted.get(key)?.count ?? 0) + 1 });
  }
  return [...counted.values()];
};

/** The nearest shade that mends the most of the `failing` uses, and with which all the `passing` ones still pass. */
export function chooseShade(
  written: Palette,
  failing: readonly ContrastNeed[],
  passing: readonly ContrastNeed[],
  { mayFlip, fillsBoxes }: { mayFlip: boolean; fillsBoxes: boolean },
): Choice | undefined {
  const [toMend, toKeep] = [distinct(failing), distinct(passing)];
  let best: { shade: Shade; mended: number; shift: number } | undefined;
  for (const direction of ['darker', 'lighter'] as const) {
    for (const shade of written.shades(direction)) {
      const mended = toMend.reduce((sum, { need, count }) => sum + (meets(shade.colour, need, mayFlip) ? count : 0), 0);
      const shift = Math.abs(lightnessOf(shade.colour) - lightnessOf(written.colour));
      const isBetter = mended > (best?.mended ?? 0) || (best && mended === best.mended && shift < best.shift);
      if (isBetter && toKeep.every(({ need }) => ratioWith(shade.colour, need) >= need.contrast.needed))
        best = { shade, mended, shift };
      if (mended === failing.length) break;
    }
  }
  if (!best) return undefined;
  const { shade, shift } = best;
  const isWorsened = toMend.some(({ need }) => ratioWith(shade.colour, need) < ratioWith(written.colour, need));
  const most =
    MOST_MODEST_SHIFT[fillsBoxes || failing.some(({ isBackground }) => isBackground) ? 'background' : 'text'];
  return { ...shade, isDrastic: shift > most || isWorsened };
}
