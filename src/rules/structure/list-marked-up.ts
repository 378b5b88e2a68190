import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, elementFact } from '../../page/facts.js';
import { quote } from '../phrases.js';
import { defineRule, fail } from '../rule.js';
import { codeAround, linesIn, textBlocksOf } from './lines.js';

// No long dashes, which start the lines of a dialogue in several languages.
const marker = /^(?:([•◦▪▫■□●○‣⁃・►▸✓✔])|([-*+·])\s|\(?(\d{1,2}|[a-z])[.)]\s)\s*\S/;
const exemptAround = closestFact(({ role }) => /^(heading|listitem|option|menuitem|radio|tab)$/.test(role ?? ''));

/** The first line of a run whose markers repeat or count up. Two bullets make a list, but other markers take three. */
function firstItemOf<T extends { text: string }>(lines: readonly T[]): T[] {
  const firsts: T[] = [];
  let expected: string | number | undefined;
  let length = 0;
  for (const [index, { text }] of lines.entries()) {
    const [, bullet, sign, count] = marker.exec(text) ?? [];
    const value = bullet ?? sign ?? (count && (Number(count) || count.charCodeAt(0)));
    length = value && value === expected ? length + 1 : 1;
    expected = typeof value === 'number' ? value + 1 : value;
    if (length === (bullet ? 2 : 3)) firsts.push(lines[index + 1 - length] as T);
  }
  return firsts;
}

/** The children that start a run of paragraphs with markers. */
const firstItemsIn = elementFact((parent): Set<PageElement> => {
  const lines = parent.childElements
    .filter(({ isRendered }) => isRendered)
    .map((child) => {
      const own = /^(p|div)$/.test(child.tag) ? linesIn(child) : [];
      return { child, text: own.length === 1 ? (own[0]?.text ?? '') : '' };
    });
  return new Set(firstItemOf(lines).map(({ child }) => child));
});

export const listMarkedUp = defineRule({
  id: 'list-marked-up',
  summary: 'Lists are marked up, and not typed',
  why: 'A screen reader says how many items a real list has, and lets people skip it. Typed bullets give neither.',
  techniques: ['H48'],
  examples: { passed: '<ul><li>Tent</li><li>Stove</li></ul>', failed: '<p>• Tent<br>• Stove</p>' },

  targets: textBlocksOf,
  check(block) {
    const lines = linesIn(block);
    const first = firstItemOf(lines)[0] ?? (block.parent && firstItemsIn(block.parent).has(block) && lines[0]);
    if (!first || !block.isExposed || exemptAround(block)) return;
    if (codeAround(first.pieces.find(({ text }) => text.trim())?.holder ?? block)) return;
    const tag = /^\(?\w/.test(first.text) ? 'ol' : 'ul';
    return fail(
      msg`The lines from ${quote(first.text)} on are typed to look like a list. Use <${tag}>, with an <li> for each.`,
    );
  },
});
