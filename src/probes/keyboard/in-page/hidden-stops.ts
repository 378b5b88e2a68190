import { audit, pageAtRest } from '../../../browser/in-page/session.js';
import { hiddenStopsInDoubt } from '../../../page/hidden-stops.js';
import { controlledBy, openersOf } from '../../../page/pop-ups.js';
import { isAriaHidden } from '../../../page/visibility.js';
import { focused, moveFocus } from '../../shared/in-page/focusing.js';
import { now } from '../../shared/in-page/model.js';
import { waitForScripts } from '../../shared/in-page/waiting.js';

const REACTION_TIME = 1000;

/**
 * Libraries hide the page from screen readers while a list is open, and give it back when focus leaves the list's field.
 * So focus goes from the field to each hidden stop, to see which of them stay hidden once the list has closed.
 */
export async function tryHiddenStops(): Promise<void> {
  const page = pageAtRest();
  const openers = openersOf(page);
  for (const [index, stop] of hiddenStopsInDoubt(page).entries()) {
    if (index === 0) for (const opener of openers) moveFocus(opener);
    moveFocus(stop);
    await waitForScripts(REACTION_TIME);
    if (focused() !== stop) continue;
    const present = audit().readAnew();
    const isOpen = openers.some((opener) => now(opener, present).isAriaTrue('aria-expanded'));
    const isHidden = isAriaHidden(now(stop, present));
    // A list that is on its way out keeps the page hidden until it has gone.
    const isLeaving = isHidden && openers.flatMap(controlledBy).some((list) => list.dom.checkVisibility());
    if (!isHidden || !(isOpen || isLeaving)) page.evidence.of('staysHidden').set(stop, isHidden);
  }
}
