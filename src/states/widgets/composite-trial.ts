import { IDLE_KEY } from '../../browser/keys.js';
import type { IdleKey, KeyEffect, Mention } from '../../page/observations/in-use.js';
import { namesAction } from '../../probes/acting-links.js';
import type { AppDocument } from '../app-document.js';
import type { Attempt } from '../attempt.js';
import type { Locator } from '../effect.js';
import { clickOn, pressOn } from '../move.js';
import type { CompositePattern, KeyRow } from './pattern.js';
import type { ItemReading, WidgetReading } from './reading.js';

/** A widget with up to this many items is walked from end to end. */
const FEW_ITEMS = 10;
const EVERY_MOVING_KEY = ['ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowLeft', 'End', 'Home', 'PageDown', 'Tab'];

export interface Setting {
  widget: Locator;
  /** The element that the observations are filed under. */
  owner: Locator;
  /** It has just been opened, and focus is wherever that has left it. */
  isPopUp?: boolean;
  /** Puts the page back as it was when the trial began. */
  bringBack(): Promise<boolean>;
}

/** `told` to a screen reader, only `shown` on the screen, or not at all. */
type Movement = 'told' | 'shown' | 'none';

const currentOf = ({ items, current }: WidgetReading): ItemReading | undefined => items[current];
const identityOf = (item: ItemReading | undefined): string => (item ? `${item.name} ${item.index}` : '');
const choicesOf = ({ items }: WidgetReading): string =>
  items
    .filter(({ isChosen }) => isChosen)
    .map(identityOf)
    .join();
const mentionOf = ({ role = '', name = '' }: Partial<Mention>): Mention => ({ role, name });

/** Presses a pattern's keys in a widget with items. Only what no key can do is an error, and the rest is advice. */
export class CompositeTrial {
  private readonly pattern: CompositePattern;
  private readonly setting: Setting;
  private readonly attempt: Attempt;
  private readonly missing: IdleKey[] = [];
  private readonly visited = new Set<string | number>();
  private reading!: WidgetReading;
  /** Moving among the items has chosen one. */
  private followsFocus = false;

  constructor(pattern: CompositePattern, setting: Setting, attempt: Attempt) {
    this.pattern = pattern;
    this.setting = setting;
    this.attempt = attempt;
  }

  async run(): Promise<void> {
    if (!(await this.enter())) return;
    const usable = this.reading.items.filter(({ isDisabled }) => !isDisabled);
    const canMove = usable.length < 2 ? this.reading.current >= 0 : await this.tryMoving(usable);
    if (canMove && (await this.isBack())) await this.tryOpening();
    if (canMove && (await this.isBack())) await this.tryChoosing();
    if (this.missing.length > 0 && !this.isHandMade) this.attempt.note(this.setting.owner, 'missingKeys', this.missing);
  }

  /** It has no roles, so no pattern's keys can be asked of it. */
  private get isHandMade(): boolean {
    return this.pattern.itemRoles.length === 0;
  }

  private get document(): AppDocument {
    return this.attempt.app.documents.of(this.setting.widget);
  }

  /** Where the keys go: the current item, or else the widget or its opener. */
  private get here(): Mention {
    return mentionOf(currentOf(this.reading) ?? this.setting.owner);
  }

  private rowsFor(...effects: KeyEffect[]): KeyRow[] {
    const { orientation, looksVertical } = this.reading;
    const { runs, keys } = this.pattern;
    const isVertical = orientation
      ? orientation === 'vertical'
      : runs === 'down' || (runs === 'either' && looksVertical);
    const rows = keys.filter(({ expects }) => effects.includes(expects));
    return rows.map((row) => (isVertical && row.ifVertical ? { ...row, key: row.ifVertical } : row));
  }

  /** False if there is no way in, which has a rule of its own, or nothing to try. */
  private async enter(): Promise<boolean> {
    const { attempt, document, setting } = this;
    const { widget } = document.half;
    const { app } = attempt;
    await widget.choose(document.inward(setting.widget), this.pattern.itemRoles);
    const atRest = await attempt.inPage(() => widget.read());
    if (!atRest || atRest.isReadOnly || atRest.items.every(({ isNativeRadio }) => isNativeRadio)) return false;
    // Moving to an item may choose it.
    const mayChooseAction =
      this.pattern.choice !== undefined && atRest.items.some(({ role, name }) => role !== 'tab' && namesAction(name));
    if (mayChooseAction) attempt.seal();
    const chosen = atRest.items.find(({ isChosen }) => isChosen);
    const waysBack = setting.isPopUp || !chosen ? [] : [clickOn(document.outward(chosen.locator))];
    const reading = await attempt.inPage(async () => {
      const entry = atRest.entry && document.outward(atRest.entry);
      if (!setting.isPopUp && !(entry && (await app.focus(entry)))) return undefined;
      await app.stir(document, () => app.press(IDLE_KEY));
      return widget.read();
    }, waysBack);
    if (reading) this.take(reading);
    return reading !== undefined;
  }

