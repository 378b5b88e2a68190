import { msg } from '../../messages/message.js';
import { controlAround } from '../../page/accessibility-tree.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, elementFact } from '../../page/facts.js';
import { boxOf, pixels } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { isBlank } from '../../page/strings.js';
import { setAttribute, suggest } from '../fixes.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { codeAround, type Line, linesIn, type Piece, textBlocksOf } from '../structure/lines.js';
import { headingsOf, levelOf } from './outline.js';

const LONGEST = 70;
/** What a heading heads is at least a sentence. */
const LEAST_CONTENT = 40;
/** The default size of an `h3`, as a multiple of the text's. */
const LARGER = 1.17;
const typed = /^#{2,6} \S|^([=*_-]{2,}) ?[^=*_-].*\1$/;

/** These have a way of their own to name or stress what they hold. */
const exemptAround = closestFact(
  (element) =>
    /^(blockquote|caption|cell|columnheader|figure|gridcell|heading|listitem|rowheader|term)$/.test(
      element.role ?? '',
    ) || /^(hgroup|label|legend|summary)$/.test(element.tag),
);

const neighboursIn = elementFact((parent) => {
  const shown = parent.childElements.filter(({ isRendered }) => isRendered);
  return new Map(shown.map((child, index) => [child, { before: shown[index - 1], after: shown[index + 1] }]));
});

const worded = ({ pieces }: Line): Piece[] => pieces.filter(({ text }) => !isBlank(text));

function standsOut({ holder }: Piece, plain: PageElement): boolean {
  const ratio = pixels(holder.style.fontSize) / pixels(plain.style.fontSize);
  return ratio >= LARGER || (ratio >= 1 && Number(holder.style.fontWeight) - Number(plain.style.fontWeight) >= 200);
}

export const headingMarkedUp = defineRule({
  id: 'heading-marked-up',
  summary: 'Text that looks like a heading is one',
  why: 'Screen reader users skim by real headings. Text that is only large or bold is not in their list.',
  techniques: ['H42'],
  needs: ['layout'],
  examples: {
    passed: '<h2>Getting here</h2><p>The ferry leaves from the north pier every half hour.</p>',
    failed: '<p><b>Getting here</b></p><p>The ferry leaves from the north pier every half hour.</p>',
  },

  targets: (page) => textBlocksOf(page).filter(({ role }) => role === 'paragraph' || role === 'generic'),
  check(block) {
    const [line, ...others] = linesIn(block) as [Line, ...Line[]];
    // A sentence, a lead-in, a price or a figure is stressed for other reasons.
    if (others.length > 0 || line.text.length > LONGEST || /[.,:;!。：！]$|^\W*\d[\d\s.,%]*\w?\W*$/.test(line.text))
      return;
    if (!/[a-z\u00c0-\u1fff\u3040-\ud7af]{2}/i.test(line.text) || !block.isExposed || exemptAround(block)) return;
    if (worded(line).some(({ holder }) => controlAround(holder) || codeAround(holder))) return;

    const { before, after } = (block.parent && neighboursIn(block.parent).get(block)) ?? {};
    // Right after a heading, it is a subtitle.
    if (!after || before?.role === 'heading' || after.role === 'heading' || codeAround(after)) return;
    const content = linesIn(after)[0];
    if (!content || content.text.length < LEAST_CONTENT || boxOf(after).top < boxOf(block).bottom - 1) return;
    const plain = worded(content).reduce((most, each) => (each.text.length > most.text.length ? each : most)).holder;
    if (!isVisible(block) || !(typed.test(line.text) || worded(line).every((piece) => standsOut(piece, plain)))) return;
    return fail(
      msg`${quote(line.text)} looks like a heading, but is not marked up as one. If it heads what follows, use <h2> to <h6>.`,
      {
        pattern: block.attribute('class') ?? undefined,
      },
    );
  },
  fix(block) {
    if (typed.test(linesIn(block)[0]?.text ?? '')) return;
    const before = headingsOf(block.page).findLast(({ order }) => order < block.order);
    const isPeer = before && pixels(before.style.fontSize) <= pixels(block.style.fontSize);
    const level = before ? Math.min(levelOf(before) + (isPeer ? 0 : 1), 6) : 2;
    return suggest(
      msg`Mark it as a heading of level ${level}, which leaves its look as it is.`,
      setAttribute(block, 'role', 'heading'),
      setAttribute(block, 'aria-level', `${level}`),
    );
  },
});
