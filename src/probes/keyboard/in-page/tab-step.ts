import type { PageElement } from '../../../page/element.js';
import { focused, listenForFocus } from '../../shared/in-page/focusing.js';

/** One press of Tab, from the key going down until the next thing happens. */
export class TabStep {
  readonly from = focused();
  readonly time = performance.now();
  /** The first element to get focus, which need not be the one that keeps it. */
  arrived: PageElement | undefined;
  /** A script, and not the key itself, moved focus at some point. */
  isScripted = false;
  /** Focus was out of the window for a moment, whatever a script did afterwards. */
  hasLeftWindow = false;
  /** A handler of the key put focus somewhere first, as a widget does for Tab to leave it from its last stop. */
  isSteered = false;
  /** The key's event, if it is going down just now. */
  key: Event | undefined;
  readonly stop = listenForFocus(['focus', 'blur'], (event) => {
    this.hasLeftWindow ||= event.type === 'blur' && event.target === window;
    if (event.type === 'blur' || !(event.target instanceof Element)) return;
    if (!this.arrived) this.isSteered = this.key !== undefined && this.key.eventPhase !== Event.NONE;
    this.arrived ??= focused();
    this.isScripted ||= !Reflect.get(event, 'sourceCapabilities');
  });

  /** A date field and a player take several presses, and the page sees none of the moves inside them. */
  get isWithinControl(): boolean {
    const { from } = this;
    if (!from || this.arrived || focused() !== from) return false;
    return (
      /^(date|time|datetime-local|month|week)$/.test(from.inputType) ||
      /^(audio|video|details)$/.test(from.tag) ||
      from.tag.includes('-')
    );
  }

  /** Focus has gone to the browser, or to the page around the frame. */
  get hasLeftDocument(): boolean {
    return !focused() && !this.arrived;
  }
}

/** More than any date field or player has parts. */
export const MOST_INNER_STOPS = 12;
