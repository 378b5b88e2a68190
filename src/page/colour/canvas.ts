import type { PageElement } from '../element.js';
import { pageFact } from '../facts.js';
import { hasBackground } from '../paint.js';
import { type Rgba, WHITE } from './colour.js';

// What Chromium paints for a dark `color-scheme`. Other browsers are as near to black.
const DARK_CANVAS: Rgba = [18, 18, 18, 1];

/** CSS Color Adjustment §2.1, with HTML's `<meta name="color-scheme">` as the page's default. */
export function usesDarkScheme(element: PageElement): boolean {
  const { document, window } = element.page;
  let schemes = element.style.colorScheme;
  if (schemes === 'normal')
    schemes = document.querySelector('meta[name="color-scheme" i]')?.getAttribute('content') ?? '';
  if (!/\bdark\b/i.test(schemes)) return false;
  return !/\blight\b/i.test(schemes) || Boolean(window?.matchMedia('(prefers-color-scheme: dark)').matches);
}

/** The colours that may lie behind everything that the document paints. */
export const canvasColoursOf = pageFact((page): Rgba[] => {
  const isDark = usesDarkScheme(page.all[0] as PageElement);
  // §2.2: a frame is transparent unless its scheme differs from that of the page around it.
  if (page.embedding?.isDark === isDark) return page.embedding.backdrop;
  return [isDark ? DARK_CANVAS : WHITE];
});

/** CSS Backgrounds §2.11: the element whose background fills the whole canvas. */
export const canvasOwnerOf = pageFact((page): PageElement => {
  const root = page.all[0] as PageElement;
  const body =
    root.tag === 'html' && !hasBackground(root.style) && root.childElements.find(({ tag }) => tag === 'body');
  return body || root;
});
