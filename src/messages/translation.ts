import { languageNamer } from './language-names.js';
import { dataOf, englishOf, type FilledTemplate, type Message, type MessageData } from './message.js';
import { afterLeadingValue, hasNoWords, keyOf, sentencesOf, withoutStop } from './sentences.js';
import { filledTightly, PLACEHOLDER, type ValueKind } from './template.js';
import type { Catalogue } from './translator.js';

type Value = FilledTemplate['values'][number];

/** Is told of English that has no translation. */
export type OnMissing = (english: string) => void;

/** Words, as against a name, a number, a quotation, a tag or a CSS function, which are the same in any language. */
function isProse(text: string): boolean {
  const isSentence = /^[A-Z][a-z]+\b.*[.?]$/.test(text);
  return isSentence || /[a-z] [a-z]/i.test(text.replace(/".*"|<.*>|\(.*\)/gs, '-'));
}

/** Japanese has no space between its sentences. */
function joined(start: string, next: string): string {
  const areJapanese = /[。？）]$/.test(start) && /^ .*[\u3000-\u9fff]/.test(next);
  return start + (areJapanese ? next.slice(1) : next);
}

/** Puts messages into one language. It looks their templates up, and never takes finished text apart for values. */
export class Translation {
  private readonly entries = new Map<string, string>();
  private readonly nameLanguage: (english: string) => string | undefined;

  constructor(
    locale: string,
    catalogue: Catalogue,
    private readonly onMissing: OnMissing = () => {},
  ) {
    for (const [english, own] of Object.entries(catalogue)) this.entries.set(withoutStop(english), withoutStop(own));
    this.nameLanguage = languageNamer(locale);
  }

  /** What has no translation stays in English. */
  of(message: Message): string {
    const data = dataOf(message);
    if (typeof data !== 'string') return this.filled(data.template, data.values);
    const translation = this.ofPlain(data);
    if (translation === undefined) this.onMissing(data);
    return translation ?? data;
  }

  /** All of it or nothing, as a string of someone else's may quote words that happen to be a sentence of ours. */
  private ofPlain(text: string): string | undefined {
    const whole = this.entries.get(withoutStop(text));
    if (whole !== undefined) return text.endsWith('.') ? `${whole}。` : whole;
    let translation = '';
    for (const sentence of sentencesOf(text)) {
      const english = sentence.trimStart();
      const entry = english && this.entries.get(withoutStop(english));
      if (entry === undefined) return undefined;
      const space = sentence.slice(0, sentence.length - english.length);
      translation = joined(translation, space + entry + (english.endsWith('.') ? '。' : ''));
    }
    return translation;
  }

  private filled(template: string, values: readonly Value[]): string {
    const parts = this.entries.has(keyOf(template).key) ? [template] : sentencesOf(template);
    return parts.map((part) => this.sentence(part, values)).reduce(joined, '');
  }

  private sentence(spaced: string, values: readonly Value[]): string {
    const template = spaced.trimStart();
    const space = spaced.slice(0, spaced.length - template.length);
    const { key, indexes } = keyOf(template);
    const own = indexes.map((index) => values[index] ?? `{${index}}`);
    const stop = template.endsWith('.') ? '。' : '';
    const entry = this.entries.get(key);
    if (entry !== undefined) return space + this.fromEntry(key, entry, own, stop);

    const parts = afterLeadingValue(template);
    if (parts) return space + parts.map((part) => this.sentence(part, values)).reduce(joined);
    if (hasNoWords(key)) {
      const texts = own.map((value) => this.value(value, isProse(englishOf(value)) ? 'phrase' : undefined));
      return space + key.replace(PLACEHOLDER, (_, index: string) => texts[Number(index)] ?? '') + stop;
    }
    this.onMissing(key);
    return englishOf({ template: spaced, values: [...values] });
  }

  private fromEntry(key: string, entry: string, values: readonly Value[], stop: string): string {
    const kinds = new Map([...entry.matchAll(PLACEHOLDER)].map(([, index, kind]) => [Number(index), kind]));
    const texts = values.map((value, index) => this.value(value, kinds.get(index) as ValueKind | undefined));
    // A value that ends the English sentence brings its full stop, and may stand earlier in the translation.
    const last = texts.length - 1;
    const lastText = texts[last] ?? '';
    if (stop || !key.endsWith(`{${last}}`) || lastText === withoutStop(lastText))
      return filledTightly(entry, texts) + stop;
    texts[last] = withoutStop(lastText);
    return `${filledTightly(entry, texts)}。`;
  }

  private value(value: Value, kind: ValueKind | undefined): string {
    if (kind === 'any') return englishOf(value);
    if (Array.isArray(value)) return value.map((item: MessageData) => this.value(item, kind)).join('、');
    if (typeof value !== 'string') return this.filled(value.template, value.values);
    if (kind === undefined) return value;
    const translation = kind === 'language' ? this.nameLanguage(value) : this.ofPlain(value);
    if (translation === undefined && kind !== 'cause' && isProse(value)) this.onMissing(value);
    return translation ?? value;
  }
}
