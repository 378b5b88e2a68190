import { groupBy } from '../../audit/grouping.js';
import { selectorOf } from '../../audit/selector.js';
import { audit } from '../../browser/in-page/session.js';
import { compositeAround } from '../../page/composites.js';
import type { PageElement } from '../../page/element.js';
import { takesTyping } from '../../page/fields.js';
import { boxOf } from '../../page/layout/box.js';
import { isVisible } from '../../page/layout/clipping.js';
import { referencesOf } from '../../page/references.js';
import { leadingTextOf } from '../../page/text.js';
import { isShown } from '../../page/visibility.js';
import { focused } from '../../probes/shared/in-page/focusing.js';
import { encloses, partsOf } from '../../probes/shared/in-page/model.js';
import type { Locator } from '../effect.js';
import type { ItemReading, RangeReading, WidgetReading } from '../widgets/reading.js';
import { elementAt, labelOf, locatorOf } from './locators.js';
import { lookOf } from './looks.js';
import { toldOf } from './subject.js';

const MOST_ITEMS = 60;

/** A list that has no roles is known by its rows: the largest set of like boxes with words in them. */
export function rowsIn(box: PageElement): PageElement[] {
  const worded = box.descendants.filter((each) => isVisible(each) && leadingTextOf(each, 10) !== '');
  const sets = groupBy(worded, (each) => `${each.parent?.order} ${each.tag}`);
  return sets.sort((one, other) => other.length - one.length)[0] ?? [];
}

function itemsOf(widget: PageElement, roles: readonly string[]): PageElement[] {
  if (roles.length === 0) return rowsIn(widget);
  const parts = [widget, ...referencesOf(widget, 'aria-owns')].flatMap(({ descendants }) => descendants);
  const isOwn = (item: PageElement): boolean => {
    const owner = item.parent && compositeAround(item.parent);
    return (
      !owner ||
      owner === widget ||
      !widget.contains(owner) ||
      (widget.role === 'toolbar' && owner.role === 'radiogroup')
    );
  };
  return parts.filter((each) => isShown(each) && roles.includes(each.role ?? '') && isOwn(each) && hasBox(each));
}

const hasBox = (item: PageElement): boolean =>
  isVisible(item) || item.tag === 'input' || item.childElements.some(isVisible);

function readItem(item: PageElement, index: number, items: readonly PageElement[]): ItemReading {
  const inner = items.filter((other) => other !== item && item.contains(other));
  const isOwnPart = (part: PageElement): boolean => !inner.some((other) => other.contains(part));
  const own = [item, ...item.descendants].filter(isOwnPart);
  const { selected, checked, expanded } = toldOf(item);
  return {
    locator: locatorOf(item),
    index,
    name: labelOf(item),
    role: item.role ?? '',
    isDisabled: item.isDisabled || own.slice(0, 2).some((part) => /\bdisabled\b/i.test(part.attribute('class') ?? '')),
    isTabStop: own.some(({ isTabStop }) => isTabStop),
    isFocusable: own.some(({ isFocusable }) => isFocusable),
    keepsArrows: takesTyping(item) || /^(combobox|slider|spinbutton)$/.test(item.role ?? ''),
    isChosen: selected === 'true' || checked === 'true' || (item.dom as HTMLInputElement).checked === true,
    isNativeRadio: item.inputType === 'radio',
    isCollapsed: expanded === 'false',
    look: lookOf(item, isOwnPart),
  };
}

/** Reads one widget after each key, also where a script has drawn it anew. */
export class WidgetReader {
  private locator: Locator | undefined;
  private node: Element | undefined;
  private itemRoles: readonly string[] = [];

  /** With no roles, its items are found by their likeness. */
  choose(locator: Locator, itemRoles: readonly string[]): void {
    this.locator = locator;
    this.itemRoles = itemRoles;
    this.node = undefined;
  }

