import { englishOf, type Message } from './message.js';
import { recalled, recentMessages } from './recent.js';
import { filledTightly } from './template.js';
import { Translation } from './translation.js';

export const locales = ['en', 'ja'] as const;
export type Locale = (typeof locales)[number];

/** From English to another language. `{0}`, `{1}` and so on stand for values; template.ts has their marks. */
export type Catalogue = Readonly<Record<string, string>>;

export interface Translator {
  /** A sentence of our own, by its English template. */
  (template: string, ...values: (string | number)[]): string;
  readonly locale: Locale;
  /** A message's data, or its English if that has no values or is from this process. Other text stays as it is. */
  text(message: Message): string;
}

// Messages are kept from here on, as a program may ask for a translator only once it has its report.
recentMessages();

export function translatorOf(locale: Locale, catalogue: Catalogue): Translator {
  const entries = new Map(Object.entries(catalogue));
  const translation = new Translation(locale, catalogue);
  const translate = (template: string, ...values: (string | number)[]): string =>
    filledTightly(entries.get(template) ?? template, values.map(String));

  function text(message: Message): string {
    if (entries.size === 0) return englishOf(message);
    const entry = typeof message === 'string' ? entries.get(message) : undefined;
    return entry ?? translation.of(recalled(message));
  }
  return Object.assign(translate, { locale, text });
}

export const english = translatorOf('en', {});

/** A catalogue is loaded only when it is needed. */
export async function loadTranslator(locale: Locale): Promise<Translator> {
  return locale === 'ja' ? translatorOf(locale, (await import('./ja/index.js')).japanese) : english;
}

/** The locale for a language tag or a POSIX name such as `ja_JP.UTF-8`. English if we do not have it. */
export const localeFor = (tag: string): Locale =>
  locales.find((each) => each === tag.toLowerCase().split(/[-_.]/)[0]) ?? 'en';
