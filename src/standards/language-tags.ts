import { languageBits } from './language-bits.js';

/** Where a subtag of two or three letters lies in the bit set: it is read as a number in base 27. */
function bitOf(subtag: string): number {
  let bit = 0;
  for (let index = 0; index < subtag.length; index++) bit = bit * 27 + subtag.charCodeAt(index) - 96;
  return bit;
}

/** Whether the first subtag is a language of the IANA registry. Like browsers, this ignores the rest of the tag. */
export function hasKnownPrimaryLanguage(tag: string): boolean {
  const subtag = /^([a-z]{2,3})(?:-|$)/.exec(tag.trim().toLowerCase())?.[1];
  if (!subtag) return false;
  // RFC 5646 §2.2.1 keeps qaa to qtz for private use.
  if (/^q[a-t][a-z]$/.test(subtag)) return true;
  const bit = bitOf(subtag);
  return ((Number.parseInt(languageBits.charAt(bit >> 2), 16) >> (bit & 3)) & 1) === 1;
}
