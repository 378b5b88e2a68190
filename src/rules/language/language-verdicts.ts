import { msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { quote } from '../phrases.js';
import { cantTell, fail, type Verdict } from '../rule.js';
import { languageName } from './language-advice.js';
import { mainLanguageOf } from './main-language.js';
import { languageTagOf } from './passages.js';

/** An error or a question, where the text under a `lang` attribute is in another language. */
export function judgeMismatch(holder: PageElement): Verdict | undefined {
  const main = mainLanguageOf(holder);
  if (main?.verdict !== 'other' && main?.verdict !== 'likelyOther') return undefined;
  const { verdict, language, sample } = main;
  const tag = languageTagOf(holder);
  const isPage = holder.tag === 'html';
  const claim = msg`lang=${quote(tag)} says that this ${isPage ? 'page' : 'text'} is in ${languageName(tag)}`;
  const [found, example, wanted] = [languageName(language), quote(sample), quote(language)];
  if (verdict === 'other') {
    const remedy = isPage
      ? msg`Change it to lang=${wanted}, or put that on each passage in that language.`
      : msg`Change it to lang=${wanted}.`;
    return fail(msg`${claim}, but most of it reads as ${found}, such as ${example}. ${remedy}`);
  }
  const remedy = isPage
    ? msg`If so, change it to lang=${wanted}, or put that on each passage in that language.`
    : msg`If so, change it to lang=${wanted}.`;
  const details = { key: tag + sample, pattern: tag + sample };
  return cantTell(msg`${claim}. Is most of it in ${found}, such as ${example}? ${remedy}`, details);
}

/** A question, where detection neither bears out a `lang` attribute nor speaks against it. */
export function askUnconfirmed(holder: PageElement): Verdict | undefined {
  const main = mainLanguageOf(holder);
  if (main?.verdict !== 'unknown') return undefined;
  const tag = languageTagOf(holder);
  const text = holder.tag === 'html' ? msg`most of this page, with ${quote(main.sample)},` : quote(main.sample);
  return cantTell(
    msg`Is ${text} in ${languageName(tag)}, as lang=${quote(tag)} says? If not, change lang to the language that it is in.`,
    { key: tag + main.sample, pattern: tag + main.sample },
  );
}
