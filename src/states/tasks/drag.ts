import type { Attempt } from '../attempt.js';
import { clickOn } from '../move.js';
import type { TaskOf } from '../task.js';

const DRAGGING_STEPS = 6;

/** Drags an item with the real pointer. It counts as movable only if that does move it. */
export async function tryDragging({ target }: TaskOf<'drag'>, attempt: Attempt): Promise<void> {
  if (!attempt.isWanted('movesByDrag')) return;
  const click = await attempt.perform({ step: clickOn(target) });
  if (!click || !(await attempt.goBack())) return;
  const { app } = attempt;
  const document = app.documentOf(target);
  const { half } = document;
  const { mouse } = app.page.state.stage.page;

  const alternative = await attempt.inPage(async () => {
    const start = (await half.aim(document.inward(target)))?.point;
    await document.noteListeners();
    const plan = await half.planDrag();
    if (!start || !plan || plan.alternative === 'some') return undefined;
    const orderBefore = await half.dragging.order();
    for (const drop of plan.targets) {
      const [from, to] = [await document.pointInWindow(start), await document.pointInWindow(drop)];
      await app.stir(document, async () => {
        await mouse.move(from.x, from.y);
        await mouse.down();
        await mouse.move(to.x, to.y, { steps: DRAGGING_STEPS });
        await mouse.move(to.x + 1, to.y);
        await mouse.up();
        await mouse.move(-1, -1);
      });
      if ((await half.dragging.order()) !== orderBefore) return plan.alternative;
    }
    return undefined;
  });
  if (!alternative) return;
  attempt.note(target, 'movesByDrag', { hasControls: alternative === 'maybe' || click.isEvident });
  attempt.reloadNext();
}
