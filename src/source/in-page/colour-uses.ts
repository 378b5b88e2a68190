import { audit, pageAtRest } from '../../browser/in-page/session.js';
import { contrastRatio, luminance, over, parseColour, type Rgba } from '../../page/colour/colour.js';
import { isExempt } from '../../page/colour/contrast-exceptions.js';
import { isField, textColourOf } from '../../page/colour/text-contrast.js';
import { paintedTextOf, textHoldersOf } from '../../page/colour/text-holders.js';
import { AA, neededFor } from '../../page/colour/thresholds.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { hasOwnText } from '../../page/text.js';
import { plainColourOf } from '../../probes/shared/in-page/plain-colours.js';
import { isSeen } from '../../probes/shared/in-page/state-text.js';
import { BACKGROUND, textPropertyOf } from '../../rules/colour/contrast-fixes.js';
import { backgroundGivesWay } from '../../rules/colour/contrast-verdicts.js';
import type { Contrast, StyleCause } from '../../rules/fixes.js';
import { unrenderedTags } from '../../standards/html.js';
import { siteWideKeyOf, styleGroupNumberOf } from './style-groups.js';

const MOST_USES = 600;

const isLightOnDark = (text: Rgba, background: Rgba): boolean => luminance(text) > luminance(background);

/** The text that shares a colour with a finding's, and that would suffer if that were changed for the finding alone. */
function holdersAtRisk(): PageElement[] {
  const [letters, backgrounds] = [new Set<string>(), new Set<string>()];
  for (const [first] of audit().cases) {
    const contrast = first?.verdict.data as Contrast | undefined;
    if (!first || !contrast?.foreground) continue;
    const isLight = isLightOnDark(contrast.foreground, contrast.background);
    if (backgroundGivesWay(contrast)) backgrounds.add(`${contrast.background} ${!isLight}`);
    else letters.add(`${textColourOf(first.element)} ${!isLight}`);
  }
  if (letters.size + backgrounds.size === 0) return [];
  return textHoldersOf(pageAtRest()).filter((element) => {
    const colour = textColourOf(element);
    const isShared = backgrounds.size > 0 || letters.has(`${colour} true`) || letters.has(`${colour} false`);
    const background = isShared && plainColourOf(element);
    if (!colour || !background) return false;
    const isLight = isLightOnDark(colour, background);
    return letters.has(`${colour} ${isLight}`) || backgrounds.has(`${background} ${isLight}`);
  });
}

/** Text in a closed menu or disclosure has its colours too. */
const hiddenHolders = (): PageElement[] =>
  pageAtRest().all.filter(
    (element) =>
      !element.isRendered &&
      element.isHtml &&
      !unrenderedTags.has(element.tag) &&
      element.tag !== 'option' &&
      hasOwnText(element),
  );

function backgroundOnceShown(element: PageElement): Rgba | undefined {
  let next: PageElement | null = element;
  for (; next && !next.isRendered; next = next.parent) {
    const colour = parseColour(next.page, next.style.backgroundColor);
    if (colour?.[3] !== 0) return colour?.[3] === 1 ? colour : undefined;
  }
  return plainColourOf(next);
}

const everyUseOf = pageFact((page) => distinctUsesAmong([...textHoldersOf(page), ...hiddenHolders()]));

function distinctUsesAmong(holders: readonly PageElement[]): Map<string, PageElement> {
  const uses = new Map<string, PageElement>();
  for (const element of holders) {
    if (uses.size >= MOST_USES || (!paintedTextOf(element) && !isField(element))) continue;
    const key = `${siteWideKeyOf(element)} ${element.tag} ${element.style.color} ${neededFor(element, AA)}`;
    if (!uses.has(key) && (!element.isRendered || isSeen(element))) uses.set(key, element);
  }
  return uses;
}

function coloursOf(element: PageElement): StyleCause<number>[] {
  const [group, needed] = [styleGroupNumberOf({ element }), neededFor(element, AA)];
  const colour = textColourOf(element);
  const background = element.isRendered ? plainColourOf(element) : backgroundOnceShown(element);
  const foreground = colour && background && over(colour, background);
  const passes =
    foreground &&
    background &&
    contrastRatio(foreground, background) >= needed &&
    !isExempt(element, paintedTextOf(element));
  const contrast = passes ? { foreground, background, needed } : undefined;
  return [
    ...[textPropertyOf(element), BACKGROUND].map((property) => ({ element: group, property, contrast })),
    ...(isField(element) ? [{ element: group, property: 'border-color' }] : []),
  ];
}

/** Names each kind of text on the page, in a way that other pages of its site share. */
export const kindsOfText = (): string[] => [...everyUseOf(pageAtRest()).keys()];

/**
 * The colours of these kinds of text, or else of those that the page's own findings put at risk. Those with a contrast pass
 * now, and must still do so once a shared colour has changed.
 */
export function describeColourUses(kinds: string[] | null): StyleCause<number>[] {
  const holders =
    kinds?.flatMap((kind) => everyUseOf(pageAtRest()).get(kind) ?? []) ?? distinctUsesAmong(holdersAtRisk()).values();
  return [...holders].flatMap(coloursOf);
}
