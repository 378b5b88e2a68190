import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { measureLine } from './measure-text.js';
import { Picture } from './picture.js';

const SIZE = 14;
const box = { left: 0, top: 0, right: SIZE, bottom: SIZE };
const line = { subject: 0, box, fontSize: 16, hasHalo: false, isOneColour: true };

function pictureOf(greyAt) {
  const png = new PNG({ width: SIZE, height: SIZE });
  for (let at = 0; at < SIZE * SIZE; at++) png.data.set([...Array(3).fill(greyAt(at % SIZE)), 255], at * 4);
  return new Picture(PNG.sync.write(png), box);
}

const measured = (letterAt, backgroundAt = () => 255) =>
  measureLine(line, {
    bare: pictureOf(backgroundAt),
    bold: pictureOf(letterAt),
    inverse: pictureOf((x) => letterAt(x) + 100),
  });

// On white, #767676 has 4.54:1 and #777 has 4.48:1.
describe('the typical contrast of one colour on another', () => {
  test('is not lowered by smoothed edges', () => {
    expect(measured((x) => (x % 3 === 0 ? 0x77 : 0x76)).typical).toBeCloseTo(4.54, 2);
  });

  test('is not raised by a pixel that was rounded', () => {
    expect(measured((x) => (x === 5 ? 0x76 : 0x77)).typical).toBeCloseTo(4.48, 2);
  });
});

test('on a background that varies, the worse part counts', () => {
  expect(
    measured(
      () => 0x76,
      (x) => (x % 3 === 0 ? 250 : 255),
    ).typical,
  ).toBeLessThan(4.5);
});
