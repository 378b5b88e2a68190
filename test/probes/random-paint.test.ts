import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { checkPage } from '../../dist/playwright.js';
import { test } from '../harness/browser.js';
import { pageOf } from '../harness/markup.js';

const SEED = 4;
const PAGES = Number(process.env.PAINT_PAGES ?? 5);
const PER_PAGE = 24;
const NEEDED = 7;
/** A colour may be rounded at each layer. */
const TOLERANCE = 0.06;

const channel = fc.integer({ min: 0, max: 255 });
const share = fc.integer({ min: 3, max: 9 }).map((tenths) => tenths / 10);
const colour = fc
  .tuple(channel, channel, channel, fc.oneof(fc.constant(1), share))
  .map(([red, green, blue, alpha]) => `rgb(${red} ${green} ${blue} / ${alpha})`);
const filter = fc
  .tuple(fc.constantFrom('brightness', 'contrast', 'grayscale', 'invert', 'saturate', 'sepia', 'opacity'), share)
  .map(([name, amount]) => `${name}(${amount})`);
const picture = (fill) =>
  `url('data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400"><rect width="400" height="400" fill="${fill}"/></svg>`)}')`;
const SHEET = 'position: absolute; inset: 0';

/** Each wraps what is inside it in one more layer. */
const layer = fc.oneof(
  colour.map((each) => ({ style: `background: ${each}` })),
  colour.map((each) => ({ style: `background: linear-gradient(${each}, ${each})` })),
  colour.map((each) => ({ style: `background: ${picture(each)}` })),
  colour.map((each) => ({ style: `box-shadow: inset 0 0 0 99px ${each}` })),
  colour.map((each) => ({ style: `--behind: ${each}`, className: 'pseudo' })),
  colour.map((each) => ({
    style: 'isolation: isolate',
    before: `<i style="${SHEET}; z-index: -1; background: ${each}"></i>`,
  })),
  // A layer that took the pointer would be a shade, and the text would be judged without it.
  colour.map((each) => ({
    after: `<i style="${SHEET}; pointer-events: none; opacity: 0.4; background: ${each}"></i>`,
  })),
  share.map((each) => ({ style: `opacity: ${each}` })),
  filter.map((each) => ({ style: `filter: ${each}` })),
  filter.map((each) => ({ style: `backdrop-filter: ${each}` })),
  fc.constantFrom('multiply', 'screen', 'difference', 'overlay').map((mode) => ({ style: `mix-blend-mode: ${mode}` })),
);

// The block beside the words is painted in the text's colour through the same layers, and has no blended edge to avoid.
const stackOf = ([ink, layers], index) =>
  `<section>${layers.reduce(
    (inner, { style = '', className = '', before = '', after = '' }) =>
      `<div class="${className}" style="${style}">${before}${inner}${after}</div>`,
    `<p id="t${index}" style="color: ${ink}"><b></b>Harbour tours</p>`,
  )}</section>`;

const STYLE = `<style>
  main { display: grid; grid-template-columns: repeat(4, 280px); gap: 30px }
  section { background: #fff; isolation: isolate }
  div { position: relative }
  p { margin: 0; padding: 20px }
  b { display: inline-block; width: 12px; height: 12px; margin-right: 20px; background: currentcolor }
  .pseudo { isolation: isolate }
  .pseudo::before { content: ""; ${SHEET}; z-index: -1; background: var(--behind) }
</style>`;

function luminanceAt({ data, width }, x, y) {
  const [red, green, blue] = [...data.subarray((Math.round(y) * width + Math.round(x)) * 4).subarray(0, 3)].map(
    (value) => (value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4),
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test('under random colours, opacities, filters and layers, the reported ratio is that of a screenshot', async ({
  browser,
}) => {
  const page = await browser.newPage();
  const stacks = fc.tuple(colour, fc.array(layer, { minLength: 1, maxLength: 5 }));
  const seen = { reported: 0, passed: 0 };
  const wrong = [];
  for (const sample of fc.sample(fc.array(stacks, { minLength: PER_PAGE, maxLength: PER_PAGE }), {
    seed: SEED,
    numRuns: PAGES,
    unbiased: true,
  })) {
    const markups = sample.map(stackOf);
    await page.setContent(pageOf(markups.join(''), STYLE));
    const blocks = await page
      .locator('b')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
    const screenshot = PNG.sync.read(await page.screenshot());
    const { findings, untested } = await checkPage(page, { rules: ['text-contrast-enhanced'], timeout: 60_000 });
    expect(untested).toEqual([]);
    for (const [index, { x, y }] of blocks.entries()) {
      const [one, other] = [x + 6, x + 22].map((at) => luminanceAt(screenshot, at, y + 6) + 0.05);
      const painted = Math.max(one / other, other / one);
      const message = findings.find(({ selector }) => selector === `#t${index}`)?.message;
      const reported = Number(/([\d.]+):1 \(/.exec(message)?.[1]);
      seen[message ? 'reported' : 'passed']++;
      // Text that can't be seen at all is not text that is hard to read.
      const agrees = message ? Math.abs(reported / painted - 1) < TOLERANCE : painted > NEEDED * (1 - TOLERANCE);
      if (!agrees && painted > 1.05) wrong.push({ painted, message, markup: markups[index] });
    }
  }
  await page.close();
  expect(wrong).toEqual([]);
  expect(seen.reported).toBeGreaterThan(PAGES * 10);
  expect(seen.passed).toBeGreaterThan(0);
}, 600_000);
