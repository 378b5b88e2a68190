import type { PageElement } from '../../page/element.js';
import { embedsMedia } from '../../page/embedded-objects.js';
import { pageFact } from '../../page/facts.js';
import { framesOf } from '../../page/frames.js';
import { visibleLinesOf } from '../../page/layout/clipping.js';
import type { Page } from '../../page/page.js';
import { ownTextsOf } from '../../page/text.js';
import { textlessTags } from '../../page/text-alternative.js';
import { plainWords } from '../vocabulary.js';

// OCR drops accents, joins and splits words, and mistakes some letters, so texts are compared with all that left out.

const lookAlikes: Record<string, string> = { 0: 'o', 1: 'l', i: 'l', 5: 's' };

export function wordsOf(text: string): string[] {
  const bare = plainWords(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  return bare.replace(/[01i5]/g, (letter) => lookAlikes[letter] as string).match(/\S+/g) ?? [];
}

export const lettersOf = (text: string): string => wordsOf(text).join('');

/** The share of a text's longer words whose stems occur in some letters. */
export function shareIn(letters: string, text: string): number {
  const words = wordsOf(text);
  const telling = [4, 3, 1].map((least) => words.filter(({ length }) => length >= least)).find((some) => some[0]) ?? [];
  return telling.filter((word) => letters.includes(word.slice(0, 5))).length / (telling.length || 1);
}

/** Whether nearly all of a text occurs in some letters, in the same order. */
export function runsThrough(letters: string, text: string): boolean {
  const words = wordsOf(text);
  const runs = words.slice(0, Math.max(words.length - 2, 1)).map((_, at) => words.slice(at, at + 3).join(''));
  return runs.filter((run) => letters.includes(run)).length >= runs.length * 0.8;
}

const ownTextOf = (element: PageElement): string =>
  textlessTags.has(element.tag) ? '' : ownTextsOf(element).reduce((all, { text }) => `${all} ${text}`, '');

/** All the text of the document, whether or not it is shown at the moment. */
const writtenWordsOf = pageFact((page): string[] => wordsOf(page.all.map(ownTextOf).join(' ')));

export const writtenLettersOf = pageFact((page): string => writtenWordsOf(page).join(''));

/** A logo may have the initials of a name that the text spells out. */
export const initialsOf = pageFact((page): string =>
  writtenWordsOf(page)
    .map((word) => (word.length > 3 ? word[0] : ''))
    .join(''),
);

export const seenLettersOf = pageFact((page): string =>
  lettersOf(page.all.map((element) => (visibleLinesOf(element).length > 0 ? ownTextOf(element) : '')).join(' ')),
);

/** All that a screen reader may say of the document. */
export const spokenLettersOf = pageFact((page): string => {
  const labels = page.all.flatMap((element) =>
    ['alt', 'title', 'aria-label', 'aria-description', 'value', 'placeholder'].flatMap((name) =>
      element.has(name) && element.isExposed && element.role !== 'none' ? element.attribute(name) : [],
    ),
  );
  return writtenLettersOf(page) + lettersOf(`${page.document.title} ${labels.join(' ')}`);
});

/** Another document of the page may hold the words that this one lacks. */
export const isOnlyDocument = pageFact(
  (page: Page): boolean =>
    !page.embedding &&
    framesOf(page).every((frame) => !frame.isExposed || (frame.tag === 'object' && embedsMedia(frame))),
);
