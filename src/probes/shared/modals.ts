import type { Remote } from '../remote.js';
import type { ModalTrial, OpenModal } from './in-page/modals.js';

/** From the edge of a dialog, through a date field's parts or the browser's own controls, and back into the page. */
const MOST_PRESSES = 6;

/** Finds out whether a modal has focus, and whether Tab gets out of it at either end. */
export async function examineModal(
  keyboard: { press(keys: string): Promise<void> },
  trial: Remote<ModalTrial>,
  { hasFocus, isNative }: OpenModal,
): Promise<void> {
  if (!hasFocus) await keyboard.press('Tab');
  await trial.noteFocus();
  for (const key of isNative ? [] : ['Tab', 'Shift+Tab']) {
    if (!(await trial.standAtEdge(key !== 'Tab'))) continue;
    for (let count = 0; count < MOST_PRESSES; count++) {
      await keyboard.press(key);
      if (await trial.readEdge()) break;
    }
  }
}
