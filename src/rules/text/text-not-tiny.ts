import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { boxOf, heightOf, pixels, widthOf } from '../../page/layout/box.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import { hasLettersOrDigits } from '../../page/strings.js';
import { hasOwnText, ownTextsOf, usesIconFont } from '../../page/text.js';
import { defineRule, fail } from '../rule.js';
import { styleMending } from './restyle.js';

/** In CSS pixels. */
const TINY = 10;

/** Marks beside the text are small by custom, and the letters of an icon are a part of its picture. */
const excuseAround = closestFact(
  (element) =>
    /^(sub|sup|rt|math:math)$/.test(element.tag) || (element.tag === 'svg:svg' && widthOf(boxOf(element)) <= 32),
);

function sizeOf(element: PageElement): number {
  const matrix = (element.dom as Partial<SVGGraphicsElement>).getScreenCTM?.();
  const size = pixels(element.style.fontSize) * (matrix ? Math.hypot(matrix.c, matrix.d) : 1);
  return Number(size.toFixed(1));
}

export const textNotTiny = defineRule({
  id: 'text-not-tiny',
  summary: 'Text is not very small',
  why: 'Many people can’t read it without zooming, and few will zoom for one line.',
  needs: ['layout'],
  examples: {
    passed: '<p style="font-size: 14px">Tickets can’t be refunded.</p>',
    failed: '<p style="font-size: 9px">Tickets can’t be refunded.</p>',
  },

  targets: (page) => page.elements.filter((element) => element.isRendered && hasOwnText(element)),
  check(element) {
    const size = sizeOf(element);
    if (size > TINY || excuseAround(element) || usesIconFont(element)) return;
    const [line] = visibleLinesOf(element);
    // A high line shows that a transform or a zoom has enlarged the text.
    if (!line || (element.isHtml && heightOf(line) > TINY * 1.6)) return;
    if (!ownTextsOf(element).some(({ text }) => hasLettersOrDigits(text))) return;
    return fail(msg`This text is ${size}px high. Make it at least 12px, and body text 16px.`, {
      pattern: `${element.tag} ${element.attribute('class')} ${size}`,
    });
  },
  ...styleMending((element) => ({ element, values: { 'font-size': '12px' } })),
});
