import { EVERYWHERE } from '../../page/colour/painters.js';
import { NON_TEXT_RATIO } from '../../page/colour/thresholds.js';
import type { MeasuredContrast } from '../../page/evidence.js';
import { inset } from '../../page/layout/box.js';
import type { ProbedDocument } from '../probed-document.js';
import {
  changeRepeats,
  changesAnywhereIn,
  changesAtRim,
  changesWithin,
  measureChange,
} from '../shared/measure-marks.js';
import { photographText } from '../shared/photograph-text.js';
import type { Picture } from '../shared/picture.js';

/** How far from a stop its indicator is looked for first. */
const NEAR = 14;

/** `disturbed` by content that keeps changing, `held` as a script gives the stop focus back, or `lost` as it takes none. */
type Change = MeasuredContrast | null | 'disturbed' | 'held' | 'lost';

/** Compares each doubtful stop with focus and without. */
class FocusCamera {
  private readonly probed: ProbedDocument<'keyboard'>;
  private readonly isRestless: boolean;
  /** The latest picture of the whole screen in which nothing has focus. */
  private atRest: { scene: string; picture: Picture } | undefined;

  constructor(probed: ProbedDocument<'keyboard'>, isRestless: boolean) {
    this.probed = probed;
    this.isRestless = isRestless;
  }

  async changeOf(doubt: number, reach: 'near' | 'far' | 'likeliest' = 'likeliest'): Promise<Change> {
    const { probed } = this;
    const { indicators } = probed.half;
    const { box, isUnmarked, scene } = await indicators.aimAtStop(doubt);
    // An indicator may be anywhere on the screen, so that there is none takes pictures of all of it.
    const isNear = reach === 'near' || (reach === 'likeliest' && !isUnmarked);
    const view = await probed.viewOf(box);
    const take = (): Promise<Picture | undefined> => probed.photograph(view, isNear ? inset(box, -NEAR) : EVERYWHERE);

    const reused = !isNear && this.atRest?.scene === scene ? this.atRest.picture : undefined;
    const before = reused ?? (await take());
    if (before && !isNear) this.atRest = { scene, picture: before };
    const focusing = await indicators.focusStop(doubt);
    if (focusing === 'lost') return 'lost';
    // The first picture may then be one with focus too.
    if (focusing === 'had-focus') return this.spoiled('held');
    const after = await take();
    if (!before || !after || before.equals(after)) return isNear ? this.changeOf(doubt, 'far') : null;
    // An old picture may differ for other reasons.
    if (reused) {
      this.atRest = undefined;
      return this.changeOf(doubt, reach === 'far' ? 'far' : 'near');
    }

    // Where the stop itself has not changed, the change may be one that scrolling set off, such as a button that fades in.
    const needsControl = this.isRestless || isUnmarked;
    if (needsControl) await indicators.aimAtStop(doubt);
    const again = needsControl ? await take() : undefined;
    const strongest = measureChange(box, before, after, again);
    // Something elsewhere may fade in and out, and be alike in both pictures without focus. What focus does, it does again.
    if (strongest && again && !changesAnywhereIn(before, after, inset(box, -NEAR))) {
      const afterAgain = (await indicators.focusStop(doubt)) === 'given' ? await take() : undefined;
      if (afterAgain && !changeRepeats([before, again], [after, afterAgain])) return this.spoiled('disturbed');
    }
    if (strongest && strongest.ratio >= NON_TEXT_RATIO) return strongest;
    if (again && changesWithin(before, again, box)) return this.spoiled('disturbed');
    return isNear && (!strongest || changesAtRim(before, after)) ? this.changeOf(doubt, 'far') : strongest;
  }

  private spoiled(reason: 'disturbed' | 'held'): Change {
    this.atRest = undefined;
    return reason;
  }
}

export async function photographFocus(probed: ProbedDocument<'keyboard'>): Promise<void> {
  const { indicators, scenes } = probed.half;
  const doubts = await indicators.countDoubts();
  const camera = new FocusCamera(probed, doubts.indicators > 0 && (await probed.call('isRestless')));
  await probed.forEach(doubts.indicators, 'kinds of focus indicator', async (doubt) => {
    let change = await camera.changeOf(doubt);
    const mayHaveBeenChance =
      change === 'disturbed' || change === 'held' || (change === 'lost' && (await indicators.needsIndicator(doubt)));
    if (mayHaveBeenChance) change = await camera.changeOf(doubt);
    if (change === 'disturbed') probed.unreached.push('a focus indicator on content that keeps changing');
    else if (change === 'held') probed.unreached.push('the focus indicator of a control that takes focus back');
    else if (change !== 'lost') await indicators.noteChange(doubt, change);
    else if (await indicators.needsIndicator(doubt))
      probed.unreached.push('the focus indicator of a control that would not take focus again');
  });
  await probed.forEach(doubts.texts, 'kinds of focused text', async (index) => {
    if ((await indicators.queueFocusedText(index)) > 0) await photographText(probed, scenes);
  });
}
