import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pixels } from '../../page/layout/box.js';
import { defineRule, fail } from '../rule.js';
import { type Piece, passageRule, textOf, wrappedLinesOf } from './passages.js';
import { styleMending } from './restyle.js';
import { SAMPLE } from './sample.js';

/** In CSS pixels. Large type is set tight by custom, and stays legible. */
const LARGE = 24;
/** In characters. */
const SHORTEST = 20;
/** The tightest that is left alone, in times the font size. A browser's own line height is a little above this one. */
const limits = { 'line-height': 1.1, 'letter-spacing': -0.05, 'word-spacing': -0.1 };

function spacingOf({ style }: Piece['holder'], property: string): number {
  const value = style.getPropertyValue(property);
  // `normal` gives no number, and so is under no limit.
  return Number((Number.parseFloat(value) / (value.endsWith('%') ? 100 : pixels(style.fontSize))).toFixed(2));
}

export const textNotCramped = defineRule({
  id: 'text-not-cramped',
  summary: 'Lines, words and letters are not squeezed together',
  why: 'People with low vision or dyslexia run tight letters together, and slip from one tight line to the next.',
  techniques: ['C21'],
  needs: ['layout'],
  examples: {
    passed: `<p style="width: 16em; line-height: 1.5">${SAMPLE}</p>`,
    failed: `<p style="width: 16em; line-height: 0.9">${SAMPLE}</p>`,
  },

  ...passageRule((passage, block) => {
    for (const [property, limit] of Object.entries(limits)) {
      const tight = passage.filter(
        ({ holder }) => spacingOf(holder, property) < limit && pixels(holder.style.fontSize) < LARGE,
      );
      if (!tight[0] || textOf(tight).length < SHORTEST) continue;
      const isLine = property === 'line-height';
      // A line is never lower than its block sets it.
      if (isLine && !(spacingOf(block, property) < limit && wrappedLinesOf(tight, block).length >= 3)) continue;
      const spacing = spacingOf(tight[0].holder, property);
      return fail(
        msg`The ${property} of this text is ${spacing} times its font size. ${isLine ? 'Use about 1.5.' : 'Use 0 or more.'}`,
        {
          pattern: `${block.tag} ${block.attribute('class')} ${property} ${spacing}`,
          data: isLine ? block : tight[0].holder,
        },
      );
    }
    return undefined;
  }),
  ...styleMending((_, data) => {
    const element = data as PageElement;
    // The finding names the first of them, and stays until all are mended.
    const tight = Object.entries(limits).filter(([property, limit]) => spacingOf(element, property) < limit);
    return {
      element,
      values: Object.fromEntries(tight.map(([property]) => [property, property === 'line-height' ? '1.5' : 'normal'])),
    };
  }),
});
