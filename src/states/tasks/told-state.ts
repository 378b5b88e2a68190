import type { ToldState } from '../../page/observations/in-use.js';
import type { AppEffect } from '../app.js';
import type { Attempt } from '../attempt.js';
import type { SubjectEffect } from '../effect.js';
import type { Move } from '../move.js';
import type { TaskOf } from '../task.js';
import { controlPatternOf } from '../widgets/index.js';

// Compares what a click changes on the screen with what it changes in the tree.

type Click = TaskOf<'click'>;
type Untold = { state: ToldState; stale?: string } | undefined;
type Looks = { own: string; others: string; order: string };

const opens = ({ hasShown, layer }: AppEffect): boolean => hasShown && layer?.role !== 'tooltip' && !layer?.isModal;

/** A click leaves such an item chosen. */
const isChosenItem = (role: string, { before }: SubjectEffect): boolean =>
  before.selected === 'true' || (role.endsWith('radio') && before.checked === 'true');

/** Whether a second click takes back what the first has shown or hidden. */
function isReversedBy(first: AppEffect, second: AppEffect | undefined): boolean {
  if (!second || first.hasShown === first.hasHidden) return false;
  return first.hasShown ? second.hasHidden && !second.hasShown : second.hasShown && !second.hasHidden;
}

/** By what the control says that it controls. */
function contradiction({ controlled, after, isGone }: SubjectEffect): Untold {
  const isWrong =
    !isGone && after.expanded !== undefined && controlled === (after.expanded === 'true' ? 'hidden' : 'shown');
  return isWrong ? { state: 'expanded', stale: after.expanded } : undefined;
}

async function staleExpansion(move: Move, first: AppEffect, subject: SubjectEffect, attempt: Attempt): Promise<Untold> {
  const { layer } = first;
  if (layer?.role === 'dialog' && layer.isModal) return undefined;
  const untold = { state: 'expanded', stale: subject.after.expanded } as const;
  const isUnchanged = subject.before.expanded === subject.after.expanded;
  if (contradiction(subject)) return untold;
  // The trial of a pop-up sees to its closing.
  if (layer) return opens(first) && subject.after.expanded === 'false' && layer.role !== 'panel' ? untold : undefined;
  if (!first.hasShown && !first.hasHidden) return undefined;
  const second = await attempt.performAfter([move], { ...move });
  if (!second?.subject || second.subject.isGone) return undefined;
  if (subject.hasControlled) return contradiction(second.subject);
  const staysOpen = second.subject.after.expanded === 'true' && first.hasShown;
  const isStale = isReversedBy(first, second) && (isUnchanged || staysOpen);
  return isStale ? { state: 'expanded', stale: second.subject.after.expanded } : undefined;
}

/** How a control and its set look with neither focus nor the pointer on them: at first, and after each of two clicks. */
async function looksThroughClicks({ target }: Click, move: Move, attempt: Attempt): Promise<Looks[]> {
  const looks: Looks[] = [];
  // A state that is only drawn is not in the page's outline, so undoing can't be relied on.
  attempt.reloadNext();
  if (!(await attempt.goBack())) return looks;
  for (let clicks = 0; clicks <= 2; clicks++) {
    if (clicks > 0 && !(await attempt.perform({ ...move, keepsPointer: false }))) break;
    const { app } = attempt;
    const document = app.documents.of(target);
    const read = await attempt.inPage(async () => {
      await app.stir(document, () => app.pointer.leave().then(() => document.half.blur()));
      return document.half.widget.looksAround(document.inward(target));
    });
    if (!read) break;
    looks.push(read);
  }
  attempt.reloadNext();
  return looks;
}

async function untoldLook(
  task: Click,
  move: Move,
  { before, after }: SubjectEffect,
  attempt: Attempt,
): Promise<Untold> {
  const declared =
    controlPatternOf(task.control).state ??
    (['pressed', 'checked', 'selected'] as const).find((name) => name in before);
  const [atFirst, afterOne, afterTwo] = await looksThroughClicks(task, move, attempt);
  if (!atFirst || !afterOne || atFirst.own === afterOne.own) return undefined;
  // A button that changes the colours of the whole page changes its own along with them.
  if (atFirst.own.split('\n')[0] !== afterOne.own.split('\n')[0]) return undefined;
  if (task.control.isInColumnHeader && !declared)
    return atFirst.order === afterOne.order ? undefined : { state: 'sort' };
  const isToggled = afterTwo?.own === atFirst.own;
  const isChosen = atFirst.others !== afterOne.others && afterTwo?.own === afterOne.own;
  if (declared && declared !== 'expanded')
    return isToggled || afterTwo?.own === afterOne.own ? { state: declared, stale: after[declared] } : undefined;
  return isToggled || isChosen ? { state: 'pressed' } : undefined;
}

async function untoldChangeOf(task: Click, move: Move, effect: AppEffect, attempt: Attempt): Promise<Untold> {
  const { control } = task;
  const { subject } = effect;
  if (!subject || subject.isGone || effect.route || effect.attempt || control.tag === 'summary') return undefined;
  if (subject.before.expanded !== undefined && control.role !== 'tab') {
    const stale = await staleExpansion(move, effect, subject, attempt);
    if (stale || control.role !== 'treeitem') return stale;
  }
  if (subject.hasToldChange || effect.hasClosedDialog || control.takesTyping) return undefined;
  if (control.role === 'tab') {
    const hasSwapped = (effect.hasShown && effect.hasHidden) || subject.controlled === 'shown';
    if (hasSwapped && subject.after.selected !== 'true') return { state: 'selected', stale: subject.after.selected };
  }
  // What has no role has a finding for that. A tree or a list need not let its items be chosen.
  const hasStates = /^(button|link|tab|checkbox|radio|switch|menuitem(checkbox|radio))$/.test(control.role);
  const saysItsChoice = Object.keys(subject.before).some((name) => name !== 'expanded');
  if (!saysItsChoice && (!hasStates || effect.isSpoken)) return undefined;

  const mayDisclose = !saysItsChoice && control.popUp === '' && effect.focus === 'subject' && effect.notes.length === 0;
  if (mayDisclose && (opens(effect) || effect.hasHidden) && effect.hasShown !== effect.hasHidden) {
    const second = await attempt.performAfter([move], { ...move });
    if (isReversedBy(effect, second) && !control.isNativeOpener) return { state: 'expanded' };
  }
  // Styles may go by a data attribute, which is no evident change. The looks then show whether there is one.
  const mayLookOther = effect.isEvident || (saysItsChoice && !isChosenItem(control.role, subject));
  return subject.hasNewMarkup && mayLookOther && !effect.layer ? untoldLook(task, move, subject, attempt) : undefined;
}

export async function checkToldState(task: Click, move: Move, effect: AppEffect, attempt: Attempt): Promise<void> {
  const { role = '', name = '' } = task.target;
  const untold = attempt.isWanted('untoldChange') ? await untoldChangeOf(task, move, effect, attempt) : undefined;
  if (untold) attempt.note(task.target, 'untoldChange', { ...untold, on: { role, name } });
}
