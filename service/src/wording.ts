import { japanese } from './japanese.js';

export type Language = 'en' | 'ja';

/** An English template, and the values for its `{0}`, `{1}` and so on. */
export type Sentence = [template: string, ...values: (string | number)[]];

/** Marks a sentence that is stored, and put into its reader's language later. */
export const sentence = (...parts: Sentence): Sentence => parts;

export function said(language: Language, ...[template, ...values]: Sentence): string {
  const text = language === 'ja' && Object.hasOwn(japanese, template) ? (japanese[template] as string) : template;
  return text.replace(/\{(\d)\}/g, (whole, index) => String(values[index] ?? whole));
}
