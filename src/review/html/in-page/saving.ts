import type { SaveResult } from './save-result.js';

const fieldOf = (form: HTMLFormElement, name: string): HTMLInputElement =>
  form.querySelector(`[name="${name}"]`) as HTMLInputElement;

async function send(form: HTMLFormElement, choice: string): Promise<SaveResult> {
  const body = new URLSearchParams([...new FormData(form)] as string[][]);
  body.set('choice', choice);
  try {
    return await (await fetch(form.action, { method: 'POST', body })).json();
  } catch {
    return { problem: form.dataset.unreachable as string };
  }
}

function pointAt(field: HTMLElement): void {
  field.closest('details')?.setAttribute('open', '');
  field.setAttribute('aria-invalid', 'true');
  field.setAttribute('aria-describedby', 'problem');
  field.focus();
}

/** The page is left only once its answer is in the file, so a save that fails loses nothing. */
export function saveOnSubmit(form: HTMLFormElement, onSaved: () => void): void {
  const problem = form.querySelector('#problem') as HTMLElement;
  let isSaving = false;

  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (isSaving) return;
    isSaving = true;
    problem.textContent = '';
    for (const field of form.querySelectorAll('[aria-invalid]')) field.removeAttribute('aria-invalid');
    const result = await send(form, (event.submitter as HTMLButtonElement).value);
    if ('next' in result) {
      onSaved();
      location.assign(result.next);
      return;
    }
    isSaving = false;
    problem.textContent = result.problem;
    problem.scrollIntoView({ block: 'nearest' });
    if (result.revision) fieldOf(form, 'revision').value = result.revision;
    if (result.field) pointAt(fieldOf(form, result.field));
  });

  // The browser's Back button may bring the page back as it was before its answer.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  // Enter in a field would press the first button, and so give an answer that nobody chose.
  form.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && !event.isComposing && event.target instanceof HTMLInputElement) event.preventDefault();
  });
  // The second half of a double click would land on the next question.
  form.addEventListener('click', (event) => {
    if (event.detail > 1 && event.target instanceof HTMLButtonElement) event.preventDefault();
  });
}
