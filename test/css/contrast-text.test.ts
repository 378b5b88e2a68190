import { rgb } from 'culori';
import { expect } from 'vitest';
import { contrastRatio } from '../../src/page/colour/colour.js';
import { fromComputed, toRgba } from '../../src/page/colour/computed-colour.js';
import { built, test } from '../harness/browser.js';

const STEPS = [...'0369cf'];
const backgrounds = STEPS.flatMap((red) => STEPS.flatMap((green) => STEPS.map((blue) => `#${red}${green}${blue}`)));

/** The styles in a browser that lacks some colour functions. */
async function stylesWithout(open, ...functions) {
  const sheet = functions.reduce(
    (css, name) => css.replaceAll(`${name}(`, 'unknown('),
    built('css/contrast-text.min.css'),
  );
  const page = await open(
    backgrounds.map((colour) => `<p class="contrast-text" style="--color: ${colour}">Aa</p>`).join(''),
    `<style>${sheet}</style>`,
  );
  return page.$$eval('p', (all) =>
    all
      .map((each) => getComputedStyle(each))
      .map(({ color, outlineColor, textShadow }) => ({ color, outlineColor, textShadow })),
  );
}

const worstOf = (styles) =>
  Math.min(...styles.map(({ color }, index) => contrastRatio(fromComputed(color), toRgba(rgb(backgrounds[index])))));

test('contrast-color() always reaches 4.5:1, where the browser has it', async ({ open }) => {
  const styles = await stylesWithout(open);
  const isSupported = await (await open('')).evaluate(() => CSS.supports('color', 'contrast-color(red)'));
  expect(worstOf(styles)).toBeGreaterThan(isSupported ? 4.5 : 4.05);
});

test('the lightness threshold always reaches 4.05:1, for text and outlines', async ({ open }) => {
  const styles = await stylesWithout(open, 'contrast-color');
  expect(worstOf(styles)).toBeGreaterThan(4.05);
  expect(new Set(styles.map(({ color }) => color)).size).toBe(2);
  expect(
    styles.filter(({ color, outlineColor, textShadow }) => color !== outlineColor || textShadow !== 'none'),
  ).toEqual([]);
});

test('with neither, the text is white with a dark shadow', async ({ open }) => {
  const styles = await stylesWithout(open, 'contrast-color', 'oklch');
  expect(styles.at(-1)).toMatchObject({
    color: 'rgb(255, 255, 255)',
    textShadow: expect.stringContaining('rgb(0, 0, 0)'),
  });
});
