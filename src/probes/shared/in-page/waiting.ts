import { animationsIn } from '../../../browser/in-page/animations.js';
import { askMainWorld } from '../../../browser/in-page/bridge.js';
import { audit } from '../../../browser/in-page/session.js';
import { trees } from './model.js';

/** Where scripts may not run, no callback of ours would either. */
export const runsScripts = (): boolean => !matchMedia('(scripting: none)').matches;

/** A handler in an attribute counts too. This reads the DOM, as motion is watched before the page has a model. */
export function hasScripts(): boolean {
  const hasHandler = (): boolean =>
    document.evaluate('boolean(//@*[starts-with(name(), "on")])', document).booleanValue;
  return runsScripts() && (document.scripts.length > 0 || hasHandler());
}

export async function pause(milliseconds: number): Promise<void> {
  if (runsScripts()) await new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** A browser draws no frames for a document that is out of sight, so the wait has a limit. */
export async function nextFrame(): Promise<void> {
  if (runsScripts()) await Promise.race([new Promise(requestAnimationFrame), pause(100)]);
}

/** What is changed before one frame is on the screen two frames later. */
export async function waitUntilDrawn(): Promise<void> {
  for (let count = 0; count < 4; count++) await nextFrame();
}

/** Takes each transition to its end, and holds any endless animation that has begun. True if it ended any. */
export function finishAnimations(): boolean {
  const animations = animationsIn(trees());
  const finite = animations.filter(
    ({ effect, playState, playbackRate }) =>
      playState === 'running' && playbackRate !== 0 && Number.isFinite(effect?.getComputedTiming().endTime),
  );
  for (const animation of finite) animation.finish();
  audit().animations.hold(animations);
  return finite.length > 0;
}

const UNKNOWN_TIMERS_WAIT = 60;
/** A wait that may be this long is worth a frame or two. */
const PATIENT = 500;

/** Lets the page's scripts react: runs the timers that they have set, as far as those are due in so many milliseconds. */
export async function waitForScripts(most: number): Promise<void> {
  let end = performance.now() + most;
  let hasEndedAnimation = finishAnimations();
  await pause(0);
  while (runsScripts()) {
    hasEndedAnimation = finishAnimations() || hasEndedAnimation;
    const left = end - performance.now();
    if (left <= 0) break;
    // A script hears of an animation's end in the next frame, and may only then move focus or hide something.
    if (hasEndedAnimation && most >= PATIENT) {
      hasEndedAnimation = false;
      await nextFrame();
      await pause(0);
      continue;
    }
    const next = askMainWorld(document, 'nextTimer')?.value;
    if (next === undefined) await pause(Math.min(UNKNOWN_TIMERS_WAIT, left));
    if (typeof next !== 'number' || next > left) break;
    end -= askMainWorld(document, 'hurry')?.value ?? 0;
    await pause(4);
  }
  finishAnimations();
}

/** Lets the page's scripts lay it out for its new size. Gives the width that it has. */
export async function settleAfterResize(): Promise<number> {
  if (hasScripts()) {
    await nextFrame();
    await waitForScripts(350);
  }
  finishAnimations();
  return innerWidth;
}
