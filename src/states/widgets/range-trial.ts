import { IDLE_KEY } from '../../browser/keys.js';
import type { IdleKey } from '../../page/observations/in-use.js';
import type { Attempt } from '../attempt.js';
import type { Locator } from '../effect.js';
import type { KeyRow, RangePattern } from './pattern.js';

const OPPOSITES: Record<string, string> = { increase: 'decrease', decrease: 'increase', most: 'least', least: 'most' };

/** Presses a pattern's keys on a slider or a spin button, and compares its value with what it shows. */
export async function tryRange({ keys }: RangePattern, target: Locator, attempt: Attempt): Promise<void> {
  const { app } = attempt;
  const document = app.documents.of(target);
  const { widget } = document.half;
  const on = { role: target.role ?? '', name: target.name ?? '' };
  await widget.choose(document.inward(target), []);
  const atRest = await attempt.inPage(() => widget.readRange());
  if (!atRest || atRest.isReadOnly) return;
  if (!atRest.isFocusable) return atRest.hasOtherWay ? undefined : attempt.note(target, 'takesNoFocus', true);

  const told: KeyRow[] = [];
  const shown: KeyRow[] = [];
  const isTried = await attempt.inPage(async () => {
    if (!(await app.focus(target))) return false;
    await app.stir(document, () => app.press(IDLE_KEY));
    for (const row of keys) {
      if (row.isAlternative && told.length + shown.length > 0) continue;
      const before = await widget.readRange();
      const { isSpoken } = await app.stir(document, () => app.press(row.key));
      const after = await widget.readRange();
      if (!before || !after) return false;
      if (after.value !== before.value || (isSpoken && after.look !== before.look)) told.push(row);
      else if (after.look !== before.look) shown.push(row);
    }
    return true;
  });
  if (!isTried) return;

  // A value that is at one end of its range has nowhere to go that way.
  const hasWorked = ({ expects }: KeyRow): boolean =>
    told.some((row) => !row.isAlternative && (row.expects === expects || row.expects === OPPOSITES[expects]));
  const idle = keys
    .filter((row) => !row.isAlternative && !hasWorked(row))
    .map(({ key, expects }): IdleKey => ({ key, on, expects }));
  const [firstShown] = shown;
  const [firstIdle] = idle;
  if (told.length === 0 && firstShown)
    attempt.note(target, 'untoldChange', { state: 'value', key: firstShown.key, on, stale: atRest.value });
  // What has no role and does not move is no slider.
  else if (!target.role) return;
  else if (told.length === 0 && firstIdle && !atRest.hasOtherWay) attempt.note(target, 'deadKey', firstIdle);
  else if (firstIdle) attempt.note(target, 'missingKeys', idle);
}
