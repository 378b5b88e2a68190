import { defineProbe } from '../definition.js';
import type { ProbedDocument } from '../probed-document.js';
import type { Size } from '../stage.js';

// A window of 1280 by 1024 pixels, zoomed to 200% and, but for its height, to 400%.
export const ZOOMED: Size = { width: 640, height: 512 };
export const NARROW: Size = { width: 320, height: 512 };
const DEVICES: Size[] = [
  { width: 375, height: 667 },
  { width: 768, height: 1024 },
];

/** One resize serves all the documents of a page. The top one comes first. */
async function probeViewport(documents: ProbedDocument<'viewport'>[]): Promise<void> {
  const top = documents[0] as ProbedDocument<'viewport'>;
  // What has only changed its colours or its state takes the room that it took before.
  if (top.change && !documents.some(({ change }) => change?.hasNewContent)) return;
  const { right: widthAtRest } = await top.call('viewportBox');
  // A frame that goes away when the page is narrowed is no reason to stop.
  const inEach = async (job: (probed: ProbedDocument<'viewport'>) => Promise<unknown>): Promise<void> => {
    await Promise.all([job(top), Promise.allSettled(documents.slice(1).map(job))]);
  };
  const resize = async (size: Size, what: string): Promise<boolean> => {
    if (top.timeLeft > 0) {
      await top.stage.resize(size);
      if ((await top.call('settleAfterResize')) === size.width) return true;
    }
    top.unreached.push(what);
    return false;
  };

  const cutting = new Set<ProbedDocument<'viewport'>>();
  let needsZoom = false;
  let hasFluidText = false;
  await inEach(async (probed) => {
    const { mayCut, mayNotGrow } = await probed.half.text.survey();
    if (mayCut) cutting.add(probed);
    needsZoom ||= mayCut || mayNotGrow;
    hasFluidText ||= mayNotGrow;
  });
  const turns = !top.change && top.isWanted('orientationLock') && (await top.half.orientations.mayMatter());
  if (top.isWanted('cutBySpacing'))
    await inEach(async (probed) => cutting.has(probed) && probed.half.text.noteCutsBySpacing());

  // A pop-up that fits the narrowest window has nothing to lose there, and a resize may close it.
  if (top.change?.hasPopUp && (await top.half.popUpWidth()) <= NARROW.width) return;
  const zooms = top.isWanted('cutAtZoom', 'textGrowth') && needsZoom;
  if (zooms && (await resize(ZOOMED, 'a zoom of 200%'))) {
    await inEach((probed) => probed.half.text.noteCutsAtZoom());
    await top.half.text.noteGrowth(widthAtRest / ZOOMED.width);
  }
  if ((zooms || top.isWanted('overflow', 'cutAtReflow')) && (await resize(NARROW, 'a width of 320 pixels'))) {
    if (top.change?.hasPopUp && (await top.half.popUpWidth()) === 0)
      top.unreached.push('the pop-up at a width of 320 pixels, as it closes when the window is resized');
    await top.half.noteOverflow();
    await top.half.text.noteCutsAtReflow();
    await top.half.text.noteGrowth(widthAtRest / NARROW.width);
  }
  // In a smaller window, 320 pixels are less than 400%.
  const fullyZoomed = { ...NARROW, width: Math.ceil(widthAtRest / 4) };
  if (zooms && hasFluidText && fullyZoomed.width < NARROW.width && (await resize(fullyZoomed, 'a zoom of 400%')))
    await top.half.text.noteGrowth(widthAtRest / fullyZoomed.width);
  for (const { width, height } of turns ? DEVICES : []) {
    if (!(await resize({ width, height }, 'both orientations'))) break;
    await top.half.orientations.readPortrait();
    if (!(await resize({ width: height, height: width }, 'both orientations'))) break;
    await top.half.orientations.noteLocks();
  }
}

export const viewportProbe = defineProbe({
  name: 'viewport',
  observes: ['overflow', 'cutAtReflow', 'cutAtZoom', 'cutBySpacing', 'textGrowth', 'orientationLock'],
  budget: 0.3,
  closesPopUps: true,
  changesLayout: true,
  inPage: probeViewport,
});
