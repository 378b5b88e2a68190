import { IDLE_KEY } from '../../browser/keys.js';
import type { AppEffect } from '../app.js';
import type { Attempt } from '../attempt.js';
import type { Layer } from '../effect.js';
import { type Move, pressOn } from '../move.js';
import type { TaskOf } from '../task.js';
import { tooltip } from '../widgets/tooltip.js';

// WCAG 1.4.13: what the pointer or focus shows can be dismissed and hovered.

type Hover = TaskOf<'hover'>;

/** In milliseconds: how long a tooltip may take to go. */
const LINGERING = 900;
const GLIDING_STEPS = 8;

/** Does something while the pop-up is shown, and tells whether that is still there. Nothing if it did not show again. */
async function outlasts(
  move: Move,
  attempt: Attempt,
  act: (effect: AppEffect) => Promise<unknown>,
): Promise<boolean | undefined> {
  const effect = await attempt.performAfter([], { ...move });
  if (!effect?.layer) return undefined;
  const { document } = effect;
  return attempt.inPage(async () => {
    await attempt.app.stir(document, () => act(effect), LINGERING);
    return document.half.layer.isShown();
  });
}

/** Some libraries want the pointer to come straight over, and others want it to come by degrees. */
async function isHoverable(move: Move, attempt: Attempt): Promise<boolean> {
  for (const steps of [1, GLIDING_STEPS]) {
    const stays = await outlasts(move, attempt, async ({ document }) => {
      const point = await document.half.layer.middle();
      if (point) await attempt.app.pointer.glideTo(await document.pointInWindow(point), steps);
    });
    if (stays !== false) return true;
  }
  return false;
}

async function isDismissible({ target, control }: Hover, move: Move, attempt: Attempt): Promise<boolean> {
  const dismiss = (): Promise<void> => attempt.app.press(tooltip.dismissKey);
  if (!(await outlasts(move, attempt, dismiss))) return true;
  // The trigger may hear the key only while it has focus.
  return control.isFocusable && !(await outlasts(move, attempt, () => attempt.app.focus(target).then(dismiss)));
}

async function tryFocusing({ target }: Hover, attempt: Attempt): Promise<void> {
  if (!(await attempt.goBack())) return;
  const effect = await attempt.perform({ step: pressOn(target, IDLE_KEY), isFocusRead: true });
  if (!effect?.layer?.coversContent) return;
  const { document, layer } = effect;
  const { app } = attempt;
  const stays = await attempt.inPage(async () => {
    await app.stir(document, () => app.press(tooltip.dismissKey), LINGERING);
    return document.half.layer.isShown();
  });
  if (stays)
    attempt.note(target, 'hoverPopUp', {
      text: layer.text,
      shownBy: 'focus',
      isUndismissible: true,
      isUnhoverable: false,
    });
}

export async function tryHovering(task: Hover, attempt: Attempt): Promise<void> {
  const { target, control, mayShowOnFocus } = task;
  const move: Move = { step: { action: 'hover', ...target }, keepsPointer: true };
  // The quick try takes the pointer away, which would close what it has opened on the way here.
  const isQuickToTry = task.isByScript && !attempt.state.moves.at(-1)?.keepsPointer;
  const isIdle = isQuickToTry && !(await attempt.inPage(() => attempt.app.answersPointer(target)));
  const effect = isIdle || !(await attempt.goBack()) ? undefined : await attempt.perform(move);
  const isJudged = attempt.isWanted('hoverPopUp');
  if (!effect?.layer && !effect?.hasShown) return mayShowOnFocus && isJudged ? tryFocusing(task, attempt) : undefined;
  await attempt.arrive([move], { ...effect, notes: [] }, control);

  const { text = '', coversContent, isModal }: Partial<Layer> = effect.layer ?? {};
  // An item's own buttons and a slider's value are no additional content, and a submenu is tried with its keys.
  if (!effect.layer || isModal || !isJudged || !text || control.role === 'slider' || control.within.startsWith('menu'))
    return;
  // A box and the control in it may both be listened to.
  if (!attempt.isFirstTime(`hovered ${effect.contentKey} ${text}`)) return;
  const isUnhoverable = !(await isHoverable(move, attempt));
  const isUndismissible = coversContent === true && !(await isDismissible(task, move, attempt));
  if (isUnhoverable || isUndismissible)
    attempt.note(target, 'hoverPopUp', { text, shownBy: 'hover', isUnhoverable, isUndismissible });
}
