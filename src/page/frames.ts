import { backdropOf, paintedColours } from './colour/backdrop.js';
import { usesDarkScheme } from './colour/canvas.js';
import { BLACK, TRANSPARENT, WHITE } from './colour/colour.js';
import type { PageElement } from './element.js';
import { boxOf, inset } from './layout/box.js';
import { isVisible } from './layout/clipping.js';
import type { Embedding, FrameContent, Page } from './page.js';
import { isInert, isShown } from './visibility.js';

/** The shown elements that hold, or may hold, a document of their own. */
export function framesOf(page: Page): PageElement[] {
  return page
    .withTag('iframe', 'frame', 'object')
    .filter((frame) => isShown(frame) && (frame.tag !== 'object' || (frame.dom as HTMLObjectElement).contentWindow));
}

/** Null when the document belongs to another origin. */
export function documentIn(frame: PageElement): Document | null {
  return (frame.dom as HTMLIFrameElement).contentDocument ?? null;
}

export function embeddingOf(frame: PageElement): Embedding {
  const embedding = { isExposed: frame.isExposed, isInert: isInert(frame) };
  if (!frame.page.hasLayout) return { ...embedding, isVisible: true, isDark: false, backdrop: [WHITE] };
  const { beneath } = backdropOf(frame, inset(boxOf(frame), 4));
  const painted = paintedColours(frame, TRANSPARENT, { beneath, above: [] });
  return {
    ...embedding,
    isVisible: isVisible(frame) && Math.min(frame.dom.clientWidth, frame.dom.clientHeight) > 1,
    isDark: usesDarkScheme(frame),
    backdrop: painted?.map(({ background }) => background) ?? [BLACK, WHITE],
  };
}

export function contentOf(page: Page): FrameContent {
  return {
    hasVisibleTabStop: page.all.some((element) => element.isTabStop && (!page.hasLayout || isVisible(element))),
  };
}
