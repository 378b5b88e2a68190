import type { Attempt } from '../attempt.js';
import { clickOn, type Move, pressOn } from '../move.js';
import type { TaskOf } from '../task.js';
import { tryLayer } from './layer.js';

/** A field with no form may add an item on Enter, as in a list of things to do. */
async function tryEntering({ target, control }: TaskOf<'type'>, attempt: Attempt): Promise<void> {
  const typing: Move = { step: { action: 'fill', ...target, value: 'Test' } };
  const entering: Move = { step: pressOn(target, 'Enter'), seal: 'form' };
  const effect = await attempt.performAfter([typing], entering);
  if (effect) await attempt.arrive([typing, entering], effect, control);
}

/** Types until the field offers something. */
export async function tryTyping(task: TaskOf<'type'>, attempt: Attempt): Promise<void> {
  const { target, control, texts } = task;
  const saysItSuggests = control.role === 'combobox' || control.popUp !== '';
  // A search may wait for three letters.
  const fewTexts = control.role === 'searchbox' || /search|filter/i.test(target.name ?? '') ? ['a', 'the'] : ['a'];
  for (const value of saysItSuggests ? texts : fewTexts) {
    const move: Move = { step: { action: 'fill', ...target, value } };
    const effect = (await attempt.goBack()) && (await attempt.begin(move, target));
    if (!effect) return;
    if (!effect.hasShown && !effect.hasHidden && effect.notes.length === 0) continue;
    await attempt.arrive([move], effect, control);
    const { layer, subject } = effect;
    if (layer?.role === 'listbox' && subject?.after.expanded === 'false')
      attempt.note(target, 'untoldChange', {
        state: 'expanded',
        stale: 'false',
        key: value,
        on: { role: control.role, name: target.name ?? '' },
      });
    if (layer && layer.role !== 'tooltip') await tryLayer(task, move, effect, attempt);
    return;
  }
  if (task.takesEnter && !saysItSuggests) await tryEntering(task, attempt);
}

/** Puts a wrong value in a field and leaves it. An error may show at either step. */
export async function tryLeaving({ target, value }: TaskOf<'leave'>, attempt: Attempt): Promise<void> {
  const typing: Move = { step: { action: 'fill', ...target, value } };
  const leaving: Move = { step: pressOn(target, 'Tab') };
  const typed = await attempt.begin(typing, target);
  if (typed?.hasNews) await attempt.arrive([typing], typed);
  const left = typed && !typed.hasNews ? await attempt.perform(leaving) : undefined;
  if (left?.hasNews) await attempt.arrive([typing, leaving], left);
}

export async function trySelecting({ target, option }: TaskOf<'select'>, attempt: Attempt): Promise<void> {
  const move: Move = { step: { action: 'select', ...target, value: option } };
  const effect = await attempt.begin(move, target);
  if (effect) await attempt.arrive([move], effect);
}

/** Sends a form as it stands, and then with a wrong value in each field. The guard keeps it from the server. */
export async function trySubmitting(task: TaskOf<'submit'>, attempt: Attempt, isAction: boolean): Promise<void> {
  const { target, wrongValues, postsTo } = task;
  const fills = wrongValues.map(({ field, value }): Move => ({ step: { action: 'fill', ...field, value } }));
  for (const moves of fills.length > 0 ? [[], fills] : [[]]) {
    const sending: Move = { step: clickOn(target), seal: isAction ? 'action' : 'form' };
    if (!(await attempt.goBack(moves))) return;
    const effect = await (moves.length === 0 ? attempt.begin(sending, target) : attempt.perform(sending));
    if (!effect) return;
    if (effect.attempt === 'submission' && postsTo) attempt.omissions.noteHeldForm(postsTo);
    await attempt.arrive([...moves, sending], effect);
  }
}
