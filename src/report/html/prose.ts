import type { Translator } from '../../messages/translator.js';
import { type Markup, markup } from './markup.js';

const QUOTED = /"[^"]*"/g;
const JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u;

/** The `lang` attribute for a sentence that has fallen back to English, as a plugin's may. */
export const langOf = (t: Translator, text: string): Markup | false =>
  t.locale === 'ja' && !JAPANESE.test(text.replace(QUOTED, '')) && markup` lang="en"`;

/** A sentence that comes from outside this format, in a language that a screen reader is told of. */
export function prose(t: Translator, text: string): Markup {
  const lang = langOf(t, text);
  return lang ? markup`<span${lang}>${text}</span>` : markup`${text}`;
}
