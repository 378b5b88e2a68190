import { attempts } from '../../../browser/in-page/guard/page-guard.js';
import { pageAtRest } from '../../../browser/in-page/session.js';
import { compositeAround } from '../../../page/composites.js';
import type { PageElement } from '../../../page/element.js';
import { hasHandler, hasHandlerNear } from '../../../page/handlers.js';
import { focusAndSettle, moveFocus } from '../../shared/in-page/focusing.js';
import { encloses } from '../../shared/in-page/model.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import type { TabStep } from './tab-step.js';

/** What scripts do when a stop gets focus. */
export class FocusEffects {
  private readonly suspects = new Set<PageElement>();

  /** Notes what a script did when a stop got focus. `kept` is where focus came to rest. */
  note({ arrived, from, time, isSteered }: TabStep, kept: PageElement | undefined): void {
    if (!arrived) return;
    const effects = pageAtRest().evidence.of('focusEffect');
    const attempt = attempts.find((each) => each.time >= time);
    if (attempt) {
      const isPlainlyItsOwn = hasHandler(arrived, 'focus') && !(from && hasHandlerNear(from, 'focus', 'key'));
      if (isPlainlyItsOwn) effects.set(arrived, attempt.kind);
      else this.suspects.add(arrived);
      return;
    }
    if (isSteered) return;
    // A widget that is entered passes focus on to the item that had it last.
    const home = compositeAround(arrived) ?? arrived.parent ?? arrived;
    if (!kept && arrived.dom.isConnected) effects.set(arrived, 'blur');
    else if (kept && hasHandler(arrived, 'focus') && !encloses(home, kept)) effects.set(arrived, 'move');
  }

  /** A timer, or the stop that focus left, may have been the cause. So each suspect gets focus again, by itself. */
  async confirm(): Promise<void> {
    for (const suspect of this.suspects) {
      moveFocus(undefined);
      await waitForScripts(100);
      const count = attempts.length;
      await focusAndSettle(suspect);
      await waitForScripts(100);
      const attempt = attempts[count];
      if (attempt) suspect.page.evidence.of('focusEffect').set(suspect, attempt.kind);
    }
    this.suspects.clear();
  }
}
