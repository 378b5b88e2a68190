import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { photographFocus } from '../../src/probes/keyboard/focus-pictures.js';
import { measureChange } from '../../src/probes/shared/measure-marks.js';
import { Picture } from '../../src/probes/shared/picture.js';

const SCREEN = { left: 0, top: 0, right: 100, bottom: 100 };
const STOP = { left: 5, top: 5, right: 25, bottom: 15 };

/** A white screen with a grey square in the corner that is furthest from the stop. */
function screenWith(grey, side = 20) {
  const png = new PNG({ width: 100, height: 100 });
  png.data.fill(255);
  for (let y = 100 - side; y < 100; y++) {
    for (let x = 100 - side; x < 100; x++) png.data.fill(grey, (y * 100 + x) * 4, (y * 100 + x) * 4 + 3);
  }
  return new Picture(PNG.sync.write(png), SCREEN);
}

/** What the camera makes of a stop whose styles do not change, if the square has these greys in turn. */
async function changeSeenIn(greys, focusings = []) {
  const noted = [];
  const indicators = {
    countDoubts: async () => ({ indicators: 1, texts: 0 }),
    aimAtStop: async () => ({ box: STOP, isUnmarked: true, scene: '0 0' }),
    focusStop: async () => focusings.shift() ?? 'given',
    needsIndicator: async () => true,
    noteChange: async (_, change) => noted.push(change),
  };
  const left = [...greys];
  await photographFocus({
    half: { indicators },
    unreached: noted,
    call: async () => false,
    viewOf: async () => ({}),
    photograph: async () => screenWith(left.shift() ?? 255),
    forEach: async (count, _, job) => count > 0 && job(0),
  });
  return noted;
}

test('something far away that fades in and out is no focus indicator', async () => {
  expect(await changeSeenIn([244, 240, 244, 255])).toEqual([null]);
  expect(await changeSeenIn([200, 0, 200, 255])).toEqual([null]);
});

test('something far away that shows each time that focus comes is one', async () => {
  const [change] = await changeSeenIn([255, 0, 255, 0]);
  expect(change.ratio).toBe(21);
});

test('a stop that refuses focus once is judged at the second try, and one that always does is said to be unchecked', async () => {
  expect(await changeSeenIn([], ['lost'])).toEqual([null]);
  expect(await changeSeenIn([], ['lost', 'lost'])).toEqual([expect.stringContaining('would not take focus again')]);
});

test('a few pixels that are blended a little differently are no change, unlike a faint area or a clear dot', () => {
  const changeTo = (grey, side) => measureChange(STOP, screenWith(240, side), screenWith(grey, side))?.ratio;
  expect(changeTo(230, 3)).toBeUndefined();
  expect(changeTo(230, 20)).toBeCloseTo(1.1, 1);
  expect(changeTo(0, 3)).toBe(21);
});
