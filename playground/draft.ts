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

export function savedDraft(): Draft | undefined {
  try {
    const { html, css } = JSON.parse(localStorage.getItem(KEY) ?? '');
    return typeof html === 'string' && typeof css === 'string' ? { html, css } : undefined;
  } catch {
    return undefined;
  }
}

/** All tabs edit one page, so each takes up what another has saved before it can save over that. */
export function onSavedElsewhere(takeUp: (draft: Draft) => void): void {
  const read = (): void => {
    const draft = savedDraft();
    if (draft) takeUp(draft);
  };
  addEventListener('storage', ({ key }) => key === KEY && read());
  // A tab that the browser kept for its Back button has heard nothing meanwhile.
  addEventListener('pageshow', ({ persisted }) => persisted && read());
}
