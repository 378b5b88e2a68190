import type { Attempt } from '../attempt.js';
import { clickOn } from '../move.js';
import type { TaskOf } from '../task.js';

const DRAGGING_STEPS = 6;

/** Drags an item with the real pointer. It counts as movable only if that does move it. */
export async function tryDragging({ target }: TaskOf<'drag'>, attempt: Attempt): Promise<void> {
  if (!attempt.isWanted('movesByDrag')) return;
  const click = await attempt.perform({ step: clickOn(target) });
  // A move may be saved with any request, and is not in the page's outline. The seal sees to both.
  const sealed = click && (await attempt.performAfter([], { step: { action: 'hover', ...target }, seal: 'form' }));
  if (!click || !sealed) return;
  const { app } = attempt;
  const document = app.documents.of(target);
  const { half } = document;

  const alternative = await attempt.inPage(async () => {
    const start = (await half.aim(document.inward(target)))?.point;
    await document.noteListeners();
    const plan = await half.planDrag();
    if (!start || !plan || plan.alternative === 'some') return undefined;
    const orderBefore = await half.dragging.order();
    for (const drop of plan.targets) {
      const [from, to] = [await document.pointInWindow(start), await document.pointInWindow(drop)];
      await app.stir(document, () => app.pointer.drag(from, to, DRAGGING_STEPS));
      if ((await half.dragging.order()) !== orderBefore) return plan.alternative;
    }
    return undefined;
  });
  if (!alternative) return;
  attempt.note(target, 'movesByDrag', { hasControls: alternative === 'maybe' || click.isEvident });
}
