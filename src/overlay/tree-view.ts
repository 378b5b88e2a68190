import { shorten } from '../page/strings.js';
import { build, refill } from './build.js';
import type { TreeRow } from './tree-rows.js';

export const MOST_NODES = 300;

interface Handlers {
  /** The pointer or the focus is on a row, or has left them all. */
  onPoint(index: number | undefined): void;
  onChoose(index: number): void;
}

/** An accessibility tree with every branch open. It is one tab stop, and the arrow keys move in it. */
export class TreeView {
  readonly element = build('div');
  private readonly handlers: Handlers;
  private items: HTMLElement[] = [];
  private drawn = '';

  constructor(handlers: Handlers) {
    this.handlers = handlers;
  }

  show(rows: readonly TreeRow[], isCut: boolean): void {
    const signature = JSON.stringify(rows);
    if (signature === this.drawn) return;
    this.drawn = signature;
    this.items = rows.map((row, index) => this.itemFor(row, index, rows));
    const leave = (): void => this.handlers.onPoint(undefined);
    const tree = build(
      'div',
      { role: 'tree', 'aria-label': 'Accessibility tree', pointerleave: leave, focusout: leave },
      ...this.items,
    );
    const remark = isCut
      ? `These are the first ${MOST_NODES} nodes.`
      : rows.length === 0 && 'A screen reader is given nothing here.';
    refill(
      this.element,
      ...(rows.length > 0 ? [tree] : []),
      ...(remark ? [build('p', { class: 'caption' }, remark)] : []),
    );
  }

  private itemFor({ level, role, name, states }: TreeRow, index: number, rows: readonly TreeRow[]): HTMLElement {
    const { onPoint, onChoose } = this.handlers;
    const keydown = (event: KeyboardEvent): void => {
      const parent = rows.findLastIndex((row, at) => at < index && row.level < level);
      const child = (rows[index + 1]?.level ?? 0) > level ? index + 1 : index;
      const moves = {
        ArrowDown: index + 1,
        ArrowUp: index - 1,
        ArrowLeft: parent,
        ArrowRight: child,
        Home: 0,
        End: rows.length - 1,
      };
      if (event.key === 'Enter' || event.key === ' ') onChoose(index);
      else if (event.key in moves) this.items[moves[event.key as keyof typeof moves]]?.focus();
      else return;
      event.preventDefault();
    };
    const focus = (): void => {
      for (const [at, each] of this.items.entries()) each.tabIndex = at === index ? 0 : -1;
      onPoint(index);
    };
    const item = build(
      'div',
      {
        role: 'treeitem',
        'aria-level': String(level),
        tabindex: index === 0 ? '0' : '-1',
        'data-key': String(index),
        keydown,
        focus,
        click: () => onChoose(index),
        pointerenter: () => onPoint(index),
      },
      build('span', { class: role === 'text' ? 'caption' : 'role' }, role),
      name && ` “${shorten(name, 120)}”`,
      ...states.flatMap((state) => [' ', build('span', { class: 'state' }, state)]),
    );
    item.style.setProperty('--level', String(Math.min(level, 12)));
    return item;
  }
}
