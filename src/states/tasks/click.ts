import { namesRemoval } from '../../probes/acting-links.js';
import type { AppEffect } from '../app.js';
import type { Attempt } from '../attempt.js';
import { clickOn, locatorIn, type Move, pressOn } from '../move.js';
import type { TaskOf } from '../task.js';
import { controlPatternOf } from '../widgets/index.js';
import { tryLayer } from './layer.js';
import { checkToldState } from './told-state.js';

type Click = TaskOf<'click'>;

/** A calendar's months have no end. */
const LONGEST_SERIES = 6;

function noteRoute({ target }: Click, { route, focus, isSpoken }: AppEffect, attempt: Attempt): void {
  // A filter in the address leaves the view what it was.
  if (!route?.heading) return;
  attempt.note(target, 'route', { ...route, isAnnounced: isSpoken || focus === 'shown' || focus === 'elsewhere' });
}

/** Libraries may hand focus on only for the keyboard, so what a click has shown is confirmed with a key. */
async function checkLostFocus(
  { target, control }: Click,
  move: Move,
  effect: AppEffect,
  attempt: Attempt,
): Promise<void> {
  const opener = effect.hasClosedDialog ? attempt.state.dialogOpener : undefined;
  const removes = namesRemoval(control.hints) || (control.isInItem && /^([×✕✖x]|close\b.*)$/i.test(target.name ?? ''));
  const hasDeleted = removes && effect.subject?.isGone && effect.hasHidden;
  const isReplaced =
    effect.subject?.isGone && effect.hasShown && effect.hasHidden && !effect.isSpoken && control.role === 'button';
  const mayHaveLostFocus =
    effect.focus === 'lost' && (opener || hasDeleted || isReplaced) && !effect.route && !effect.layer;
  if (!mayHaveLostFocus || !attempt.isWanted('lostFocus') || !(await attempt.goBack())) return;
  const byKey = await attempt.perform({ ...move, step: pressOn(target, 'Enter') });
  if (!byKey?.subject?.isGone || !(await attempt.inPage(() => byKey.document.half.isFocusLost()))) return;
  const openerLocator = opener && locatorIn(opener.step);
  if (hasDeleted || !openerLocator)
    attempt.note(target, 'lostFocus', { after: hasDeleted ? 'deletion' : 'replacement', key: 'Enter' });
  // A dialog has nowhere to hand focus back to if its opener takes none, and that has a finding of its own.
  else if (openerLocator.role)
    attempt.note(openerLocator, 'lostFocus', { after: 'dialog', key: 'Enter' }, opener.state);
}

/** A key is ignored only if a click, in the same state, is not. */
async function tryKeys({ target, control }: Click, move: Move, attempt: Attempt): Promise<void> {
  const works: string[] = [];
  const ignored: string[] = [];
  for (const { key } of controlPatternOf(control).keys) {
    const effect = await attempt.performAfter([], { ...move, step: pressOn(target, key) });
    if (!effect) return;
    (effect.hasStirred ? works : ignored).push(key);
  }
  if (ignored.length > 0) attempt.note(target, 'ignoredKeys', { works, ignored });
}

/** Whether a button has swapped content and stayed as it was, as in a form of several pages or a carousel. */
function leadsOn({ hasShown, hasHidden, layer, route, subject }: AppEffect): boolean {
  const isAsItWas = subject !== undefined && !subject.isGone && !subject.hasToldChange && !subject.hasNewMarkup;
  return hasShown && hasHidden && !layer && !route && isAsItWas;
}

/** Clicks such a button again and again, until the page is as it has been before. */
async function followSeries({ control }: Click, move: Move, first: AppEffect, attempt: Attempt): Promise<void> {
  const moves = [move];
  const outlines = new Set([first.outlineBefore]);
  for (let effect = first; moves.length < LONGEST_SERIES && leadsOn(effect) && !outlines.has(effect.outline); ) {
    outlines.add(effect.outline);
    const next = { ...move };
    const nextEffect = await attempt.performAfter(moves, next);
    if (!nextEffect) return;
    effect = nextEffect;
    moves.push(next);
    await attempt.arrive([...moves], effect, control);
  }
}

export async function tryClicking(task: Click, attempt: Attempt, isAction: boolean): Promise<void> {
  const { target, control } = task;
  const opensSomething = control.told.expanded !== undefined || control.popUp !== '';
  const isUnderPointer = attempt.state.moves.at(-1)?.keepsPointer === true && control.within.startsWith('menu');
  const keepsPointer = opensSomething || isUnderPointer || attempt.state.moves.at(-1)?.step.action === 'hover';
  const move: Move = { step: clickOn(target), keepsPointer, ...(isAction && { seal: 'action' }) };
  const effect = await attempt.begin(move, target);
  if (!effect) return;
  noteRoute(task, effect, attempt);
  const isNew = await attempt.arrive([move], effect, control);
  if (control.role === 'button' && !isAction && !effect.isInRecords) await followSeries(task, move, effect, attempt);
  await checkToldState(task, move, effect, attempt);
  await checkLostFocus(task, move, effect, attempt);
  const opensLayer = effect.layer && effect.layer.role !== 'tooltip' && effect.notes.length === 0;
  if (opensLayer && (isNew || !control.isSampled)) await tryLayer(task, move, effect, attempt);
  else if (control.isCustom && effect.isEvident && attempt.isWanted('ignoredKeys')) await tryKeys(task, move, attempt);
}
