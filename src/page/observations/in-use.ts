// What is seen while a page is operated. Each is filed under the element that has to be mended.

/** An element that an observation speaks of, and that may be gone by the time that it is judged. */
export interface Mention {
  role: string;
  name: string;
}

/** What a key of a widget's pattern is meant to do. */
export type KeyEffect =
  | 'next'
  | 'previous'
  | 'first'
  | 'last'
  | 'below'
  | 'choose'
  | 'activate'
  | 'open'
  | 'enter'
  | 'increase'
  | 'decrease'
  | 'least'
  | 'most';

export interface IdleKey {
  /** Such as `ArrowRight`. */
  key: string;
  on: Mention;
  expects: KeyEffect;
}

/** A key did nothing, and no other key did its work. */
export interface DeadKey extends IdleKey {
  /** The item that no key reaches. */
  unreached?: Mention;
  /** The key moves among the other items, and passes over that one. */
  isSkipped?: boolean;
}

export type ToldState = 'expanded' | 'selected' | 'pressed' | 'checked' | 'value' | 'active' | 'sort';

/** The screen changed, and what a screen reader is told did not. */
export interface UntoldChange {
  state: ToldState;
  /** The key that brought the change. Without one, it was a click. */
  key?: string;
  on: Mention;
  /** What the attribute for that state still says, if the element has it. */
  stale?: string;
}

export interface HoverPopUp {
  text: string;
  shownBy: 'hover' | 'focus';
  /** It covers other content, and Escape does not put it away. */
  isUndismissible: boolean;
  /** It goes away when the pointer moves onto it. */
  isUnhoverable: boolean;
}

export interface RouteChange {
  /** The path, or the fragment for a router that uses that. */
  address: string;
  title: string;
  heading: string;
  keepsTitle: boolean;
  /** Focus has moved into the new view, or a live region has spoken. */
  isAnnounced: boolean;
}

export interface InUseObservations {
  deadKey: DeadKey;
  /** A widget with a value takes no focus. */
  takesNoFocus: true;
  /** Keys of the pattern that do nothing, in a widget that can be used without them. */
  missingKeys: IdleKey[];
  untoldChange: UntoldChange;
  /** By the control that opened what has closed, or that deleted something. */
  lostFocus: { after: 'dialog' | 'pop-up' | 'deletion' | 'replacement'; key: string };
  /** By its opener: a menu or a list that Escape leaves open. */
  staysOpen: { role: string };
  /** By its trigger. */
  hoverPopUp: HoverPopUp;
  /** By the element that holds the message. */
  silentStatus: { text: string };
  /** By the field. There is no text if the field has only changed its look. */
  untoldError: { text?: string };
  /** By the link or the button that leads there. */
  route: RouteChange;
  refusesPaste: true;
  /** `hasControls` says that something else might do the same with a click. */
  movesByDrag: { hasControls: boolean };
}
