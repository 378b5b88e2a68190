import { selfChangingNodes } from '../../shared/in-page/changes.js';
import { trees } from '../../shared/in-page/model.js';
import { nextFrame, runsScripts, waitForScripts } from '../../shared/in-page/waiting.js';

/** In milliseconds. */
const LONGEST_ANIMATION = 1500;
const STILL_FRAMES = 2;

/** A script may fade or slide something by setting its style frame by frame. Unlike a transition, that can't be hurried. */
export class ScriptedAnimations {
  /** What has gone on for too long once is not waited for again. */
  private readonly endless = new Set<Node>();

  async waitForEnd(): Promise<void> {
    if (!runsScripts()) return;
    const selfChanging: ReadonlySet<Node> = selfChangingNodes();
    let restyled: Node[] = [];
    const observer = new MutationObserver((records) => {
      const targets = records.map(({ target }) => target);
      restyled.push(...targets.filter((node) => !this.endless.has(node) && !selfChanging.has(node)));
    });
    for (const tree of trees()) observer.observe(tree, { subtree: true, attributeFilter: ['style'] });

    const end = performance.now() + LONGEST_ANIMATION;
    let hasMoved = false;
    for (let stillFrames = 0; stillFrames < STILL_FRAMES; ) {
      restyled = [];
      const isLate = performance.now() > end;
      await nextFrame();
      if (isLate) for (const node of restyled) this.endless.add(node);
      if (isLate) break;
      hasMoved ||= restyled.length > 0;
      stillFrames = restyled.length > 0 ? 0 : stillFrames + 1;
    }
    observer.disconnect();
    // A script often goes on from the end of its animation.
    if (hasMoved) await waitForScripts(100);
  }
}
