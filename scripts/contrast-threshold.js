// Finds the OKLCH lightness above which black text beats white, by the worst contrast over every sRGB colour.
import { oklab } from 'culori';

const STEPS = 1000;
const linear = Array.from({ length: 256 }, (_, channel) =>
  channel / 255 <= 0.04045 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
);
const darkest = new Array(STEPS + 1).fill(1);
const lightest = new Array(STEPS + 1).fill(0);
for (let colour = 0; colour < 2 ** 24; colour++) {
  const [red, green, blue] = [colour >> 16, (colour >> 8) & 255, colour & 255];
  const step = Math.floor(oklab({ mode: 'rgb', r: red / 255, g: green / 255, b: blue / 255 }).l * STEPS);
  const luminance = 0.2126 * linear[red] + 0.7152 * linear[green] + 0.0722 * linear[blue];
  darkest[step] = Math.min(darkest[step], luminance);
  lightest[step] = Math.max(lightest[step], luminance);
}

const worstAt = (threshold) =>
  Math.min(
    1.05 / (Math.max(...lightest.slice(0, threshold)) + 0.05),
    (Math.min(...darkest.slice(threshold)) + 0.05) / 0.05,
  );
const best = [...darkest.keys()].slice(1).reduce((one, other) => (worstAt(other) > worstAt(one) ? other : one));
for (const threshold of [623, best]) console.log(`${threshold / 10}%: at worst ${worstAt(threshold).toFixed(3)}:1`);
