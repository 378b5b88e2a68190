import type { PageElement } from '../../../page/element.js';

export const CAROUSELS =
  '[aria-roledescription="carousel" i], [class*="carousel" i], [class*="swiper"], [class*="slideshow" i]';

/** Whether a box shows a part of a row, and has buttons that bring the rest into view. */
export function isCarousel(box: PageElement): boolean {
  if (box.dom.closest(CAROUSELS)) return true;
  const around =
    box.parent && !/^(main|body)$/.test(box.parent.tag)
      ? [box.parent]
      : (box.parent?.childElements ?? []).filter((each) => each.end >= box.order - 1 && each.order <= box.end + 4);
  const turns = ({ role, name }: PageElement): boolean =>
    role === 'button' && /\b(next|prev(ious)?|scroll (left|right))\b/i.test(name);
  return around.some((each) => turns(each) || each.descendants.some(turns));
}