  /** Whether focus is in the widget, or could be brought there again. */
  private async isBack(): Promise<boolean> {
    return this.reading.current >= 0 || ((await this.setting.bringBack()) && this.enter());
  }

  private take(reading: WidgetReading): void {
    this.reading = reading;
    const isVisited = (item: ItemReading): boolean =>
      item === currentOf(reading) || (item.isChosen && this.pattern.choice !== undefined);
    for (const { name, index } of reading.items.filter(isVisited)) this.visited.add(name).add(index);
  }

  /** An item's name may change while it has focus, and its index when a list scrolls. */
  private hasVisited({ name, index }: ItemReading): boolean {
    return (name !== '' && this.visited.has(name)) || this.visited.has(index);
  }

  private async press(key: string): Promise<Movement> {
    const { attempt, document, reading: before } = this;
    const { app } = attempt;
    const { isSpoken, after } = await attempt.inPage(async () => ({
      ...(await app.stir(document, () => app.press(key))),
      after: await document.half.widget.read(),
    }));
    if (!after) {
      // The key has closed it.
      this.reading = { ...before, current: -1, holdsFocus: false };
      if (await this.setting.bringBack()) await this.enter();
      return 'none';
    }
    this.take(after);
    const hasMoved = after.current >= 0 && identityOf(currentOf(after)) !== identityOf(currentOf(before));
    this.followsFocus ||= choicesOf(after) !== choicesOf(before);
    const hasLeftRow = after.holdsFocus && after.focusKey !== before.focusKey;
    // Focus that leaves the widget takes the active item along, and that is no move among the items.
    const hasOtherActive =
      after.activeId !== before.activeId && (after.activeId !== '' || after.focusKey === before.focusKey);
    if (hasMoved || hasLeftRow || hasOtherActive || choicesOf(after) !== choicesOf(before)) return 'told';
    const restyled = after.items.filter(({ look }, index) => look !== before.items[index]?.look);
    const hasStayed = after.focusKey === before.focusKey && after.items.length === before.items.length;
    if (restyled.length === 0 || !hasStayed) return 'none';
    // A field may take the text of each item in turn, or a live region may read it out.
    return isSpoken || after.typed !== before.typed ? 'told' : 'shown';
  }

  /** True if the keys get from item to item. */
  private async tryMoving(usable: readonly ItemReading[]): Promise<boolean> {
    const start = this.here;
    const rows = this.rowsFor('next', 'previous');
    const [next] = rows as [KeyRow];
    if (currentOf(this.reading)?.keepsArrows) return false;
    const shownBy: string[] = [];
    let working: string | undefined;
    for (const key of new Set([...rows.map((row) => row.key), ...EVERY_MOVING_KEY])) {
      // Any other way would do too, but items that Tab stops at need none.
      if (!rows.some((row) => row.key === key) && usable.every(({ isTabStop }) => isTabStop)) break;
      if (key === 'Tab' && shownBy.length > 0) break;
      const movement = await this.press(key);
      if (movement === 'shown') shownBy.push(key);
      if (movement === 'told') working = key;
      if (working) break;
    }

    const [shownKey] = shownBy;
    if (!working && shownKey) {
      const state =
        this.pattern.itemRoles.includes('tab') || this.pattern.choice === 'checked' ? this.pattern.choice : undefined;
      this.attempt.note(this.setting.owner, 'untoldChange', { state: state ?? 'active', key: shownKey, on: start });
      return false;
    }
    const idle = {
      key: next.key,
      on: start,
      expects: this.reading.current < 0 && this.setting.isPopUp ? 'enter' : 'next',
    } as const;
    if (working && rows.some(({ key }) => key === working)) await this.walk(usable);
    else if (working || !(await this.noteUnreached(usable, idle))) this.missing.push({ ...idle, expects: 'next' });
    return working !== undefined;
  }

