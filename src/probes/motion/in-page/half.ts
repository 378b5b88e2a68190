import type { Change } from '../../../browser/in-page/document-audit.js';
import type { Page } from '../../../page/page.js';
import type { PageHalf } from '../../in-page/page-half.js';
import { noteMotion } from './motion.js';
import { type Update, watchUpdates } from './updates.js';

export class MotionHalf implements PageHalf {
  static readonly probe = 'motion';
  private readonly updates: Map<Element, Update>;

  /** The slow timers behind what was seen in an earlier state have been stopped, so that can't be seen again. */
  constructor(earlier?: MotionHalf) {
    const seenEarlier = [...(earlier?.updates ?? [])];
    this.updates = new Map(seenEarlier.filter(([node]) => node.isConnected));
  }

  async prepare(timeLeft: number, change: Change | undefined): Promise<boolean> {
    if (change?.elements.size === 0) return true;
    const { updates, isCutShort } = await watchUpdates(timeLeft, change?.since);
    for (const [node, update] of updates) this.updates.set(node, update);
    return !isCutShort;
  }

  equip(page: Page): void {
    noteMotion(page, this.updates);
  }
}
