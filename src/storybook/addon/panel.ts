import { build } from '../../overlay/build.js';
import { FindingsList, type Listed, summaryOf } from '../../overlay/findings-list.js';
import { shadowWithStyles } from '../../overlay/host.js';
import viewsCss from '../../overlay/views.css';
import type { Channel } from '../channel.js';
import { CHECK_ANYWAY, REVEAL, VIEW, type View, WISHES, type Wishes } from './events.js';
import panelCss from './panel.css';

const STATUS = {
  waiting: 'Waiting for the story…',
  playing: 'Waiting for the play function…',
  off: 'Skipped',
  failed: 'Not checked',
};
const NOT_IN_PREVIEW =
  'The preview does not have the addon. If .storybook/preview uses definePreview, import "curbcut/storybook/preview" in it.';
const REACH = 'The rules that press keys or take screenshots run only in "curbcut check".';
/** In milliseconds: how long a preview that has rendered a story may take to answer. */
const WAIT_FOR_ANSWER = 3000;

/** The findings of the open story. It lasts as long as the manager, which mounts it and takes it away as it likes. */
export class StoryPanel {
  readonly element = document.createElement('div');
  /** The number of errors and warnings, for the panel's tab. */
  count = 0;
  private readonly channel: Channel;
  private readonly list = new FindingsList<Listed>(({ finding }) => this.channel.emit(REVEAL, finding.fingerprint));
  private readonly status = build('p', { role: 'status', tabindex: '-1' });
  private readonly marks = build('input', { type: 'checkbox', checked: true, change: () => this.sendWishes() });
  private readonly reason = build('p', { class: 'reason' });
  private readonly anyway = build(
    'button',
    { type: 'button', class: 'anyway', click: () => this.checkAnyway() },
    'Check it anyway',
  );
  private readonly results = build('div', {}, this.list.element, build('p', { class: 'caption reach' }, REACH));
  private readonly layer = build(
    'div',
    { class: 'layer', lang: 'en', keydown: (event: KeyboardEvent) => this.onKey(event) },
    build('div', { class: 'bar' }, this.status, build('label', {}, this.marks, 'Mark in the story')),
    this.reason,
    this.anyway,
    this.results,
  );
  private readonly onCount = new Set<() => void>();
  private isVisible = false;
  private hasAnswer = false;

  constructor(channel: Channel) {
    this.channel = channel;
    shadowWithStyles(this.element, viewsCss + panelCss).append(this.layer);
    this.show({ status: 'waiting' });
    // The story is marked only while the panel can be seen. Storybook 10 tells a hidden panel too that it is active.
    new IntersectionObserver((entries) => this.setVisible(entries.at(-1)?.isIntersecting ?? false)).observe(
      this.element,
    );
    channel.on<View>(VIEW, (view) => {
      this.hasAnswer = true;
      this.show(view);
    });
    // The preview may have been loaded anew, or be that of another Storybook in a composition.
    for (const event of ['storyPrepared', 'storyMissing', 'configError']) channel.on(event, () => this.greet());
  }

  /** Gives the way to unsubscribe. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.onCount.add(listener);
    return () => this.onCount.delete(listener);
  };

  setTheme(theme: string): void {
    this.layer.dataset.theme = theme;
  }

  private setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    if (!isVisible) this.channel.emit(REVEAL);
    this.sendWishes();
  }

  private greet(): void {
    this.hasAnswer = false;
    this.sendWishes();
    setTimeout(() => {
      if (!this.hasAnswer) this.show({ status: 'failed', reason: NOT_IN_PREVIEW });
    }, WAIT_FOR_ANSWER);
  }

  private sendWishes(): void {
    this.channel.emit(WISHES, { showsMarks: this.isVisible && this.marks.checked } satisfies Wishes);
  }

  private checkAnyway(): void {
    this.channel.emit(CHECK_ANYWAY);
    // The button is about to go.
    this.status.focus();
  }

  private onKey({ key }: KeyboardEvent): void {
    if (key === 'Escape') this.channel.emit(REVEAL);
  }

  private show(view: View): void {
    const isChecked = view.status === 'checked';
    const status = isChecked ? summaryOf(view.listed) : STATUS[view.status];
    // A screen reader would say the same text again.
    if (this.status.textContent !== status) this.status.textContent = status;
    this.reason.textContent = 'reason' in view ? view.reason : '';
    this.reason.hidden = !('reason' in view);
    this.anyway.hidden = view.status !== 'off';
    this.results.hidden = !isChecked;
    if (isChecked) this.list.show(view.listed, view.untested);
    this.count = isChecked ? view.listed.filter(({ finding }) => finding.outcome === 'failed').length : 0;
    for (const listener of this.onCount) listener();
  }
}
