import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact } from '../../page/facts.js';
import { isBlank } from '../../page/strings.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { codeAround, type Line, linesIn, type Piece } from './lines.js';

// Latin, Greek and Cyrillic. Other scripts have no spaces to show where a word ends.
const letter = /[a-z\u00c0-\u024f\u0370-\u052f]/i;
const readAsOne = closestFact(
  (element) => element.keyword('role') === 'text' || (element.role === 'heading' && element.aria('aria-label') !== ''),
);

/** Other inline elements mean something, so they are worth a pause. */
const isStyling = ({ holder }: Piece): boolean => holder.tag === 'span' && !holder.has('lang') && !holder.has('role');

function isBroken(block: PageElement, { pieces }: Line): boolean {
  let spans = 0;
  return pieces.some((piece, index) => {
    const { holder, text } = piece;
    if (isBlank(text)) return false;
    const isLoose = !codeAround(holder) && !readAsOne(holder) && holder.isExposed && letter.test(text);
    spans = isLoose && isStyling(piece) ? spans + 1 : 0;
    const before = pieces[index - 1];
    if (spans > 1 && block.role === 'heading') return true;
    if (!isLoose || !before || before.holder === holder || codeAround(before.holder)) return false;
    const isAtSpan = [before, piece].every((each) => isStyling(each) || each.holder === block);
    return isAtSpan && letter.test(before.text.slice(-1)) && letter.test(text.slice(0, 1));
  });
}

export const phraseUnbroken = defineRule({
  id: 'phrase-unbroken',
  summary: 'Inline elements do not break up words and headings',
  why: 'VoiceOver on a phone reads each piece as a separate item, so a heading or a word falls apart.',
  examples: { passed: '<h2><span>Summer sale</span></h2>', failed: '<h2><span>Sum</span><span>mer</span> sale</h2>' },

  targets: (page) => page.withRole('heading', 'paragraph').filter(({ childElements }) => childElements.length > 0),
  check(block) {
    const line = block.isExposed ? linesIn(block).find((each) => isBroken(block, each)) : undefined;
    if (!line) return;
    return fail(
      sentences(
        msg`<span> elements break ${quote(line.text)} into pieces that may be read one by one.`,
        'Style it with fewer, or hide the pieces with aria-hidden and add the whole text for screen readers.',
      ),
      { pattern: `${block.tag} ${block.childElements.map((child) => child.attribute('class')).join()}` },
    );
  },
});
