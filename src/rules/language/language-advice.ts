import { type Message, msg } from '../../messages/message.js';
import { hasKnownPrimaryLanguage } from '../../standards/language-tags.js';
import { quote } from '../phrases.js';

/** Why a tag is not known, and what to write instead. */
export function unknownLanguage(tag: string): Message {
  const hyphenated = tag.trim().replaceAll('_', '-');
  const remedy = hasKnownPrimaryLanguage(hyphenated)
    ? msg`Write it with a hyphen: ${quote(hyphenated)}.`
    : 'Use a language code such as "en", "de" or "pt-BR".';
  return msg`lang=${quote(tag)} is not a known language. ${remedy}`;
}

/** Such as "German" for `de-AT`. */
export function languageName(tag: string): string {
  const subtag = tag.split('-')[0] as string;
  return (/^[a-z]{2,3}$/i.test(subtag) && new Intl.DisplayNames('en', { type: 'language' }).of(subtag)) || quote(tag);
}
