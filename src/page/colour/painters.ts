import type { PageElement } from '../element.js';
import { pageFact } from '../facts.js';
import { type Box, boxOf, hasArea, viewportOf } from '../layout/box.js';
import { BoxIndex } from '../layout/box-index.js';
import { lineHolderOf } from '../layout/position.js';
import type { Page } from '../page.js';
import { backgroundOf, isPicture } from './background.js';

// A painter may paint behind or over text that is not its own: by a background, a picture or a pseudo-element.

export const EVERYWHERE: Box = { left: -1e9, top: -1e9, right: 1e9, bottom: 1e9 };

/** A fixed box as tall as the viewport lies under, or over, all that scrolls past it. */
export function scrolledPast(box: Box, page: Page): Box {
  const isFullHeight = box.top <= 1 && box.bottom >= viewportOf(page).bottom - 1;
  return isFullHeight ? { ...box, top: EVERYWHERE.top, bottom: EVERYWHERE.bottom } : box;
}

/** Tinted words are many and seldom matter, so they are filed by the box that holds their lines, and not measured. */
const paintersOf = pageFact((page) => {
  const boxes = new BoxIndex<PageElement>();
  const tintedWords = new Map<PageElement, PageElement[]>();
  const { all } = page;
  for (let order = 0; order < all.length; ) {
    const element = all[order] as PageElement;
    if (!element.isRendered) {
      order = element.end;
      continue;
    }
    order++;
    const position = element.paint.position;
    if (position === 'static' && !isPicture(element)) {
      if (!backgroundOf(element)) continue;
      const holder = lineHolderOf(element);
      if (holder !== element) {
        if (!tintedWords.get(holder)?.push(element)) tintedWords.set(holder, [element]);
        continue;
      }
    }
    const box = boxOf(element);
    if (hasArea(box)) boxes.add(position === 'fixed' ? scrolledPast(box, page) : box, element);
  }
  return { boxes, tintedWords };
});

const tintedLinesOf = pageFact((page) => {
  const index = new BoxIndex<() => BoxIndex<PageElement>>();
  for (const [holder, words] of paintersOf(page).tintedWords) {
    let measured: BoxIndex<PageElement> | undefined;
    index.add({ ...boxOf(holder), left: EVERYWHERE.left, right: EVERYWHERE.right }, () => {
      if (measured) return measured;
      measured = new BoxIndex();
      for (const word of words) measured.add(boxOf(word), word);
      return measured;
    });
  }
  return index;
});

/** The painters that overlap a box, but for inline backgrounds in the flow. */
export function boxPaintersAt(page: Page, box: Box): PageElement[] {
  return paintersOf(page).boxes.overlapping(box);
}

export function allPaintersAt(page: Page, box: Box): PageElement[] {
  const painters = boxPaintersAt(page, box);
  for (const wordsOf of tintedLinesOf(page).overlapping(box)) painters.push(...wordsOf().overlapping(box));
  return painters;
}
