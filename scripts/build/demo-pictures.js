import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { importSource } from './source.js';

const [WIDTH, HEIGHT] = [120, 80];
const [SKY, SUN, SEA] = [
  [217, 236, 251],
  [242, 183, 5],
  [29, 95, 153],
];

function colourAt(x, y) {
  if (y > 52 + 3 * Math.sin(x / 7)) return SEA;
  return Math.hypot(x - 88, y - 22) < 11 ? SUN : SKY;
}

function seaView() {
  const png = new PNG({ width: WIDTH, height: HEIGHT });
  for (let at = 0; at < WIDTH * HEIGHT; at++)
    png.data.set([...colourAt(at % WIDTH, Math.floor(at / WIDTH)), 255], at * 4);
  return PNG.sync.write(png);
}

/** Writes a picture under each name that a demo uses. A browser goes by a picture's bytes, so one PNG serves as a JPEG too. */
export async function writeDemoPictures(folder) {
  const { builtInRules } = await importSource('src/rules/index.ts');
  const { cssChecks } = await importSource('src/css/checks.ts');
  const markup = [
    ...builtInRules.map(({ examples }) => examples.failed ?? examples.cantTell),
    ...cssChecks.map(({ offender }) => offender),
  ].join('\n');
  const picture = seaView();
  for (const name of new Set(markup.match(/(?<=["'(])[\w-]+\.(png|jpe?g|gif|webp)(?=["')])/g)))
    writeFileSync(join(folder, name), picture);
}
