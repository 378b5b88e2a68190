import { matches } from '../page/dom.js';
import { build } from './build.js';
import { OVERLAY_TAG, shadowWithStyles } from './host.js';
import { hasLayout, type LiveResult } from './live-audit.js';
import { Marks } from './marks.js';
import { topModalDialog } from './modal-dialog.js';
import panelCss from './panel.css';
import { Panel } from './panel.js';
import { keepEventsPrivate } from './private-events.js';
import { Spotlight } from './spotlight.js';
import viewsCss from './views.css';

export interface Display {
  /** Whether the panel's button is there. An open panel always stays. */
  hasPanel: boolean;
  /** Whether an offender already has a border in the page. */
  isWrapped?(element: Element): boolean;
}

/** The marks and the panel, in one element that lies over the page and takes no room in it. */
export class Overlay {
  private readonly host = document.createElement(OVERLAY_TAG);
  private readonly hasLayout = hasLayout();
  private readonly marks = new Marks(this.host, this.hasLayout);
  readonly spotlight = new Spotlight();
  readonly panel = new Panel(this.spotlight, (element) => this.marks.choose(element));
  private readonly layer = build(
    'div',
    { class: 'layer', popover: 'manual' },
    build('slot'),
    this.spotlight.element,
    this.panel.element,
  );
  private readonly releaseEvents = keepEventsPrivate(this.panel.element);

  constructor() {
    shadowWithStyles(this.host, viewsCss + panelCss).append(this.layer);
  }

  show(result: LiveResult, { hasPanel, isWrapped = () => false }: Display): void {
    this.panel.element.hidden = !hasPanel && !this.panel.isOpen;
    this.raise();
    this.marks.show(result.sightings, isWrapped);
    this.panel.show(result);
  }

  /** Opens an offender's note in full. */
  choose(element: Element | undefined): void {
    this.marks.choose(element);
  }

  remove(): void {
    this.panel.setOpen(false);
    this.marks.stop();
    this.releaseEvents();
    this.host.remove();
  }

  private home(): Element {
    // Tests look in the body, and have no layout to disturb.
    if (!this.hasLayout) return document.body ?? document.documentElement;
    // HTML §6.3.1: all is inert but what lies in a modal dialog. Beside the body, it changes no :last-child in the page.
    return (!this.panel.element.hidden && topModalDialog()) || document.documentElement;
  }

  /** The top layer stacks in the order of entry, so the overlay enters it again after any dialog or popover. */
  private raise(): void {
    const home = this.home();
    if (this.host.parentNode !== home) home.append(this.host);
    if (!this.hasLayout || !this.layer.showPopover) return;
    if (matches(this.layer, ':popover-open')) {
      if (document.activeElement === this.host || !document.querySelector(':modal, :popover-open')) return;
      this.layer.hidePopover();
    }
    this.layer.showPopover();
  }
}