  /** Nothing if the widget has gone. */
  read(): WidgetReading | undefined {
    const widget = this.present();
    if (!widget) return undefined;
    const all = itemsOf(widget, this.itemRoles);
    const focus = focused();
    const holder = focus && widget.page.elementOf(focus.node);
    const active = holder && referencesOf(holder, 'aria-activedescendant')[0];
    const pointed = active ?? holder;
    const current =
      pointed &&
      (all.findLast((item) => item.contains(pointed)) ??
        (pointed.role === 'row' ? all.find((item) => pointed.contains(item)) : undefined));
    // A long list is read around the place where the keys are at work.
    const start = Math.max((current ? all.indexOf(current) : 0) - MOST_ITEMS + 10, 0);
    const items = all.slice(start, start + MOST_ITEMS);
    const [first, second] = items.map(boxOf);
    const entry = [widget, ...widget.descendants].find(({ isTabStop }) => isTabStop);
    return {
      items: items.map((item, index) => readItem(item, start + index, items)),
      current: current ? items.indexOf(current) : -1,
      holdsFocus: holder !== undefined && (encloses(widget, holder) || current !== undefined),
      focusKey: holder ? selectorOf(holder) : '',
      activeId: holder?.attribute('aria-activedescendant') ?? '',
      hasRows: items.some((item) => first && boxOf(item).top >= first.bottom - 2),
      entry: entry && locatorOf(entry),
      orientation: widget.keyword('aria-orientation'),
      looksVertical: first !== undefined && second !== undefined && second.top >= first.bottom - 2,
      isReadOnly: widget.isAriaTrue('aria-readonly'),
      typed: holder && takesTyping(holder) ? (holder.dom as HTMLInputElement).value : '',
    };
  }

  readRange(): RangeReading | undefined {
    const widget = this.present();
    if (!widget) return undefined;
    const around = widget.parent && partsOf(widget.parent, 40).length < 40 ? widget.parent : widget;
    const origin = boxOf(around);
    const placeOf = (part: PageElement): number[] => {
      const { left, top, right, bottom } = boxOf(part);
      return [left - origin.left, top - origin.top, right - left, bottom - top].map(Math.round);
    };
    const text = takesTyping(widget) ? (widget.dom as HTMLInputElement).value : '';
    const family = partsOf(around, 40);
    return {
      name: labelOf(widget),
      value: [widget.aria('aria-valuenow'), widget.aria('aria-valuetext')].join(' ').trim() || text,
      look: `${family.map(placeOf)} ${leadingTextOf(around, 200)} ${text}`,
      isFocusable: widget.isTabStop || (widget.isFocusable && compositeAround(widget) !== null),
      isReadOnly: widget.isAriaTrue('aria-readonly') || widget.has('readonly'),
      hasOtherWay:
        takesTyping(widget) ||
        widget.has('contenteditable') ||
        family.some((part) => part !== widget && part.isTabStop && part.role !== widget.role),
    };
  }

  /** How a control and the others of its set are drawn, and the order of the rows of any table that it is in. */
  looksAround(locator: Locator): { own: string; others: string; order: string } | undefined {
    const page = audit().readAnew();
    const element = page.all && elementAt(locator, page);
    if (!element) return undefined;
    const set = (element.parent?.childElements.length ?? 0) > 1 ? element.parent : element.parent?.parent;
    const others = (set?.descendants ?? []).filter(
      (each) => each !== element && each.role === element.role && each.tag === element.tag,
    );
    const ofPage = document.body ? getComputedStyle(document.body).backgroundColor : '';
    const boxLook =
      element.parent && /^(li|th)$/.test(element.parent.tag)
        ? lookOf(element.parent, (part) => part === element.parent)
        : '';
    return {
      order: element.dom.closest('table')?.querySelector('tbody')?.textContent.slice(0, 2000) ?? '',
      own: `${ofPage}\n${lookOf(element)} ${boxLook}`,
      others: others
        .slice(0, 20)
        .map((each) => lookOf(each))
        .join(),
    };
  }

  private present(): PageElement | undefined {
    const page = audit().readAnew();
    // Walking the page gives each element its order.
    if (page.all.length === 0 || !this.locator) return undefined;
    const widget = this.node?.isConnected ? page.elementOf(this.node) : elementAt(this.locator, page);
    this.node = widget?.node;
    return widget && isShown(widget) ? widget : undefined;
  }
}
