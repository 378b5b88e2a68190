import { englishOf, type Message, msg } from '../../messages/message.js';
import { isExempt } from '../../page/colour/contrast-exceptions.js';
import { plainRatioOf } from '../../page/colour/plain-contrast.js';
import { type LineContrast, lineContrastsOf } from '../../page/colour/text-contrast.js';
import { paintedTextOf } from '../../page/colour/text-holders.js';
import { neededFor, type Thresholds } from '../../page/colour/thresholds.js';
import { unreadableAround, unusualAround, unusualPaintOf } from '../../page/colour/unusual-paint.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { MAY_BE_PROBED } from '../../page/probing.js';
import { hasOwnText } from '../../page/text.js';
import { cantTell, type Verdict } from '../rule.js';
import { judgeMeasured, tooFaint } from './contrast-verdicts.js';
import { allowForCovers } from './covered-text.js';
import { fadingEdgeOf } from './fading-edge.js';
import { helpingEffect, mayBlur } from './lettering.js';

const shiftingAround = closestFact((element) => element.page.evidence.of('changing').get(element) === 'colours');
const hasShiftingColours = pageFact((page) => [...page.evidence.of('changing').values()].includes('colours'));

const ask = (element: PageElement, needed: number, cause: Message, source: PageElement): Verdict =>
  cantTell(
    msg`The contrast of this text can’t be worked out, because of ${cause}. Is it at least ${needed}:1 throughout?`,
    {
      pattern: `${englishOf(cause)} ${source.order} ${element.style.color}`,
    },
  );

export function checkContrast(element: PageElement, thresholds: Thresholds): Verdict | undefined {
  const { page } = element;
  const shifting = MAY_BE_PROBED && hasShiftingColours(page) && shiftingAround(element);
  const isPlain = !shifting && (!MAY_BE_PROBED || unusualPaintOf(page).size === 0 || !unusualAround(element));
  const plainRatio = (isPlain && plainRatioOf(element)) || 0;
  if (plainRatio >= thresholds.normal || (element.tag === 'span' && !hasOwnText(element))) return undefined;
  const needed = neededFor(element, thresholds);
  if (plainRatio >= needed || isExempt(element, paintedTextOf(element))) return undefined;
  if (shifting) return ask(element, needed, 'colours that a script keeps changing', shifting);
  return judgeLines(element, lineContrastsOf(element), needed, 'text');
}

const subjects = { text: 'Text contrast', placeholder: 'The placeholder’s contrast' };

export function judgeLines(
  element: PageElement,
  lines: LineContrast[],
  needed: number,
  kind: keyof typeof subjects,
): Verdict | undefined {
  const verdict = judgeAsPainted(element, lines, needed, kind);
  if (!verdict) return undefined;
  const isReadable = !MAY_BE_PROBED || !unreadableAround(element);
  return allowForCovers(element, verdict, lines, { subject: subjects[kind], needed, isReadable });
}

/** Styles decide what they prove. For the rest this asks for pixels, and goes by those once it has them. */
function judgeAsPainted(
  element: PageElement,
  lines: LineContrast[],
  needed: number,
  kind: keyof typeof subjects,
): Verdict | undefined {
  const { evidence } = element.page;
  const subject = subjects[kind];
  const byPixels = (fallback: Verdict | undefined, onlyFailure = false): Verdict | undefined => {
    if (!MAY_BE_PROBED) return fallback;
    evidence.of(kind === 'text' ? 'wantedText' : 'wantedPlaceholder').set(element, true);
    const measured = evidence.of(kind).get(element);
    if (!measured || (onlyFailure && measured.ratio >= needed)) return fallback;
    const fade = measured.typical < needed && measured.varies ? fadingEdgeOf(element) : undefined;
    if (!fade) return judgeMeasured(element, measured, { subject, needed });
    if (fade.y === 'scrolls' && lines.every(({ lowest }) => lowest >= needed)) return undefined;
    return cantTell(
      'This text fades out at the edge of a box that holds more. Can all of it be brought into clear view?',
      { pattern: `fade ${fade.element.order}` },
    );
  };

  const isUnusual =
    MAY_BE_PROBED && unusualPaintOf(element.page).size > 0 && lines.length > 0 && unusualAround(element) !== null;
  const unreadable = isUnusual && unreadableAround(element);
  if (unreadable) return byPixels(ask(element, needed, 'paint that styles do not describe', unreadable));

  const weak = lines.filter((line) => line.lowest < needed);
  const failing = weak.find((line) => line.highest < needed);
  if (!failing?.best) {
    const doubt = weak[0]?.doubt;
    if (doubt) return byPixels(ask(element, needed, doubt.cause, doubt.source));
    return isUnusual && lines[0]?.best && mayBlur(element, needed, lines[0].best)
      ? byPixels(undefined, true)
      : undefined;
  }

  const effect = helpingEffect(element, needed, failing.best);
  if (effect) return byPixels(ask(element, needed, effect, element.page.all[0] as PageElement));
  const { text: foreground, background } = failing.best;
  const varies = failing.lowest < failing.highest;
  const verdict = tooFaint(element, { subject, needed, varies, ratio: failing.highest, foreground, background });
  if (failing.isInferred || failing.doubt || isUnusual || (kind === 'text' && evidence.of('text').has(element)))
    return byPixels(verdict);
  if (kind === 'text') evidence.of('faintText').set(element, true);
  return verdict;
}
