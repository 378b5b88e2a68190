import { EVERYWHERE } from '../../page/colour/painters.js';
import { NON_TEXT_RATIO } from '../../page/colour/thresholds.js';
import type { MeasuredContrast } from '../../page/evidence.js';
import { inset } from '../../page/layout/box.js';
import { photographText } from '../pixels/probe.js';
import type { ProbedDocument } from '../probed-document.js';
import { changesAtRim, changesWithin, measureChange } from '../shared/measure-marks.js';
import type { Picture } from '../shared/picture.js';

/** How far from a stop its indicator is looked for first. */
const NEAR = 14;

/** `disturbed` by content that keeps changing, or `lost` as the stop can't be given focus again. */
type Change = MeasuredContrast | null | 'disturbed' | 'lost';

/** Compares each doubtful look with focus and without. */
class FocusCamera {
  private readonly probed: ProbedDocument;
  private readonly isRestless: boolean;
  /** The latest picture of the whole screen in which nothing has focus. */
  private atRest: { scene: string; picture: Picture } | undefined;

  constructor(probed: ProbedDocument, isRestless: boolean) {
    this.probed = probed;
    this.isRestless = isRestless;
  }

  async changeOf(look: number, reach: 'near' | 'far' | 'likeliest' = 'likeliest'): Promise<Change> {
    const { probed } = this;
    const { box, isUnmarked, scene } = await probed.call('aimAtStop', look);
    // An indicator may be anywhere on the screen, so that there is none takes pictures of all of it.
    const isNear = reach === 'near' || (reach === 'likeliest' && !isUnmarked);
    const view = await probed.viewOf(box);
    const take = (): Promise<Picture | undefined> => probed.photograph(view, isNear ? inset(box, -NEAR) : EVERYWHERE);

    const reused = !isNear && this.atRest?.scene === scene ? this.atRest.picture : undefined;
    const before = reused ?? (await take());
    if (before && !isNear) this.atRest = { scene, picture: before };
    if (!(await probed.call('focusStop', look))) return 'lost';
    const after = await take();
    if (!before || !after || before.equals(after)) return isNear ? this.changeOf(look, 'far') : null;
    // An old picture may differ for other reasons.
    if (reused) {
      this.atRest = undefined;
      return this.changeOf(look, reach === 'far' ? 'far' : 'near');
    }

    // Where the stop itself has not changed, the change may be one that scrolling set off, such as a button that fades in.
    const needsControl = this.isRestless || isUnmarked;
    if (needsControl) await probed.call('aimAtStop', look);
    const again = needsControl ? await take() : undefined;
    const strongest = measureChange(box, before, after, again);
    if (strongest && strongest.ratio >= NON_TEXT_RATIO) return strongest;
    if (again && changesWithin(before, again, box)) return 'disturbed';
    return isNear && (!strongest || changesAtRim(before, after)) ? this.changeOf(look, 'far') : strongest;
  }
}

export async function photographFocus(probed: ProbedDocument): Promise<void> {
  const { call } = probed;
  const { looks, texts } = await call('countFocusDoubts');
  const camera = new FocusCamera(probed, looks > 0 && (await call('isRestless')));
  await probed.forEach(looks, 'kinds of focus indicator', async (look) => {
    let change = await camera.changeOf(look);
    if (change === 'disturbed') change = await camera.changeOf(look);
    if (change === 'disturbed') probed.unreached.push('a focus indicator on content that keeps changing');
    else if (change !== 'lost') await call('noteFocusChange', look, change);
  });
  await probed.forEach(texts, 'kinds of focused text', async (index) => {
    if ((await call('queueFocusedText', index)) > 0) await photographText(probed);
  });
}
