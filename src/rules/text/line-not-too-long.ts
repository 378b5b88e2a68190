import { msg } from '../../messages/message.js';
import { widthOf } from '../../page/layout/box.js';
import { defineRule, fail } from '../rule.js';
import { codeAround, passageRule, textOf, wideCharactersIn, wrappedLinesOf } from './passages.js';
import { restyle } from './restyle.js';
import { SAMPLE } from './sample.js';

export const lineNotTooLong = defineRule({
  id: 'line-not-too-long',
  summary: 'Lines of text are not very long',
  why: 'At the end of a long line it is hard to find the start of the next, above all with dyslexia or a magnifier.',
  techniques: ['C20'],
  needs: ['layout'],
  // Half as long again as the 80 of criterion 1.4.8.
  options: { maxLetters: 120 },
  examples: {
    passed: `<p style="max-width: 70ch">${SAMPLE} ${SAMPLE}</p>`,
    failed: `<p style="width: 140ch">${SAMPLE} ${SAMPLE}</p>`,
  },

  ...passageRule((passage, block, { maxLetters }: { maxLetters: number }) => {
    const text = textOf(passage);
    const letters = text.length + wideCharactersIn(text);
    if (letters <= maxLetters || codeAround(block)) return;
    const widths = wrappedLinesOf(passage, block).map(widthOf);
    if (widths.length < 2) return;
    const share = widths.reduce((most, width) => Math.max(most, width)) / widths.reduce((sum, width) => sum + width);
    if (letters * share <= maxLetters) return;
    return fail(
      msg`Lines here run to about ${Math.round((text.length * share) / 10) * 10} characters. Give the text a max-width, such as 35em.`,
      { pattern: 'long' },
    );
  }),
  fix: (block) => restyle({ element: block, values: { 'max-width': '35em' } }),
});
