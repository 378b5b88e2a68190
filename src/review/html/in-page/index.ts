import { askWhereOn } from './failing-pages.js';
import { saveOnSubmit } from './saving.js';

/** A note outlasts a skip, a step back and a reload. Gives a function that forgets it. */
function keepDraftOf(note: HTMLTextAreaElement): () => void {
  const key = location.pathname;
  try {
    note.value = sessionStorage.getItem(key) ?? note.value;
  } catch {
    // A browser that blocks cookies has no storage either.
    return () => {};
  }
  note.addEventListener('input', () => sessionStorage.setItem(key, note.value));
  return () => sessionStorage.removeItem(key);
}

const form = document.querySelector('form');
if (form) saveOnSubmit(form, keepDraftOf(form.querySelector('textarea') as HTMLTextAreaElement));
const askWhere = document.getElementById('ask-where');
if (askWhere) askWhereOn(askWhere);
