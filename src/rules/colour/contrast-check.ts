import type { Painted } from '../../page/colour/backdrop.js';
import { backgroundOf } from '../../page/colour/background.js';
import {
  contrastRatio,
  formatRatio,
  luminance,
  nearestPassing,
  over,
  parseColour,
  type Rgba,
  toHex,
} from '../../page/colour/colour.js';
import { opacityGroupsOf } from '../../page/colour/layers.js';
import { plainRatioOf } from '../../page/colour/plain-contrast.js';
import { lineContrastsOf } from '../../page/colour/text-contrast.js';
import type { PageElement } from '../../page/element.js';
import { inheritedFact, pageFact } from '../../page/facts.js';
import { pixels } from '../../page/layout/box.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import { nativeTextOf } from '../../page/native-text.js';
import { flatten, splitValue } from '../../page/strings.js';
import { hasOwnText, ownTextsOf } from '../../page/text.js';
import { words } from '../../standards/words.js';
import { cantTell, fail, type Verdict } from '../rule.js';
import { isExempt, possibleExemption } from './contrast-exceptions.js';

export interface Thresholds {
  normal: number;
  large: number;
}

const textlessInputs = words('checkbox color file hidden image radio range');

/** The text that an element paints itself, in its own colour. */
function paintedTextOf(element: PageElement): string {
  const { tag, dom } = element;
  if (tag === 'select') return (dom as HTMLSelectElement).selectedOptions[0]?.label ?? '';
  if (tag === 'textarea') return (dom as HTMLTextAreaElement).value;
  if (tag !== 'input')
    return flatten(
      ownTextsOf(element)
        .map(({ text }) => text)
        .join(' '),
    );
  if (textlessInputs.has(element.inputType)) return '';
  return (dom as HTMLInputElement).value || nativeTextOf(element);
}

export const textHoldersOf = pageFact((page): PageElement[] =>
  page.elements.filter((element) => {
    const { tag } = element;
    if (!element.isRendered || tag === 'option' || (!element.isHtml && tag.startsWith('xml:'))) return false;
    // Nearly every innermost span has text that passes, and passing it is quicker than reading it.
    if (tag === 'span' && element.childElements.length === 0) return true;
    return tag === 'input' || tag === 'select' || tag === 'textarea' || hasOwnText(element);
  }),
);

/** WCAG's large scale text: 18 points, or 14 if bold. */
function isLarge(element: PageElement): boolean {
  const { style, dom } = element;
  const matrix = (dom as SVGGraphicsElement).getScreenCTM?.();
  const scale = matrix ? Math.hypot(matrix.c, matrix.d) : (dom.currentCSSZoom ?? 1);
  const points = pixels(style.fontSize) * scale * 0.75 + 0.01;
  return points >= 18 || (points >= 14 && Number(style.fontWeight) >= 700);
}

/** Paint on the letters themselves, which may make them legible whatever lies behind. */
function letteringEffect(element: PageElement, needed: number, text: Rgba, background: Rgba): string | undefined {
  const { style, page } = element;
  const mayHelp = (value: string): boolean => {
    const colour = parseColour(page, value);
    return (
      !colour ||
      contrastRatio(over(colour, background), text) >= needed ||
      contrastRatio(over(colour, background), background) >= needed
    );
  };
  const shadows = style.textShadow === 'none' ? [] : splitValue(style.textShadow, ',');
  if (shadows.some((shadow) => mayHelp(splitValue(shadow, ' ')[0] ?? ''))) return 'a text shadow';
  if (shadows.length > 1) return 'a text shadow';
  const hasStroke = element.tag.startsWith('svg:') ? style.stroke !== 'none' : pixels(style.webkitTextStrokeWidth) > 0;
  if (hasStroke) return 'an outline on the letters';
  if (dropShadowAround(element)) return 'a drop shadow';
  return hasOwnFirstLine(element) ? 'a first line with its own colours' : undefined;
}

const dropShadowAround = inheritedFact<boolean>(
  (element, ofParent = false) => !backgroundOf(element) && (ofParent || element.style.filter.includes('drop-shadow')),
);

function hasOwnFirstLine(element: PageElement): boolean {
  if (element.display === 'inline' || visibleLinesOf(element).length > 1) return false;
  return element.page.computedStyle(element, '::first-line').color !== element.style.color;
}

export function checkContrast(element: PageElement, { normal, large }: Thresholds): Verdict | undefined {
  const plainRatio = plainRatioOf(element) ?? 0;
  if (plainRatio >= normal || (element.tag === 'span' && !hasOwnText(element))) return undefined;
  const needed = isLarge(element) ? large : normal;
  return plainRatio >= needed || isExempt(element, paintedTextOf(element)) ? undefined : judgeLines(element, needed);
}

function judgeLines(element: PageElement, needed: number): Verdict | undefined {
  const lines = lineContrastsOf(element).filter((line) => line.lowest < needed);
  const failing = lines.find((line) => line.highest < needed);
  const ask = (cause: string, source: PageElement): Verdict =>
    cantTell(
      `The contrast of this text can’t be worked out from styles, because of ${cause}. Is it at least ${needed}:1 throughout?`,
      {
        pattern: `${cause} ${source.order} ${element.style.color}`,
      },
    );
  if (!failing?.best) {
    const doubt = lines[0]?.doubt;
    return doubt && ask(doubt.cause, doubt.source);
  }

  const { text, background } = failing.best;
  const effect = letteringEffect(element, needed, text, background);
  if (effect) return ask(effect, element.page.all[0] as PageElement);
  const varies = failing.lowest < failing.highest;
  const measured = `Text contrast is ${varies ? 'at best ' : ''}${formatRatio(failing.highest)} (${toHex(text)} on ${toHex(background)})`;
  const question = possibleExemption(element, failing.highest);
  if (question) return cantTell(`${measured}, under ${needed}:1. ${question}`, { pattern: measured + question });
  return fail(`${measured} and needs ${needed}:1. ${remedy(element, failing.best, needed, varies)}`);
}

function remedy(element: PageElement, { text, background }: Painted, needed: number, varies: boolean): string {
  if (opacityGroupsOf(element).length > 0) return 'Raise the opacity, or use stronger colours.';
  if (varies) return 'Change the text colour or the background.';
  // Light text on a colour is nearly always meant to stay light, so it is the colour that should give way.
  const darker = luminance(text) > 0.9 ? nearestPassing(background, text, needed) : undefined;
  if (darker) return `Use ${toHex(darker)} for the background.`;
  const colour = nearestPassing(text, background, needed);
  return colour ? `Use ${toHex(colour)}.` : 'Change the background.';
}
