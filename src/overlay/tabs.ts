import { build } from './build.js';

export interface Tab {
  label: string;
  content: HTMLElement;
  onShow?(): void;
  onHide?(): void;
}

/** The tabs pattern of the ARIA Authoring Practices. */
export class Tabs {
  readonly list: HTMLElement;
  readonly panels: HTMLElement[];
  private readonly tabs: readonly Tab[];
  private readonly buttons: HTMLElement[];
  private index = 0;

  constructor(name: string, tabs: readonly Tab[]) {
    const id = (part: string, index: number): string => `${name.toLowerCase().replace(/\W+/g, '-')}-${part}-${index}`;
    this.tabs = tabs;
    this.buttons = tabs.map(({ label }, index) =>
      build(
        'button',
        {
          type: 'button',
          role: 'tab',
          id: id('tab', index),
          'aria-controls': id('panel', index),
          click: () => this.select(index),
        },
        label,
      ),
    );
    this.panels = tabs.map(({ content }, index) =>
      build('div', { role: 'tabpanel', id: id('panel', index), 'aria-labelledby': id('tab', index) }, content),
    );
    this.list = build(
      'div',
      { role: 'tablist', 'aria-label': name, keydown: (event: KeyboardEvent) => this.move(event) },
      ...this.buttons,
    );
    this.draw();
  }

  get current(): Tab {
    return this.tabs[this.index] as Tab;
  }

  focus(): void {
    this.buttons[this.index]?.focus();
  }

  private select(index: number): void {
    this.current.onHide?.();
    this.index = index;
    this.draw();
    this.current.onShow?.();
  }

  private draw(): void {
    for (const [index, button] of this.buttons.entries()) {
      button.setAttribute('aria-selected', String(index === this.index));
      button.tabIndex = index === this.index ? 0 : -1;
      (this.panels[index] as HTMLElement).hidden = index !== this.index;
    }
  }

  private move(event: KeyboardEvent): void {
    const { length } = this.tabs;
    const next = { ArrowRight: this.index + 1, ArrowLeft: this.index + length - 1, Home: 0, End: length - 1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    this.select(next % length);
    this.focus();
  }
}
