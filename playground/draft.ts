import css from './start/page.css';
import html from './start/page.html';

/** What is in the editors. */
export interface Draft {
  html: string;
  css: string;
}

export const startingDraft: Draft = { html, css };

const KEY = 'curbcut-playground';

/** Storage may be full or forbidden, and then the draft lasts as long as the tab. */
export function saveDraft(draft: Draft): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ formatVersion: 1, ...draft }));
  } catch {}
}

export function savedDraft(): Draft {
  try {
    const { html, css } = JSON.parse(localStorage.getItem(KEY) ?? '');
    return typeof html === 'string' && typeof css === 'string' ? { html, css } : startingDraft;
  } catch {
    return startingDraft;
  }
}
