import { msg } from '../../messages/message.js';
import { obstaclesOver } from '../../page/colour/covers.js';
import type { LineContrast } from '../../page/colour/text-contrast.js';
import type { PageElement } from '../../page/element.js';
import { cantTell, type Verdict } from '../rule.js';
import { type Shortfall, tooFaint } from './contrast-verdicts.js';
import { helpingEffect } from './lettering.js';

/**
 * Corrects the verdict on text that a pop-up or a shade lies over. The text fails only if it would without them.
 * `isReadable` says whether styles describe all of the text's own paint.
 */
export function allowForCovers(
  element: PageElement,
  verdict: Verdict,
  lines: LineContrast[],
  { subject, needed, isReadable }: Pick<Shortfall, 'subject' | 'needed'> & { isReadable: boolean },
): Verdict | undefined {
  const obstacles = obstaclesOver(element);
  const [first] = obstacles;
  if (!first) return verdict;

  const bareLines = lines.map((line) => line.uncovered ?? line);
  const failing = bareLines.find((line) => line.highest < needed);
  if (failing?.best && verdict.outcome === 'failed' && isReadable && !helpingEffect(element, needed, failing.best)) {
    if (lines.includes(failing)) return verdict;
    const { text: foreground, background } = failing.best;
    const varies = failing.lowest < failing.highest;
    return tooFaint(element, { subject, needed, varies, ratio: failing.highest, foreground, background });
  }

  const shade = obstacles.find(({ kind }) => kind === 'shade');
  if (!shade && isReadable && bareLines.every((line) => line.lowest >= needed)) return undefined;
  return cantTell(
    msg`Another box, or its shadow, lies over this text. Is that only for a while, and is the contrast at least ${needed}:1 without it?`,
    { pattern: `cover ${(shade ?? first).owner.order}` },
  );
}
