import { parseArgs } from 'node:util';
import { type Locale, localeFor } from '../messages/translator.js';

/** It is read ahead of the other flags, as help and their errors are in that language too. */
export function localeFlag(): Locale | undefined {
  const { locale } = parseArgs({ strict: false, options: { locale: { type: 'string' } } }).values;
  return typeof locale === 'string' ? localeFor(locale) : undefined;
}

/** In the order of POSIX §8.2. Windows sets none of these. */
export function systemLocale(): Locale {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return localeFor(
    LC_ALL ||
      LC_MESSAGES ||
      LANG ||
      (process.platform === 'linux' ? 'en' : Intl.DateTimeFormat().resolvedOptions().locale),
  );
}
