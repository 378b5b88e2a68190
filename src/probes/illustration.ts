import type { Page } from 'playwright-core';
import type { Finding } from '../audit/finding.js';
import type { PageClock } from '../browser/page-clock.js';
import type { PageDocument } from '../browser/page-document.js';
import { TIMED_OUT } from '../browser/time-limit.js';
import { type Box, heightOf, widthOf } from '../page/layout/box.js';
import { worldOf } from './probed-document.js';
import type { Size, Stage } from './stage.js';
import { NARROW, ZOOMED } from './viewport/probe.js';

const PICTURE = { width: 640, height: 360 };
/** In milliseconds: the time for one picture. */
const LIMIT = 2000;
/** The same, for a page that has no fixed timeout. */
const PATIENT_LIMIT = 20_000;
/** A barrier that shows only in a small window is pictured in that. */
const WINDOWS: Record<string, Size> = { '1.4.10': NARROW, '1.4.4': ZOOMED };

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
export async function pictureOf(page: Page, clock: PageClock, around?: Box): Promise<string | undefined> {
  const viewport = page.viewportSize();
  const clip = around && viewport ? clipAround(around, viewport) : undefined;
  const bytes = await page
    .screenshot({ type: 'jpeg', quality: 60, clip, caret: 'initial', timeout: clock.isFixed ? LIMIT : PATIENT_LIMIT })
    .catch(() => undefined);
  return bytes && `data:image/jpeg;base64,${bytes.toString('base64')}`;
}

const windowFor = ({ criteria }: Finding): Size | undefined => criteria.map((id) => WINDOWS[id]).find(Boolean);

/** Gives findings a screenshot with their element marked. It scrolls the page, and may resize it. */
export async function illustrate(top: PageDocument, stage: Stage, findings: Iterable<Finding>): Promise<void> {
  const { clock } = top.world;
  const places = new Map(
    top.all.flatMap((document) => document.placed.map(({ finding, number }) => [finding, { document, number }])),
  );
  async function takePicture(finding: Finding): Promise<void> {
    const { document = top, number = -1 } = places.get(finding) ?? {};
    const world = worldOf(document);
    const size = windowFor(finding);
    if (size) await stage.resize(size);
    if (size || (await stage.restoreSize())) await worldOf(top).call('settleAfterResize');
    const box = await world.call('markFinding', number);
    // A box in a frame is not in the window's coordinates.
    const picture = await pictureOf(stage.page, clock, document.frame ? undefined : box);
    if (picture) finding.picture = picture;
    await world.call('unmark');
  }
  for (const finding of findings) {
    const outcome = await clock.within(clock.timeLeft / 2, takePicture(finding)).catch(() => undefined);
    if (outcome === TIMED_OUT || clock.timeLeft < LIMIT * 1.5) break;
  }
  await stage.restoreSize();
}
