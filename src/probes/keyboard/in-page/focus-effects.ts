import { attempts } from '../../../browser/in-page/guard/page-guard.js';
import { pageAtRest } from '../../../browser/in-page/session.js';
import { compositeAround } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import { hasHandler, hasHandlerNear } from '../../../page/handlers.js';
import { focusAndSettle, moveFocus } from '../../shared/in-page/focusing.js';
import { encloses } from '../../shared/in-page/model.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import type { TabStep } from './tab-step.js';

const suspects = new Set<PageElement>();

/** Notes what a script did when a stop got focus. `kept` is where focus came to rest. */
export function noteFocusEffect({ arrived, from, time, isSteered }: TabStep, kept: PageElement | undefined): void {
  if (!arrived) return;
  const effects = pageAtRest().evidence.of('focusEffect');
  const attempt = attempts.find((each) => each.time >= time);
  if (attempt) {
    const isPlainlyItsOwn = hasHandler(arrived, 'focus') && !(from && hasHandlerNear(from, 'focus', 'key'));
    if (isPlainlyItsOwn) effects.set(arrived, attempt.kind);
    else suspects.add(arrived);
    return;
  }
  if (isSteered) return;
  // A widget that is entered passes focus on to the item that had it last.
  const home = compositeAround(arrived) ?? arrived.parent ?? arrived;
  if (!kept && arrived.dom.isConnected) effects.set(arrived, 'blur');
  else if (kept && hasHandler(arrived, 'focus') && !encloses(home, kept)) effects.set(arrived, 'move');
}

/** A timer, or the stop that focus left, may have been the cause. So each suspect gets focus again, by itself. */
export async function confirmFocusEffects(): Promise<void> {
  for (const suspect of suspects) {
    moveFocus(undefined);
    await waitForScripts(100);
    const count = attempts.length;
    await focusAndSettle(suspect);
    await waitForScripts(100);
    const attempt = attempts[count];
    if (attempt) suspect.page.evidence.of('focusEffect').set(suspect, attempt.kind);
  }
  suspects.clear();
}
