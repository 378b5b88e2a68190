import { attempts } from '../../../browser/in-page/guard/page-guard.js';
import type { PageElement } from '../../../page/element.js';
import { Changes } from '../../shared/in-page/changes.js';
import { focused } from '../../shared/in-page/focusing.js';
import { nextFrame, waitForScripts } from '../../shared/in-page/waiting.js';

export const REACTION_TIME = 700;

let watch: { changes: Changes; attempts: number; focus?: PageElement; isClicked: boolean; stop(): void } | undefined;

export function watchForEffect(): void {
  watch?.stop();
  const controller = new AbortController();
  const changes = new Changes();
  const stop = (): void => {
    controller.abort();
    changes.stop();
  };
  const watching = { changes, attempts: attempts.length, focus: focused(), isClicked: false, stop };
  for (const type of ['click', 'change', 'hashchange', 'play', 'pause', 'beforetoggle']) {
    addEventListener(type, () => Object.assign(watching, { isClicked: true }), {
      capture: true,
      signal: controller.signal,
    });
  }
  watch = watching;
}

/** Whether anything has come of what was done since the watch began. */
export async function readEffect(countsClick = true, most = REACTION_TIME): Promise<boolean> {
  await waitForScripts(most);
  if (most > 0) await nextFrame();
  if (!watch) return false;
  watch.stop();
  // Pages note on their root which device is in use.
  const hasChanged = [...watch.changes.touched].some(
    (node) => node !== document.documentElement && (node !== document.body || watch?.changes.hasNewContent),
  );
  return (
    hasChanged || attempts.length > watch.attempts || (countsClick && watch.isClicked) || focused() !== watch.focus
  );
}
