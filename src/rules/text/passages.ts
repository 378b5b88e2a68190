import type { PageElement, PageText } from '../../page/element.js';
import { closestFact, elementFact, pageFact } from '../../page/facts.js';
import { type Box, heightOf, linesOf, union } from '../../page/layout/box.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import { walkLines } from '../../page/layout/line-walk.js';
import { isInline } from '../../page/layout/position.js';
import type { RuleDefinition, RuleOptions, Verdict } from '../rule.js';

export interface Piece {
  holder: PageElement;
  source: PageText;
}

/** The text that flows through the lines of a block, from one forced break to the next. */
export type Passage = Piece[];

/** Code has its own case and its own line ends. */
export const codeAround = closestFact(
  (element) => /^(pre|code|samp|kbd|tt|math:math)$/.test(element.tag) || element.role === 'code',
);

const passagesIn = elementFact((block): Passage[] => {
  const passages: Passage[] = [[]];
  walkLines(block, {
    onText: (source, holder) => visibleLinesOf(holder).length > 0 && passages.at(-1)?.push({ holder, source }),
    onBreak: () => passages.push([]),
    enters: isInline,
    counts: ({ isHtml }) => isHtml,
  });
  return passages.filter((passage) => passage.length > 0);
});

export const textOf = (pieces: readonly Piece[]): string =>
  pieces
    .map(({ source }) => source.text)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

/** One box for each line that a passage wraps onto. There are none for text that is preformatted or vertical. */
export function wrappedLinesOf(passage: Passage, { style }: PageElement): Box[] {
  if (style.whiteSpace !== 'normal' || style.writingMode !== 'horizontal-tb') return [];
  const lines: Box[] = [];
  for (const box of passage.flatMap(({ holder, source }) => linesOf(holder, source))) {
    const line = lines.at(-1);
    // Tight lines overlap, so a box that lies over the line's own stretch starts a new one too.
    const isBeside = line && (box.left >= line.right - 2 || box.right <= line.left + 2);
    if (
      line &&
      (isBeside ? box.top < line.bottom && line.top < box.bottom : Math.abs(box.top - line.top) < heightOf(box) / 4)
    )
      lines[lines.length - 1] = union(line, box);
    else lines.push(box);
  }
  return lines;
}

/** Chinese, Japanese and Korean characters are as wide as two letters. */
export const wideCharactersIn = (text: string): number =>
  text.match(/[\u3000-\u9fff\uac00-\ud7af\uff00-\uff60]/g)?.length ?? 0;

const blocksOf = pageFact((page) =>
  page.elements.filter(
    (element) => element.isRendered && element.isHtml && !isInline(element) && passagesIn(element).length > 0,
  ),
);

/** The targets and the check of a rule that judges passages. A block gets the first verdict on any of its own. */
export function passageRule<Options extends RuleOptions>(
  judge: (passage: Passage, block: PageElement, options: Options) => Verdict | undefined,
): Pick<RuleDefinition<Options>, 'targets' | 'check'> {
  return {
    targets: blocksOf,
    check(block, options) {
      for (const passage of passagesIn(block)) {
        const verdict = judge(passage, block, options);
        if (verdict) return verdict;
      }
      return undefined;
    },
  };
}