  /** The arrows work, so this tries how far they go, and the pattern's other keys. */
  private async walk(usable: readonly ItemReading[]): Promise<void> {
    const [next, previous] = this.rowsFor('next', 'previous') as [KeyRow, KeyRow];
    const isWalked =
      usable.length <= FEW_ITEMS &&
      !usable.some(({ keepsArrows }) => keepsArrows) &&
      !this.pattern.roles.includes('grid');
    const isDone = (): boolean => usable.every((item) => this.hasVisited(item));
    for (const row of [next, previous]) {
      for (let count = 0; count < (isWalked ? usable.length : 0) && !isDone(); count++)
        if ((await this.press(row.key)) !== 'told') break;
    }
    const isTold = this.reading.current >= 0;
    if (isWalked && isTold && !isDone())
      await this.noteUnreached(usable, { key: next.key, on: this.here, expects: 'next' }, true);

    for (const { key, expects } of this.rowsFor('previous', 'below', 'last', 'first')) {
      const { current, items } = this.reading;
      const room =
        expects === 'last' || expects === 'below' ? items.slice(current + 1) : items.slice(0, Math.max(current, 0));
      const on = this.here;
      const mayMove =
        current >= 0 && room.some(({ isDisabled }) => !isDisabled) && !currentOf(this.reading)?.keepsArrows;
      if (!mayMove || (await this.press(key)) !== 'none') continue;
      // A cell in the last row has nothing below it.
      if (expects !== 'below' || ((await this.press('ArrowUp')) === 'none' && this.reading.hasRows))
        this.missing.push({ key, on, expects });
    }
  }

  /** True if there is an item that no key has reached, and that a click does something with. */
  private async noteUnreached(usable: readonly ItemReading[], idle: IdleKey, isSkipped = false): Promise<boolean> {
    const { attempt, setting } = this;
    const unreached = usable.filter(
      (item) => !this.hasVisited(item) && !item.isTabStop && !item.role.endsWith('header'),
    );
    // An opener may be named after the item that is chosen already.
    const item =
      unreached.find(({ name }) => !namesAction(name) && !setting.owner.name?.includes(name)) ?? unreached[0];
    if (!item) return false;
    // The author has made an item focusable only so that a key might bring focus there.
    let isOperable = item.isFocusable && !isSkipped;
    if (!isOperable && (await setting.bringBack())) {
      const step = clickOn(this.document.outward(item.locator));
      const click = await attempt.perform({ step, seal: namesAction(item.name) ? 'action' : undefined });
      // A click on a list of hints may close it, and that chooses nothing.
      isOperable = Boolean(this.isHandMade ? click?.hasNews || click?.hasNewValue || click?.attempt : click?.isEvident);
    }
    if (isOperable) attempt.note(setting.owner, 'deadKey', { ...idle, unreached: mentionOf(item), isSkipped });
    return isOperable || this.pattern.roles.includes('grid');
  }

  /** Moves to the first item that passes a test. False if the keys do not get there. */
  private async standOn(test: (item: ItemReading) => boolean): Promise<boolean> {
    const isThere = (): boolean => {
      const item = currentOf(this.reading);
      return item !== undefined && !item.isDisabled && test(item);
    };
    if (!this.reading.items.some((item) => !item.isDisabled && test(item))) return false;
    for (const { key } of this.rowsFor('next', 'previous')) {
      for (let count = 0; count < FEW_ITEMS && !isThere(); count++) if ((await this.press(key)) !== 'told') break;
    }
    return isThere();
  }

  private async tryOpening(): Promise<void> {
    const rows = this.rowsFor('open');
    if (rows.length > 0 && (await this.standOn(({ isCollapsed }) => isCollapsed))) await this.tryActing(rows);
  }

  private async tryChoosing(): Promise<void> {
    const rows = this.rowsFor('choose', 'activate');
    const isHarmless = ({ name }: ItemReading): boolean => !namesAction(name);
    if (rows.length === 0 || (this.followsFocus && !this.setting.isPopUp)) return;
    if (await this.standOn((item) => (this.followsFocus || !item.isChosen) && isHarmless(item)))
      await this.tryActing(rows);
  }

  /** Presses keys on the current item until one does something. If none does, a click shows whether any should. */
  private async tryActing(rows: readonly KeyRow[]): Promise<void> {
    const { attempt, setting } = this;
    const item = currentOf(this.reading) as ItemReading;
    const [{ key, expects }] = rows as [KeyRow];
    for (const row of rows) {
      const effect = await attempt.perform({ step: pressOn(undefined, row.key) });
      if (!effect || (expects === 'open' ? effect.hasShown || effect.isEvident : effect.hasStirred)) return;
    }
    const click = await attempt.perform({ step: clickOn(this.document.outward(item.locator)) });
    if (expects === 'open' ? click?.hasShown : click?.isEvident)
      attempt.note(setting.owner, 'deadKey', { key, on: mentionOf(item), expects });
  }
}
