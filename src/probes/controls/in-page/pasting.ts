import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import type { PageElement } from '../../../page/element.js';
import { isVisible } from '../../../page/layout/clipping.js';
import { isSecretField } from '../../../page/operable.js';
import { moveFocus } from '../../shared/in-page/focusing.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';
import { REACTION_TIME } from './effects.js';

/** Digits alone, as a field for a code may rightly refuse anything else. */
const PASTED = '482916';

export const secretFields = (): PageElement[] =>
  pageAtRest()
    .withTag('input')
    .filter((field) => audit().isUnexamined(field) && field.isTabStop && isSecretField(field) && isVisible(field));

/** Sends the events of a paste. The user's own clipboard is left alone. */
function paste(field: HTMLInputElement): void {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', PASTED);
  const options = { bubbles: true, cancelable: true, composed: true };
  const input = { ...options, inputType: 'insertFromPaste', data: PASTED };
  if (!field.dispatchEvent(new ClipboardEvent('paste', { ...options, clipboardData }))) return;
  if (!field.dispatchEvent(new InputEvent('beforeinput', input))) return;
  field.value = field.maxLength > 0 ? PASTED.slice(0, field.maxLength) : PASTED;
  field.dispatchEvent(new InputEvent('input', { ...input, cancelable: false }));
}

export async function tryPasting(): Promise<void> {
  // A script may share a pasted code out among several fields.
  const inputs = pageAtRest()
    .withTag('input')
    .map(({ dom }) => dom as HTMLInputElement);
  for (const field of secretFields()) {
    const before = inputs.map(({ value }) => value);
    moveFocus(field);
    paste(field.dom as HTMLInputElement);
    await waitForScripts(REACTION_TIME);
    const changed = inputs.filter(({ value }, index) => value !== before[index]);
    const isTaken = !field.dom.isConnected || inputs.some(({ value }) => value !== '' && PASTED.startsWith(value));
    if (!isTaken && !changed.some(({ value }) => value !== '')) field.page.evidence.of('refusesPaste').set(field, true);
    for (const input of changed) {
      input.value = before[inputs.indexOf(input)] ?? '';
      input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    }
  }
}
