import { build } from './build.js';
import { FindingsList, summaryOf } from './findings-list.js';
import { Inspector } from './inspector.js';
import type { LiveResult } from './live-audit.js';
import type { Sighting } from './sighting.js';
import { type Spotlight, scrollTo } from './spotlight.js';
import { Tabs } from './tabs.js';

/** A button in the corner, and the findings and the inspector that it opens. */
export class Panel {
  readonly element: HTMLElement;
  private readonly spotlight: Spotlight;
  private readonly tabs: Tabs;
  private readonly list = new FindingsList<Sighting>(({ element, rule }) =>
    this.reveal(rule.scope === 'page' ? undefined : element),
  );
  private readonly summary = build('span', {}, 'Checking…');
  private readonly launcher = build(
    'button',
    {
      type: 'button',
      class: 'launcher',
      'aria-expanded': 'false',
      'aria-controls': 'window',
      click: () => this.setOpen(!this.isOpen),
    },
    build('b', {}, 'Curbcut'),
    ' ',
    this.summary,
  );
  private readonly window: HTMLElement;
  private readonly onReveal: (element: Element | undefined) => void;
  private result: LiveResult = { sightings: [], untested: [] };

  constructor(spotlight: Spotlight, onReveal: (element: Element | undefined) => void) {
    const inspector = new Inspector(spotlight);
    this.spotlight = spotlight;
    this.tabs = new Tabs('Views', [
      {
        label: 'Findings',
        content: this.list.element,
        onShow: () => this.list.show(this.result.sightings, this.result.untested),
        onHide: () => this.reveal(undefined),
      },
      {
        label: 'Accessibility',
        content: inspector.element,
        onShow: () => inspector.refresh(),
        onHide: () => inspector.rest(),
      },
    ]);
    this.onReveal = onReveal;
    const move = (): void => void this.element.classList.toggle('moved');
    this.window = build(
      'div',
      { class: 'window', id: 'window', hidden: true },
      build('h2', { class: 'unseen' }, 'Curbcut'),
      build(
        'div',
        { class: 'bar' },
        this.tabs.list,
        build('button', { type: 'button', click: move }, 'Move'),
        build('button', { type: 'button', click: () => this.close() }, 'Close'),
      ),
      ...this.tabs.panels,
    );
    const keydown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.isOpen) return;
      // Or the browser would also close a modal dialog that the panel lies in.
      event.preventDefault();
      if (!inspector.stopPicking()) this.close();
    };
    this.element = build(
      'section',
      { class: 'dock', 'aria-label': 'Curbcut', lang: 'en', keydown },
      this.launcher,
      this.window,
    );
  }

  get isOpen(): boolean {
    return !this.window.hidden;
  }

  show(result: LiveResult): void {
    this.result = result;
    this.summary.textContent = summaryOf(result.sightings);
    this.launcher.classList.toggle(
      'failing',
      result.sightings.some(({ finding }) => finding.outcome === 'failed'),
    );
    if (this.isOpen) this.tabs.current.onShow?.();
  }

  setOpen(isOpen: boolean): void {
    this.window.hidden = !isOpen;
    this.launcher.setAttribute('aria-expanded', String(isOpen));
    if (isOpen) this.tabs.current.onShow?.();
    else this.tabs.current.onHide?.();
  }

  private close(): void {
    this.setOpen(false);
    this.launcher.focus();
  }

  private reveal(element: Element | undefined): void {
    if (element) {
      scrollTo(element);
      this.makeWayFor(element);
    }
    this.spotlight.shine(element);
    this.onReveal(element);
  }

  /** On a narrow screen the panel takes the lower half, and elsewhere it changes sides. */
  private makeWayFor(element: Element): void {
    const [panel, target] = [this.window.getBoundingClientRect(), element.getBoundingClientRect()];
    if (panel.width > window.innerWidth / 2)
      window.scrollBy({ top: Math.max(target.top - window.innerHeight / 5, 0), behavior: 'instant' });
    else if (
      target.left >= panel.left - 1 &&
      target.left < panel.right &&
      target.right < panel.right + 40 &&
      target.bottom > panel.top
    ) {
      this.element.classList.toggle('moved');
    }
  }
}
