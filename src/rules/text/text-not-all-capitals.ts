import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { codeAround, type Piece, passageRule } from './passages.js';
import { styleMending } from './restyle.js';
import { SAMPLE } from './sample.js';

function shownTextOf({ holder, source }: Piece): string {
  const { textTransform, fontVariantCaps } = holder.style;
  // Code keeps its case for a reason, so it counts as lower case.
  if (codeAround(holder) || textTransform === 'lowercase') return source.text.toLowerCase();
  return textTransform === 'uppercase' || fontVariantCaps.startsWith('all-') ? source.text.toUpperCase() : source.text;
}

/** A list of acronyms or keywords has a comma after most words, or digits and underscores in them. */
const isWord = (word: string): boolean => /^\P{L}?\p{Lu}[\p{Lu}\p{M}'’-]+[.!?]?$/u.test(word);

export const textNotAllCapitals = defineRule({
  id: 'text-not-all-capitals',
  summary: 'Long passages are not in capitals',
  why: 'Words in capitals all have one shape, which slows every reader, and people with dyslexia most.',
  needs: ['layout'],
  // A heading or a label has fewer.
  options: { maxWords: 15 },
  examples: { passed: `<p>${SAMPLE}</p>`, failed: `<p style="text-transform: uppercase">${SAMPLE}</p>` },

  ...passageRule((passage, _, { maxWords }: { maxWords: number }) => {
    const runs = passage
      .map(shownTextOf)
      .join('')
      .split(/[\p{Ll}\p{Lo}]+/u);
    for (const run of runs) {
      const words = run.length > maxWords * 3 ? run.trim().split(/\s+/) : [];
      const count = words.filter(isWord).length;
      if (count <= maxWords || count <= words.length / 2) continue;
      // Text that is typed in capitals must be typed again, by someone who knows which words are names.
      const element = passage.find(({ holder }) => holder.style.textTransform === 'uppercase')?.holder;
      return fail(
        msg`${words.length} words in a row are in capitals, from ${quote(run)}. Use ordinary case, with bold for what matters most.`,
        { data: element },
      );
    }
    return undefined;
  }),
  ...styleMending((_, holder) =>
    holder ? { element: holder as PageElement, values: { 'text-transform': 'none' } } : undefined,
  ),
});
