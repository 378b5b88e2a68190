import type { Page } from 'playwright-core';
import type { Finding } from '../audit/finding.js';
import type { PageDocument } from '../browser/page-document.js';
import { type Box, heightOf, widthOf } from '../page/layout/box.js';
import { worldOf } from './probed-document.js';
import type { Size } from './stage.js';

const PICTURE = { width: 640, height: 360 };
/** In milliseconds: the time for one picture. */
const LIMIT = 2000;

function clipAround(box: Box, viewport: Size): Size & { x: number; y: number } {
  const width = Math.min(Math.max(PICTURE.width, widthOf(box) + 40), viewport.width);
  const height = Math.min(Math.max(PICTURE.height, heightOf(box) + 40), viewport.height);
  const start = (middle: number, size: number, most: number): number =>
    Math.min(Math.max(middle - size / 2, 0), most - size);
  return {
    x: start((box.left + box.right) / 2, width, viewport.width),
    y: start((box.top + box.bottom) / 2, height, viewport.height),
    width,
    height,
  };
}

/** A `data:` URL. A picture is never worth a page's findings, so a failure gives none. */
export async function pictureOf(page: Page, around?: Box): Promise<string | undefined> {
  const viewport = page.viewportSize();
  const clip = around && viewport ? clipAround(around, viewport) : undefined;
  const bytes = await page
    .screenshot({ type: 'jpeg', quality: 60, clip, caret: 'initial', timeout: LIMIT })
    .catch(() => undefined);
  return bytes && `data:image/jpeg;base64,${bytes.toString('base64')}`;
}

/** Gives findings a screenshot with their element marked. It changes the page, which must not be used again. */
export async function illustrate(
  top: PageDocument,
  page: Page,
  findings: Iterable<Finding>,
  deadline: number,
): Promise<void> {
  const places = new Map(
    top.all.flatMap((document) => document.placed.map(({ finding, number }) => [finding, { document, number }])),
  );
  for (const finding of findings) {
    const { document = top, number = -1 } = places.get(finding) ?? {};
    const world = worldOf(document);
    const box = await world.call('markFinding', number).catch(() => undefined);
    // A box in a frame is not in the window's coordinates.
    const picture = box && (await pictureOf(page, document.frame ? undefined : box));
    if (picture) finding.picture = picture;
    await world.call('unmark').catch(() => {});
    if (deadline - performance.now() < LIMIT * 1.5) return;
  }
}
