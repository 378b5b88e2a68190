import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { matchedBy, styleRulesOf } from '../../probes/shared/in-page/style-rules.js';

const setsBackground = /(^| )(background(-color)?|--[\w-]*(bg|background|surface)[\w-]*):/;

const repaintedOf = pageFact((page) => {
  const isInactive = (media: string): boolean =>
    media.trim() !== '' && !/print/.test(media) && !matchMedia(media).matches;
  const rules = styleRulesOf(page).filter(
    ({ media, declarations }) => setsBackground.test(declarations) && isInactive(media),
  );
  return new Set(rules.flatMap((rule) => matchedBy(rule, page)));
});

const repaintedAround = closestFact((element) => repaintedOf(element.page).has(element));

/** In another colour scheme or at another size it has another background, on which a new colour is not verified. */
export const hasOtherBackgrounds = (element: PageElement): boolean => repaintedAround(element) !== null;
