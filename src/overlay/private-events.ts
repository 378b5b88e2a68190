// A page's shortcuts, its menus that close on a click outside, and its focus traps must not answer to the panel.
const PRIVATE_EVENTS = `keydown keyup keypress beforeinput input click mousedown mouseup pointerdown pointerup
  touchstart touchend focus blur focusin focusout`.split(/\s+/);

/** A copy that stays in the shadow root. It is no `MouseEvent`, so it activates nothing a second time. */
function copyOf(event: Event): Event {
  const { type, bubbles, cancelable, key } = event as KeyboardEvent;
  return key ? new KeyboardEvent(type, { bubbles, cancelable, key }) : new Event(type, { bubbles, cancelable });
}

/**
 * Keeps the panel's events from the page. Pages listen in the capture phase too, so each event is stopped at the window,
 * and the panel gets a copy. The browser still does what it would, such as typing, unless the copy is cancelled.
 */
export function keepEventsPrivate(panel: HTMLElement): () => void {
  const intercept = (event: Event): void => {
    const path = event.composedPath();
    if (path.includes(panel)) {
      event.stopImmediatePropagation();
      if (!path[0]?.dispatchEvent(copyOf(event))) event.preventDefault();
    } else if (/^(blur|focusout)$/.test(event.type)) {
      // Some traps take focus back as soon as it leaves.
      const { host } = panel.getRootNode() as ShadowRoot;
      if (host && (event as FocusEvent).relatedTarget === host) event.stopImmediatePropagation();
    }
  };
  for (const type of PRIVATE_EVENTS) window.addEventListener(type, intercept, true);
  return () => {
    for (const type of PRIVATE_EVENTS) window.removeEventListener(type, intercept, true);
  };
}
