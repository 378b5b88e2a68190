import { type Language, type Sentence, said } from '../src/wording.js';

function chosen(): string {
  const asked = new URLSearchParams(location.search).get('lang');
  try {
    if (asked) localStorage.setItem('language', asked);
    return localStorage.getItem('language') ?? navigator.language;
  } catch {
    // Storage may be turned off.
    return asked ?? navigator.language;
  }
}

export const language: Language = /^ja\b/i.test(chosen()) ? 'ja' : 'en';

export const t = (...sentence: Sentence): string => said(language, ...sentence);

export const figure = (count: number): string => count.toLocaleString(language);

export const moment = (time: string): string =>
  new Date(time).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });
