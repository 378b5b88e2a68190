import { backgroundOf, isPicture } from '../../page/colour/background.js';
import { parseColour } from '../../page/colour/colour.js';
import type { PageElement } from '../../page/element.js';
import { elementFact, pageFact } from '../../page/facts.js';
import { pseudoStyleOf } from '../../page/generated-content.js';
import { pixels } from '../../page/layout/box.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import {
  hasAtLeastLetters,
  mayHaveWordsBeside,
  type Run,
  runAround,
  touchesWords,
} from '../../page/layout/running-text.js';
import { hasOwnText, leadingTextOf } from '../../page/text.js';
import { isInert } from '../../page/visibility.js';

/** WCAG technique G183: the contrast with the words around it at which a link needs no other cue. */
export const LINK_CONTRAST = 3;

/** A link in running text that has no underline, background or font of its own. */
export interface LinkInProse {
  link: PageElement;
  /** The link and what it shows. */
  parts: PageElement[];
  /** The first of those with text. */
  holder: PageElement;
  /** The element that holds the words around it. */
  prose: PageElement;
}

// Fewer letters than this around a link make a label or a separator, not running text.
const LEAST_PROSE = 12;

const textCues = [
  'fontSize',
  'fontWeight',
  'fontStyle',
  'fontFamily',
  'fontVariant',
  'textTransform',
  'textShadow',
] as const;

/** Filled cue by cue, as the first often settles it and a font's values are slow to read. */
const knownCuesOf = elementFact((): string[] => []);

function cueOf(element: PageElement, cue: (typeof textCues)[number], index: number): string {
  const known = knownCuesOf(element);
  known[index] ??= element.style[cue];
  return known[index];
}

function differInFont(holders: PageElement[], prose: PageElement): boolean {
  return holders.some((each) => textCues.some((cue, index) => cueOf(each, cue, index) !== cueOf(prose, cue, index)));
}

function isUnderlined({ style, page }: PageElement): boolean {
  return style.textDecorationLine !== 'none' && parseColour(page, style.textDecorationColor)?.[3] !== 0;
}

function isDecorated(element: PageElement): boolean {
  const { style, page } = element;
  const isDrawn = (colour: string): boolean => parseColour(page, colour)?.[3] !== 0;
  if (isUnderlined(element) || backgroundOf(element) || isPicture(element) || element.tag === 'svg:svg') return true;
  if (style.boxShadow !== 'none' || style.outlineStyle !== 'none') return true;
  const hasBorder = ['bottom', 'top', 'left', 'right'].some(
    (side) =>
      pixels(style.getPropertyValue(`border-${side}-width`)) > 0 &&
      isDrawn(style.getPropertyValue(`border-${side}-color`)),
  );
  return hasBorder || Boolean(pseudoStyleOf(element, '::before') ?? pseudoStyleOf(element, '::after'));
}

/** The element that holds most of the text around a link. */
const proseHolders = pageFact(() => new Map<Run, PageElement>());

function proseHolderOf(link: PageElement, run: Run): PageElement {
  const known = proseHolders(link.page);
  if (!known.has(run)) {
    known.set(run, run.prose.reduce((most, piece) => (piece.text.length > most.text.length ? piece : most)).holder);
  }
  return known.get(run) as PageElement;
}

export function asLinkInProse(link: PageElement): LinkInProse | undefined {
  if (!mayHaveWordsBeside(link) || isUnderlined(link)) return undefined;
  const parts = [link].concat(link.descendants).filter((part) => part.isRendered);
  const holders = parts.filter(hasOwnText);
  const holder = holders[0];
  if (!holder || parts.some(backgroundOf)) return undefined;
  if (touchesWords(link) && differInFont(holders, link.parent as PageElement)) return undefined;
  const run = runAround(link);
  if (!run || !hasAtLeastLetters(run, LEAST_PROSE)) return undefined;
  const prose = proseHolderOf(link, run);
  return differInFont(holders, prose) ? undefined : { link, parts, holder, prose };
}

/** Whether a reader has only the link's colour to go by. This is the slower half of the test, so it is asked last. */
export function reliesOnColour({ link, parts, holder, prose }: LinkInProse): boolean {
  const boxes = [...parts];
  for (let wrapper = link.parent; wrapper && !wrapper.contains(prose); wrapper = wrapper.parent) boxes.push(wrapper);
  if (boxes.some(isDecorated) || isInert(link) || link.isDisabled) return false;
  // A written-out address or a bracketed note mark shows by its form that it is a link.
  if (/^(https?:\/\/|www\.|\S+@\S+\.\w+$|\[.*\]$)/.test(leadingTextOf(link, 80))) return false;
  return visibleLinesOf(holder).length > 0 && visibleLinesOf(prose).length > 0;
}
