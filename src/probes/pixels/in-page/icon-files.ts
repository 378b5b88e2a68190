import { pageAtRest } from '../../../browser/in-page/session.js';
import type { Rgba } from '../../../page/colour/rgba.js';
import { groupsByKey } from '../../../page/groups.js';

/** An icon is drawn this large, so that even a hairline has pixels of its full colour. */
const SIDE = 128;
/** A file with more colours than this, by their first four bits, is a photograph or a sheet of many icons. */
const MOST_COLOURS = 24;

/** The most opaque pixel of each colour. The blended edges of a shape have its colour, and less opacity. */
function coloursIn(image: HTMLImageElement): Rgba[] {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(image, 0, 0, SIDE, SIDE);
  const { data } = context.getImageData(0, 0, SIDE, SIDE);
  const colours = new Map<number, Rgba>();
  for (let at = 0; at < data.length; at += 4) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(at, at + 4);
    // The colour of a nearly clear pixel is mostly rounding.
    if (alpha < 32) continue;
    const key = ((red >> 4) << 8) | ((green >> 4) << 4) | (blue >> 4);
    if (alpha / 255 > (colours.get(key)?.[3] ?? 0)) colours.set(key, [red, green, blue, alpha / 255]);
  }
  return [...colours.values()];
}

async function readFile(address: string): Promise<Rgba[] | undefined> {
  const image = new Image();
  image.src = address;
  try {
    await image.decode();
    const colours = coloursIn(image);
    return colours.length <= MOST_COLOURS ? colours : undefined;
  } catch {
    // The file is missing, or is another site's and may not be read.
    return undefined;
  }
}

/** Reads the colours of the image files that are all that a control shows. Gives the number that were not read in time. */
export async function readIconFiles(timeLeft: number): Promise<number> {
  const { evidence } = pageAtRest();
  const partsByFile = groupsByKey(evidence.of('wantedIcon'), ([, address]) => address);
  let unread = partsByFile.size;
  const readings = [...partsByFile].map(async ([address, parts]) => {
    const colours = await readFile(address);
    unread--;
    if (colours) for (const [part] of parts) evidence.of('iconColours').set(part, { address, colours });
  });
  const signal = AbortSignal.timeout(Math.max(Math.round(timeLeft), 1));
  await Promise.race([Promise.all(readings), new Promise((resolve) => signal.addEventListener('abort', resolve))]);
  return unread;
}
