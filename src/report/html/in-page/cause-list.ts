import { figure } from '../../../messages/counted.js';
import { english } from '../../../messages/translator.js';
import { BLOCK_SIZE, type CauseIndex, entriesBlock, type IndexRow, PAGE_SIZE } from '../data.js';
import { byId, elementOf } from './elements.js';
import { countOf, matching } from './matching.js';
import { unpack } from './unpack.js';

/** Shows one page of the causes that the filters choose. */
export class CauseList {
  private readonly form = byId<HTMLFormElement>('filters');
  private readonly list = byId('entries');
  private readonly status = byId('status');
  /** A report of one page has none. */
  private readonly pageChoice = document.querySelector<HTMLSelectElement>('select#page');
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
    const isByCount = byId<HTMLSelectElement>('order').value === 'count';
    this.ranks = matching(this.index, { tags, query, page: this.page, isByCount });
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

  private get page(): number | undefined {
    return this.pageChoice?.value ? Number(this.pageChoice.value) : undefined;
  }

  /** With a page chosen, an entry leads with its count there. */
  private showCountOnPage(entry: Element, rank: number): void {
    entry.querySelector('.on-page')?.remove();
    if (this.page === undefined) return;
    const label = Object.assign(document.createElement('b'), { className: 'on-page' });
    const count = countOf(this.index.rows[rank] as IndexRow, this.page);
    label.textContent = english(this.pageChoice?.dataset.count ?? '', figure(count));
    entry.querySelector('.extent')?.prepend(label);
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
    for (const [at, entry] of entries.entries()) this.showCountOnPage(entry, this.ranks[start + at] as number);
    // An entry that is put back loses the focus, so a list that is already right is left alone.
    const wanted = new Set(entries);
    for (const entry of [...this.list.children]) if (!wanted.has(entry)) entry.remove();
    if (entries.some((entry, at) => this.list.children[at] !== entry)) this.list.replaceChildren(...entries);

    const total = this.ranks.length;
    const end = start + entries.length;
    const { some = '', none = '' } = this.status.dataset;
    // The template is already translated, and needs only its values.
    const range = total > 0 ? english(some, ...[start + 1, end, total].map(figure)) : none;
    const counts = this.pageChoice?.selectedOptions[0]?.dataset.counts;
    this.status.textContent = counts ? `${range} · ${counts}` : range;
    byId('pager').hidden = total <= PAGE_SIZE;
    byId<HTMLButtonElement>('previous').disabled = start === 0;
    byId<HTMLButtonElement>('next').disabled = end === total;
  }
}
