import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { isBlank } from '../../page/strings.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { codeAround, type Piece, passageRule, textOf } from './passages.js';
import { styleMending } from './restyle.js';
import { SAMPLE } from './sample.js';

/** In characters: about three lines. A title or a caption has fewer. */
const LONGEST = 200;

export const textNotAllItalic = defineRule({
  id: 'text-not-all-italic',
  summary: 'Long passages are not in italics',
  why: 'Slanted letters crowd each other, and are hard to read at length with dyslexia or low vision.',
  needs: ['layout'],
  examples: {
    passed: `<p><i>Take note.</i> ${SAMPLE}</p>`,
    failed: `<p><i>${SAMPLE} ${SAMPLE}</i></p>`,
  },

  ...passageRule((passage) => {
    const runs: Piece[][] = [[]];
    for (const piece of passage) {
      const isItalic = piece.holder.style.fontStyle !== 'normal' && !codeAround(piece.holder);
      if (isItalic || isBlank(piece.source.text)) runs.at(-1)?.push(piece);
      else runs.push([]);
    }
    const run = runs.find((each) => textOf(each).length > LONGEST);
    if (!run) return;
    const text = textOf(run);
    const element = run.find(({ source }) => !isBlank(source.text))?.holder;
    return fail(
      msg`${text.length} characters in a row are in italics, from ${quote(text)}. Keep italics for a few words, and set a passage off by an indent or a border.`,
      { data: element },
    );
  }),
  ...styleMending((_, holder) => ({ element: holder as PageElement, values: { 'font-style': 'normal' } })),
});
