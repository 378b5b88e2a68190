import type { Step } from '../audit/steps.js';
import type { Observations } from '../page/evidence.js';

// What the explorer's two halves tell each other, as plain data.

/** How to find an element again, on this load or on another. */
export type Locator = Pick<Step, 'role' | 'name'> & { selector: string };

/** Something that was observed of an element, for a rule to judge. */
export type Note = {
  [Kind in keyof Observations]: { on: Locator; kind: Kind; value: Observations[Kind] };
}[keyof Observations];

/** One document at one moment. */
export interface Glance {
  /** The same whenever the same things are open, chosen and filled in. */
  outline: string;
  frames: { selector: string; isSameOrigin: boolean }[];
}

/** An element that is new or has changed. */
export interface Arrival {
  /** The same for one element, as long as no rule could judge it differently. */
  signature: string;
  /** The same for all elements of one kind, whatever their text. Empty for a box that only holds others. */
  shape: string;
  place: string;
  isSeen: boolean;
}

/** What has opened over the page. */
export interface Layer {
  /** A `panel` has no role. */
  role: 'dialog' | 'menu' | 'listbox' | 'tooltip' | 'panel';
  isModal: boolean;
  locator: Locator;
  text: string;
  /** A button in it that says that it closes it. */
  closer?: Locator;
  coversContent: boolean;
  /** It has like rows, and nothing in it takes focus. */
  mayBeList: boolean;
}

export const toldAttributes = ['expanded', 'pressed', 'checked', 'selected'] as const;
export type Told = Partial<Record<(typeof toldAttributes)[number], string>>;

/** What has become of the element that was operated. */
export interface SubjectEffect {
  isGone: boolean;
  /** Its ARIA states, as far as it has the attributes. */
  before: Told;
  after: Told;
  /** Its name or its description has changed, or a state of its own or of an element close to it. */
  hasToldChange: boolean;
  /** Its classes, its attributes or its content have changed. */
  hasNewMarkup: boolean;
  /** Set if what it says that it controls has come or gone. */
  controlled?: 'shown' | 'hidden';
  /** It names something that it controls, and that exists. */
  hasControlled: boolean;
  /** The item of its set that was chosen before it. */
  formerChoice?: Locator;
}

/** What one step has done to one document. */
export interface Effect extends Glance {
  arrivals: Arrival[];
  /** Anything at all has stirred. */
  hasStirred: boolean;
  /** Something has changed for good, or the page has tried to go somewhere. */
  isEvident: boolean;
  /** Content has come, or gone, outside the element that was operated. A tooltip does not count. */
  hasShown: boolean;
  hasHidden: boolean;
  /** Anything has come into view, or has other words. */
  hasNews: boolean;
  /** What has come is rows or cells, as when a calendar or a table turns its page. */
  isInRecords: boolean;
  /** Some of what has come is a control. */
  showsControls: boolean;
  /** A field holds other text. */
  hasNewValue: boolean;
  /** What has come stands in for content that is on its way. */
  isLoading: boolean;
  /** The same for two steps that show the same kinds of element, and controls with the same names. */
  contentKey: string;
  layer?: Layer;
  hasClosedDialog: boolean;
  focus: 'subject' | 'shown' | 'elsewhere' | 'lost';
  /** A screen reader has been given something to say. */
  isSpoken: boolean;
  /** Set if the address has changed along with the view. */
  route?: { address: string; title: string; keepsTitle: boolean; heading: string };
  /** The page has tried to load another document, or to send a form. */
  attempt?: 'navigation' | 'submission';
  subject?: SubjectEffect;
  /** About elements of the state that the step has brought. */
  notes: Note[];
}
