import { figure } from '../../../audit/grouping.js';
import { english } from '../../../locale/translator.js';
import { BLOCK_SIZE, type CauseIndex, entriesBlock, type IndexRow, PAGE_SIZE } from '../data.js';
import { byId, elementOf } from './elements.js';
import { matching } from './matching.js';
import { unpack } from './unpack.js';

/** Shows one page of the causes that the filters choose. */
export class CauseList {
  private readonly form = byId<HTMLFormElement>('filters');
  private readonly list = byId('entries');
  private readonly status = byId('status');
  private readonly written = new Map([...this.list.children].map((entry) => [entry.id, entry]));
  private ranks: number[] = [];
  private start = 0;
  private turn = 0;

  constructor(private readonly index: CauseIndex) {
    this.form.hidden = false;
    this.form.addEventListener('input', () => this.filter());
    this.form.addEventListener('submit', (event) => event.preventDefault());
    // The fields still have their old values while `reset` is sent, so the button's work is done here.
    this.form.querySelector('[type=reset]')?.addEventListener('click', () => this.showTag(''));
    byId('previous').addEventListener('click', () => this.turnBy(-PAGE_SIZE));
    byId('next').addEventListener('click', () => this.turnBy(PAGE_SIZE));
  }

  filter(start = 0): Promise<void> {
    const tags = new FormData(this.form).getAll('tag').filter(Boolean).map(Number);
    const query = byId<HTMLInputElement>('query').value;
    this.ranks = matching(this.index, { tags, query, isByCount: byId<HTMLSelectElement>('order').value === 'count' });
    return this.show(start);
  }

  /** Shows the causes of one rule or criterion, or all for an empty tag. */
  showTag(tag: string): Promise<void> {
    this.form.reset();
    byId<HTMLSelectElement>('topic').value = tag;
    return this.filter();
  }

  /** Opens the cause with this anchor, wherever it is in the list. */
  async reveal(anchor: string): Promise<void> {
    const rank = this.index.rows.findIndex(([own]) => own === anchor);
    if (rank < 0) return;
    this.form.reset();
    await this.filter(rank - (rank % PAGE_SIZE));
    const details = document.getElementById(anchor)?.querySelector('details');
    if (!details) return;
    details.open = true;
    details.querySelector('summary')?.focus({ preventScroll: true });
    details.scrollIntoView();
  }

  private async turnBy(step: number): Promise<void> {
    const start = this.start + step;
    if (start < 0 || start >= this.ranks.length) return;
    await this.show(start);
    this.status.focus({ preventScroll: true });
    this.status.scrollIntoView();
  }

  private async entryAt(rank: number): Promise<Element> {
    const [anchor] = this.index.rows[rank] as IndexRow;
    return (
      this.written.get(anchor) ?? elementOf((await unpack<string[]>(entriesBlock(rank)))[rank % BLOCK_SIZE] as string)
    );
  }

  private async show(start: number): Promise<void> {
    const turn = ++this.turn;
    this.start = start;
    const entries = await Promise.all(this.ranks.slice(start, start + PAGE_SIZE).map((rank) => this.entryAt(rank)));
    // A later key press may have overtaken this one.
    if (turn !== this.turn) return;
    // An entry that is put back loses the focus, so a list that is already right is left alone.
    const wanted = new Set(entries);
    for (const entry of [...this.list.children]) if (!wanted.has(entry)) entry.remove();
    if (entries.some((entry, at) => this.list.children[at] !== entry)) this.list.replaceChildren(...entries);

    const total = this.ranks.length;
    const end = start + entries.length;
    const { some = '', none = '' } = this.status.dataset;
    // The template is already translated, and needs only its values.
    this.status.textContent = total > 0 ? english(some, ...[start + 1, end, total].map(figure)) : none;
    byId('pager').hidden = total <= PAGE_SIZE;
    byId<HTMLButtonElement>('previous').disabled = start === 0;
    byId<HTMLButtonElement>('next').disabled = end === total;
  }
}
