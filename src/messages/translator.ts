import { finishedTextTranslator, type Translation } from './finished-text.js';
import { filledTightly } from './template.js';

export const locales = ['en', 'ja'] as const;
export type Locale = (typeof locales)[number];

/** From English to another language. `{0}`, `{1}` and so on stand for values; template.ts has their marks. */
export type Catalogue = Readonly<Record<string, string>>;

export interface Translator {
  /** A sentence of our own, by its English template. */
  (template: string, ...values: (string | number)[]): string;
  readonly locale: Locale;
  /** Text that was put together in English elsewhere, such as a finding's message. What is not known stays as it is. */
  text(english: string): string;
}

export function translatorOf(locale: Locale, catalogue: Catalogue): Translator {
  const entries = new Map(Object.entries(catalogue));
  const translate = (template: string, ...values: (string | number)[]): string =>
    filledTightly(entries.get(template) ?? template, values.map(String));
  let translateFinished: ((english: string) => Translation) | undefined;
  const text = (english: string): string => {
    if (entries.size === 0) return english;
    translateFinished ??= finishedTextTranslator(locale, catalogue);
    return entries.get(english) ?? translateFinished(english).text;
  };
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
