import { figure } from '../../../messages/counted.js';
import { elementOf } from './elements.js';
import { unpack } from './unpack.js';

const STEP = 200;

/** Adds the next rows to the long list that a button follows. */
export async function showMore(button: HTMLElement): Promise<void> {
  const line = button.parentElement as HTMLElement;
  const list = line.previousElementSibling as HTMLElement;
  const rest = await unpack<string[]>(button.dataset.block as string);
  const from = Number(button.dataset.shown ?? 0);
  const rows = rest.slice(from, from + STEP).map(elementOf);
  const [first] = rows;
  if (!first) return;
  list.append(...rows);
  button.dataset.shown = String(from + rows.length);
  const left = rest.length - from - rows.length;
  (line.querySelector('b') as HTMLElement).textContent = figure(left);
  line.hidden = left === 0;
  // The button has moved far down, or has gone.
  first.tabIndex = -1;
  first.focus();
}
