import { answer, intercept, native } from './natives.js';

/** The script of a dialog that has been set aside would still keep Tab from leaving it. */
export function answerFreeTab(): void {
  const keyOf = native<string>(KeyboardEvent.prototype, 'key');
  const Key = KeyboardEvent;
  answer('freeTab', () => {
    intercept(Event.prototype, 'preventDefault', (event, _, proceed) =>
      event instanceof Key && keyOf(event) === 'Tab' ? undefined : proceed(),
    );
    return true;
  });
}
