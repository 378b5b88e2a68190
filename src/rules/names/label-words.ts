import { distance } from '../spelling.js';

/** The ACT "label in name algorithm": case, punctuation, symbols and asides in round brackets are ignored. */
export function wordsOf(text: string): string[] {
  const plain = text
    .replace(/\([^)]*\)/g, ' ')
    .toUpperCase()
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
  // In scripts that are written without spaces, each character stands for a word.
  const spaced = plain.replace(
    /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/gu,
    ' $& ',
  );
  // "04" is said as "4" is.
  return (spaced.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.replace(/^0(?=\d$)/, ''));
}

export const isRunOf = (label: string[], name: string[]): boolean =>
  ` ${name.join(' ')} `.includes(` ${label.join(' ')} `);

/** Makes one word of "e-mail", "don’t" and "U.K." */
export const closedUp = (text: string): string => text.replace(/(?<=[^\s\d])[-.'’\u00ad\u2010\u2011](?=[^\s\d])/g, '');

/** Whether the label is a run of the name's words, but for where the words are divided. */
export function differsInSpacingOnly(label: string[], name: string[]): boolean {
  const joined = label.join('');
  return name.some((_, start) => {
    let run = '';
    for (let end = start; end < name.length && run.length < joined.length; end++) run += name[end];
    return run === joined;
  });
}

/** As "St" is for "street", "Blvd" for "boulevard" and "FAQ" for three words. */
function mayAbbreviate(word: string, text: string, others: string[]): boolean {
  if (/\d/.test(word)) return false;
  const isMarked = text.toLowerCase().includes(`${word}.`) || text.includes(word.toUpperCase());
  if (!isMarked && word.length > 3 && /[aeiouy]/.test(word)) return false;
  const initialsOf = (words: string[]): string => words.map(([initial]) => initial).join('');
  const initials = `${initialsOf(others)} ${initialsOf(others.filter(({ length }) => length > 3))}`;
  return others.some((full) => isShortFor(word, full)) || (word.length > 1 && initials.includes(word));
}

function isShortFor(word: string, full: string): boolean {
  let found = 0;
  for (let at = 0; at < full.length; at++) if (full[at] === word[found]) found++;
  return word[0] === full[0] && found === word.length && full.length > word.length;
}

/** As "colour" and "color" are, or "centre" and "center". */
const isSpeltAlike = (one: string, other: string): boolean =>
  one[0] === other[0] &&
  Math.max(one.length, other.length) < 30 &&
  !/\d/.test(one) &&
  one.length > 3 &&
  distance(one, other) <= (one.length > 4 ? 2 : 1);

const isOrdinalOf = (number: string, word: string): boolean =>
  /^(\d+)(?:st|nd|rd|th|er|re|eme|e|o)$/.exec(word)?.[1] === number;

/** Whether all that the name lacks of the label may be there in a shorter or longer form, or in another spelling. */
export function mayBeVariant(label: string, name: string): boolean {
  const [labelWords, nameWords] = [wordsOf(label), wordsOf(name)];
  const missing = labelWords.filter((word) => !nameWords.includes(word));
  const extra = nameWords.filter((word) => !labelWords.includes(word));
  // The name may say "and" where the label has a sign for it.
  if (missing.length === 0) return /\S\s*[&+@%/=]\s*\S/.test(label);
  return missing.every(
    (word) =>
      mayAbbreviate(word, label, nameWords) ||
      extra.some((other) => isOrdinalOf(word, other)) ||
      extra.some(
        (other) =>
          isSpeltAlike(word, other) ||
          (other.includes(word[0] as string) && mayAbbreviate(other, name, other.length > 1 ? missing : [])),
      ),
  );
}
