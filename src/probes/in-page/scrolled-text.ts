import { groupBy } from '../../audit/grouping.js';
import type { PageElement } from '../../page/element.js';
import { boxOf, overlaps } from '../../page/layout/box.js';
import { now, pageAtRest } from './audited.js';
import { bringToMiddle, viewportBox } from './scrolling.js';
import { coloursOf } from './state-text.js';
import { hasScripts } from './waiting.js';

const MOST_LOOKS = 40;

/** Text that fades in, or gets its background, as it is scrolled to. Styles say nothing of it until it is in view. */
export const changesOnScroll = new Set<PageElement>();

export async function findTextThatScrollingChanges(timeLeft: number): Promise<void> {
  const deadline = performance.now() + timeLeft;
  const { evidence } = pageAtRest();
  const followsScroll = document
    .getAnimations()
    .some(({ timeline }) => timeline && !(timeline instanceof DocumentTimeline));
  if (!followsScroll && !hasScripts()) return;
  const faint = [...evidence.of('faintText').keys()].filter(
    (each) => followsScroll || !overlaps(boxOf(each), viewportBox()),
  );
  const looks = groupBy(faint, coloursOf).slice(0, MOST_LOOKS);
  const coloursAtRest = looks.map((alike) => coloursOf(alike[0] as PageElement));
  for (const [index, alike] of looks.entries()) {
    if (performance.now() > deadline) return;
    const sample = alike[0] as PageElement;
    await bringToMiddle(sample);
    if (coloursOf(now(sample)) === coloursAtRest[index]) continue;
    for (const each of alike) {
      changesOnScroll.add(each);
      evidence.of('wantedText').set(each, true);
    }
  }
}
