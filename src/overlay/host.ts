export const OVERLAY_TAG = 'curbcut-overlay';

/** Whether a node is the overlay's element or one of its marks. Events from its panel are retargeted to the former. */
export function isOfOverlay(target: EventTarget | null): boolean {
  const element = target as Element | null;
  return element?.localName === OVERLAY_TAG || element?.parentElement?.localName === OVERLAY_TAG;
}

/** The overlay may lie in a dialog in one of the page's shadow roots, whose host is then the event's target. */
export const isInOverlay = (event: Event): boolean => event.composedPath().some(isOfOverlay);

const sheets = new Map<string, CSSStyleSheet>();

/** A constructed sheet is parsed once however many roots use it, and no content security policy blocks it. */
export function shadowWithStyles(host: HTMLElement, css: string): ShadowRoot {
  const root = host.attachShadow({ mode: 'open' });
  // A simulated DOM draws nothing.
  if (!root.adoptedStyleSheets) return root;
  if (!sheets.has(css)) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  root.adoptedStyleSheets = [sheets.get(css) as CSSStyleSheet];
  return root;
}
