import { languageNamer } from './language-names.js';
import { type Allowance, type Phrasebook, SentenceMatch } from './sentence-match.js';
import { withoutStop } from './template.js';
import { TemplateIndex } from './template-index.js';
import type { Catalogue } from './translator.js';

/** A full stop in a number or a file name has no space after it. */
const BREAK = /(?<=[.?]|\.\))([ \n]+)/;
/** A quotation may hold what looks like the end of a sentence, so a sentence may span this many pieces. */
const MOST_PIECES = 12;
const LONGEST_SENTENCE = 2000;
const MOST_REMEMBERED = 10_000;
/** Far more than any message of ours takes. What is left when it runs out stays in English. */
const allowanceFor = (text: string): Allowance => ({ left: 50_000 + 10 * text.length });

export interface Translation {
  text: string;
  /** The sentences that stay in English. */
  unknown: string[];
}

/** Forgets all when it is full, which is cheaper than keeping an order, and as good for messages that come in runs. */
function remember<Result>(results: Map<string, Result>, text: string, result: Result): Result {
  if (results.size >= MOST_REMEMBERED) results.clear();
  if (text.length <= LONGEST_SENTENCE) results.set(text, result);
  return result;
}

function translateSentence(phrasebook: Phrasebook, allowance: Allowance, sentence: string): string | undefined {
  const clause = withoutStop(sentence);
  let translation = new SentenceMatch(phrasebook, allowance, false).translate(clause);
  if (clause.includes('"')) translation ??= new SentenceMatch(phrasebook, allowance, true).translate(clause);
  return translation && clause !== sentence ? `${translation}。` : translation;
}

const hasOddQuotes = (text: string): boolean => text.split('"').length % 2 === 0;

/** Translates text that was put together in English, sentence by sentence, by matching it with the templates. */
export function finishedTextTranslator(locale: string, catalogue: Catalogue): (english: string) => Translation {
  const phrasebook: Phrasebook = { index: new TemplateIndex(catalogue), nameLanguage: languageNamer(locale) };
  const sentences = new Map<string, string>();
  const texts = new Map<string, Translation>();

  /** The shortest known sentence that starts at a piece. Pieces and the spaces between them alternate in `parts`. */
  function sentenceAt(
    parts: string[],
    first: number,
    allowance: Allowance,
  ): { text: string; last: number } | undefined {
    let sentence = parts[first] ?? '';
    for (let last = first; last < Math.min(parts.length, first + 2 * MOST_PIECES); last += 2) {
      if (last > first) sentence += `${parts[last - 1]}${parts[last]}`;
      if (sentence.length > LONGEST_SENTENCE) break;
      const known = sentences.get(sentence);
      if (known) return { text: known, last };
      const text = translateSentence(phrasebook, allowance, sentence);
      if (text) return { text: remember(sentences, sentence, text), last };
      if (allowance.left <= 0) break;
    }
    return undefined;
  }

  function translate(english: string): Translation {
    const allowance = allowanceFor(english);
    const parts = english.split(BREAK);
    const result: Translation = { text: '', unknown: [] };
    let followsTranslation = false;
    // Inside a quotation of an unknown sentence, the page's words may happen to be a sentence of ours.
    let isQuoted = false;
    for (let at = 0; at < parts.length; at += 2) {
      const [space, piece] = [parts[at - 1] ?? '', parts[at] ?? ''];
      const known: ReturnType<typeof sentenceAt> = isQuoted ? undefined : sentenceAt(parts, at, allowance);
      result.text += (known && followsTranslation && space === ' ' ? '' : space) + (known?.text ?? piece);
      followsTranslation = known !== undefined;
      if (known) at = known.last;
      else if (piece) result.unknown.push(piece);
      if (!known && hasOddQuotes(piece)) isQuoted = !isQuoted;
    }
    return result;
  }

  return (english) => texts.get(english) ?? remember(texts, english, translate(english));
}
