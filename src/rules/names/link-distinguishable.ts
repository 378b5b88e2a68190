import { msg, sentences } from '../../messages/message.js';
import { backgroundOf, isPicture } from '../../page/colour/background.js';
import { contrastRatio, formatRatio, parseColour, type Rgba, toHex } from '../../page/colour/colour.js';
import { lineContrastsOf } from '../../page/colour/text-contrast.js';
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
import { linkRoles } from '../../standards/aria-roles.js';
import { suggest } from '../fixes.js';
import { defineRule, fail } from '../rule.js';
import { underline } from './underlining.js';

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

export const linkDistinguishable = defineRule({
  id: 'link-distinguishable',
  summary: 'Links in running text stand out by more than their hue',
  why: 'People who are colour-blind can’t find a link that differs from the words around it by colour alone.',
  criteria: ['1.4.1'],
  techniques: ['G183', 'F73'],
  needs: ['layout'],
  examples: {
    passed: '<p>Please read the <a href="/terms">terms of hire</a> before you book.</p>',
    failed:
      '<p>Please read the <a href="/terms" style="color: #00c; text-decoration: none">terms of hire</a> before you book.</p>',
  },

  targets: (page) => page.withRole(...linkRoles).filter((link) => link.isHtml && link.display.startsWith('inline')),
  check(link) {
    if (!mayHaveWordsBeside(link) || isUnderlined(link)) return;
    const parts = [link].concat(link.descendants).filter((part) => part.isRendered);
    const holders = parts.filter(hasOwnText);
    const holder = holders[0];
    if (!holder || parts.some(backgroundOf)) return;
    if (touchesWords(link) && differInFont(holders, link.parent as PageElement)) return;
    const run = runAround(link);
    if (!run || !hasAtLeastLetters(run, LEAST_PROSE)) return;
    const prose = proseHolderOf(link, run);
    if (differInFont(holders, prose)) return;

    const linkColour = parseColour(link.page, holder.style.color);
    const proseColour = parseColour(link.page, prose.style.color);
    if (!linkColour || !proseColour || holder.style.color === prose.style.color) return;
    if (linkColour[3] === 1 && proseColour[3] === 1 && contrastRatio(linkColour, proseColour) >= 3) return;
    for (let wrapper = link.parent; wrapper && !wrapper.contains(prose); wrapper = wrapper.parent) parts.push(wrapper);
    if (parts.some(isDecorated) || isInert(link) || link.isDisabled) return;
    // A written-out address or a bracketed note mark shows by its form that it is a link.
    if (/^(https?:\/\/|www\.|\S+@\S+\.\w+$|\[.*\]$)/.test(leadingTextOf(link, 80))) return;
    if (visibleLinesOf(holder).length === 0 || visibleLinesOf(prose).length === 0) return;

    const painted = (colour: Rgba, element: PageElement): Rgba | undefined =>
      colour[3] === 1 ? colour : lineContrastsOf(element).find((line) => !line.doubt)?.best?.text;
    const [ofLink, ofProse] = [painted(linkColour, holder), painted(proseColour, prose)];
    const ratio = ofLink && ofProse && contrastRatio(ofLink, ofProse);
    if (!ratio || ratio >= 3) return;
    return fail(
      sentences(
        msg`Only colour sets this link apart from the text around it (${toHex(ofLink)} in ${toHex(ofProse)}, ${formatRatio(ratio)} where 3:1 is needed).`,
        'Underline it.',
      ),
    );
  },
  cause: (element) => ['text-decoration', 'color'].map((property) => ({ element, property })),
  fix: (link) => suggest('Underline links in running text.', underline(link)),
});
