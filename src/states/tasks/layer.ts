import { examineModal } from '../../probes/shared/modals.js';
import type { AppEffect } from '../app.js';
import type { Attempt } from '../attempt.js';
import type { Layer, Locator } from '../effect.js';
import { type Move, pressOn } from '../move.js';
import type { ControlFacts } from '../task.js';
import { controlPatternOf, tryPopUpList } from '../widgets/index.js';

// Opens a dialog, a menu or a list with the keyboard, uses it, and closes it again.

interface Opener {
  target: Locator;
  control: ControlFacts;
}

const mentionOf = ({ role = '', name = '' }: Locator): { role: string; name: string } => ({ role, name });

/** The first key that opens it. Nothing if none does, or if the opener takes no focus. */
async function openByKey(opener: Opener, move: Move, layer: Layer, attempt: Attempt): Promise<Move | undefined> {
  const { target, control } = opener;
  if (!control.isFocusable) return undefined;
  const { keys } = controlPatternOf(control, layer.role);
  const works: Move[] = [];
  const idle: string[] = [];
  for (const { key, isAlternative } of keys) {
    // The browser makes a button's Space do what its Enter does.
    if (works.length > 0 && (isAlternative || !control.isCustom)) continue;
    const pressing: Move = { step: pressOn(target, key), seal: move.seal };
    const effect = await attempt.performAfter([], pressing);
    if (!effect) return undefined;
    if (effect.layer && effect.layer.role !== 'tooltip') works.push(pressing);
    // It may have opened when it got focus, or the key may have another use.
    else if (effect.subject?.before.expanded === 'true' || effect.isEvident) return undefined;
    else if (!isAlternative) idle.push(key);
  }
  const working = works.map(({ step }) => step.value as string);
  const [key = 'Enter'] = idle;
  const isButton = /^(button|link|generic|)$/.test(control.role);
  // A field that can be typed in does without its list or its calendar.
  if (idle.length === 0 || (control.takesTyping && control.role !== 'combobox')) return works[0];
  if (isButton) attempt.note(target, 'ignoredKeys', { works: working, ignored: idle });
  else if (works.length > 0 || control.takesTyping)
    attempt.note(target, 'missingKeys', [{ key, on: mentionOf(target), expects: 'open' }]);
  else attempt.note(target, 'deadKey', { key, on: mentionOf(target), expects: 'open' });
  return works[0];
}

async function tryModal({ target }: Opener, { document }: AppEffect, attempt: Attempt): Promise<void> {
  const { app } = attempt;
  const { half } = document;
  const observed = await attempt.inPage(async () => {
    const modal = await half.layer.beginModal();
    if (!modal) return undefined;
    await examineModal(app, half.layer.modal, modal);
    await half.layer.modal.standAtEdge(true, true);
    await app.stir(document, () => app.press('Escape'));
    await document.noteListeners();
    await half.layer.modal.noteEscape();
    return half.layer.modal.observed();
  });
  const isFaulty = observed && (observed.takesFocus === false || observed.leaksTo || observed.closesOnEscape === false);
  if (isFaulty) attempt.note(target, 'modal', observed);
}

/** To be called when Escape has been pressed. */
async function checkClosing({ target, control }: Opener, effect: AppEffect, attempt: Attempt): Promise<void> {
  const { document } = effect;
  const { role, isModal } = effect.layer as Layer;
  const { half } = document;
  if (await half.layer.staysOpen()) {
    // A dialog that leaves focus alone is a notice.
    const mayStayOpen = role === 'panel' || isModal || (role === 'dialog' && effect.focus !== 'shown');
    if (!mayStayOpen) attempt.note(target, 'staysOpen', { role });
    return;
  }
  if (control.isFocusable && (await half.isFocusLost()))
    attempt.note(target, 'lostFocus', { after: role === 'dialog' ? 'dialog' : 'pop-up', key: 'Escape' });
  const saidOpen = effect.subject?.after.expanded === 'true';
  if (saidOpen && (await half.expandedOf(document.inward(target))) === 'true')
    attempt.note(target, 'untoldChange', { state: 'expanded', stale: 'true', key: 'Escape', on: mentionOf(target) });
}

/** `move` has opened the layer once, with `effect`. */
export async function tryLayer(opener: Opener, move: Move, effect: AppEffect, attempt: Attempt): Promise<void> {
  const kinds = ['modal', 'ignoredKeys', 'deadKey', 'missingKeys', 'untoldChange', 'lostFocus', 'staysOpen'] as const;
  if (!attempt.isWanted(...kinds)) return;
  const layer = effect.layer as Layer;
  const byKey = move.step.action === 'fill' ? undefined : await openByKey(opener, move, layer, attempt);
  const opening = byKey ?? { ...move };
  const open = async (): Promise<AppEffect | undefined> => {
    const opened = await attempt.resume(opening);
    return opened?.layer ? opened : undefined;
  };

  let opened = await open();
  const isList = opened?.layer?.role === 'menu' || opened?.layer?.role === 'listbox';
  if (opened && (isList || (layer.role === 'panel' && layer.mayBeList))) {
    await tryPopUpList(opener.target, opened, open, attempt);
    opened = await open();
  }
  if (!opened) return;
  const { document } = opened;
  const { app } = attempt;
  const closing = opened;
  if (opened.layer?.isModal) await tryModal(opener, opened, attempt);
  else await attempt.inPage(() => app.stir(document, () => app.press('Escape')));
  await attempt.inPage(() => checkClosing(opener, closing, attempt));
}
