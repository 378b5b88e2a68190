import { groupBy } from '../../../audit/grouping.js';
import { pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { boxOf, overlaps } from '../../../page/layout/box.js';
import { now } from '../../shared/in-page/model.js';
import { bringToMiddle, viewportBox } from '../../shared/in-page/scrolling.js';
import { coloursOf } from '../../shared/in-page/state-text.js';
import { hasScripts } from '../../shared/in-page/waiting.js';

// Text may fade in, or get its background, as it is scrolled to. Styles say nothing of it until it is in view.

/** Gives the number of texts that there was no time to scroll to. */
export async function findTextThatScrollingChanges(timeLeft: number): Promise<number> {
  const deadline = performance.now() + timeLeft;
  const { evidence } = pageAtRest();
  const followsScroll = document
    .getAnimations()
    .some(({ timeline }) => timeline && !(timeline instanceof DocumentTimeline));
  if (!followsScroll && !hasScripts()) return 0;
  const faint = [...evidence.of('faintText').keys()].filter(
    (each) => followsScroll || !overlaps(boxOf(each), viewportBox()),
  );
  const groups = groupBy(faint, coloursOf);
  const coloursAtRest = groups.map((alike) => coloursOf(alike[0] as PageElement));
  for (const [index, alike] of groups.entries()) {
    if (performance.now() > deadline) return groups.slice(index).flat().length;
    const sample = alike[0] as PageElement;
    await bringToMiddle(sample);
    if (coloursOf(now(sample)) === coloursAtRest[index]) continue;
    for (const each of alike) {
      evidence.of('changesOnScroll').set(each, true);
      evidence.of('wantedText').set(each, true);
    }
  }
  return 0;
}
