import type { Locator } from '../effect.js';

export interface ItemReading {
  locator: Locator;
  /** Among the widget's items that are shown. */
  index: number;
  name: string;
  role: string;
  isDisabled: boolean;
  /** These two count what is in the item too, such as a link in a cell. */
  isTabStop: boolean;
  isFocusable: boolean;
  /** It has a use of its own for the arrow keys, as a text field in a tool bar does. */
  keepsArrows: boolean;
  isChosen: boolean;
  /** The browser gives it its keys. */
  isNativeRadio: boolean;
  isCollapsed: boolean;
  look: string;
}

/** A widget with items, at one moment. */
export interface WidgetReading {
  items: ItemReading[];
  /** The index of the item that a screen reader is on, by focus or by `aria-activedescendant`. -1 if there is none. */
  current: number;
  holdsFocus: boolean;
  /** The same for as long as focus stays on one element. */
  focusKey: string;
  /** The value of its `aria-activedescendant`. */
  activeId: string;
  /** Some item lies below the first. */
  hasRows: boolean;
  /** Its first tab stop. */
  entry?: Locator;
  orientation: string;
  looksVertical: boolean;
  isReadOnly: boolean;
  /** The text in the field that has focus. */
  typed: string;
}

/** A widget with a value, at one moment. */
export interface RangeReading {
  name: string;
  /** What a screen reader is told. */
  value: string;
  look: string;
  isFocusable: boolean;
  isReadOnly: boolean;
  /** It can be typed in, or has buttons or a field beside it. */
  hasOtherWay: boolean;
}
