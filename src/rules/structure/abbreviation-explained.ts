import { msg, sentences } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, pageFact } from '../../page/facts.js';
import { flatten, tokens } from '../../page/strings.js';
import { words } from '../../standards/words.js';
import { quote } from '../phrases.js';
import { cantTell, defineRule } from '../rule.js';
import { codeAround, linesIn, proseOf, textBlocksOf } from './lines.js';

// Two to five capitals that stand alone: not a part of a name in code, of an address or of a file name.
const capitals = /(?<![\w\u00c0-\u024f$%&#@/.-])([A-Z]{2,5})s?(?![\w\u00c0-\u024f(=]|[-./:]\w)/g;
const romanNumeral = /^X{0,3}(IX|IV|V?I{0,3})$/;
/** WCAG leaves out the abbreviations that have become words of the language. */
const everyday = words('AM CD DVD EU FAQ GPS ID OK PC PDF PIN PM SMS TV UK US USA USB');

const explanationAround = closestFact(
  (element) =>
    /^(dfn|dt|ruby)$/.test(element.tag) ||
    element.role === 'link' ||
    (/^(abbr|acronym)$/.test(element.tag) && (element.keyword('title') !== '' || element.has('aria-describedby'))),
);

/** For each element, the abbreviations in its own text that nothing on the page explains. */
const unexplainedOn = pageFact((page) => {
  const found = new Map<PageElement, string[]>();
  if (page.withTag('link', 'a').some((link) => tokens(link.keyword('rel')).includes('glossary'))) return found;
  const lines = textBlocksOf(page).flatMap(linesIn);
  const prose = lines.map(proseOf).join('\n');
  const allWords = prose.match(/[a-z\u00c0-\u024f]+/gi) ?? [];
  // A word in capitals for emphasis is on the page in small letters too.
  const explained = new Set(allWords.filter((word) => /.[a-z]/.test(word)).map((word) => word.toUpperCase()));
  for (const [, inside, before] of prose.matchAll(/[(（]([A-Z]+)s?[)）,]|\b([A-Z]+)s? ?[(（][^()]{6}/g)) {
    explained.add(inside ?? before ?? '');
  }
  const initials = allWords
    .map((word) => (word.length < 4 && /^[a-z]/.test(word) ? '' : /.[a-z]/.test(word) ? word[0] : ' '))
    .join('');

  const firstUses = new Map<string, PageElement>();
  for (const line of lines) {
    const isShouted = !/[a-z\u0370-\u1fff\u3040-\ud7af]/.test(line.text);
    for (const { holder, text } of line.pieces) {
      if (codeAround(holder) || !holder.isExposed) continue;
      const isMarked = /^(abbr|acronym)$/.test(holder.tag);
      const lone = isShouted ? '' : text.replace(/\b[A-Z]{2,}(?: [A-Z]{2,})+\b/g, ' ');
      for (const short of isMarked ? [flatten(text)] : [...lone.matchAll(capitals)].map((match) => match[1] ?? '')) {
        if (explanationAround(holder)) explained.add(short);
        else if (!firstUses.has(short)) firstUses.set(short, holder);
      }
    }
  }
  for (const [short, holder] of firstUses) {
    if (explained.has(short) || everyday.has(short) || romanNumeral.test(short) || initials.includes(short)) continue;
    if (found.get(holder)?.push(short) === undefined) found.set(holder, [short]);
  }
  return found;
});

export const abbreviationExplained = defineRule({
  id: 'abbreviation-explained',
  summary: 'Abbreviations are spelled out',
  why: 'A reader who does not know an abbreviation, or can’t keep it in mind, loses the sense of the sentence.',
  criteria: ['3.1.4'],
  techniques: ['G97', 'G102', 'H28'],
  examples: {
    passed: '<p>Bring your residence permit (RP). We copy the RP at the desk.</p>',
    cantTell: '<p>We copy your RP at the desk.</p>',
  },

  targets: (page) => [...unexplainedOn(page).keys()].sort((first, second) => first.order - second.order),
  check: (holder) =>
    unexplainedOn(holder.page)
      .get(holder)
      ?.map((short) =>
        cantTell(
          sentences(
            msg`Is ${quote(short)} an abbreviation? This page does not seem to spell it out.`,
            'If it is one, and not a name or an everyday word, give its full form where it is first used, or link to a glossary.',
          ),
          { key: short },
        ),
      ),
});
