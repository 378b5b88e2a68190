import type { Locator, Told } from './effect.js';

/** What is known of a control before it is operated. */
export interface ControlFacts {
  role: string;
  tag: string;
  told: Told;
  /** The value of `aria-haspopup`, or an empty string. */
  popUp: string;
  isFocusable: boolean;
  /** A script must make Enter or Space work it. */
  isCustom: boolean;
  takesTyping: boolean;
  /** The browser tells whether what it opens is open. */
  isNativeOpener: boolean;
  /** The role of the menu, tab list or other widget that it is an item of. */
  within: string;
  isInHeading: boolean;
  isInCarousel: boolean;
  isInColumnHeader: boolean;
  /** It is a part of a row or of an item of a list. */
  isInItem: boolean;
  /** It is one of so many like controls that only a few are tried. */
  isSampled: boolean;
  /** The words in its markup and its icon's, for a control whose name may not tell what it does. */
  hints: string;
  /** The start of the text of the dialog that it is in, which may ask whether to go through with something. */
  question: string;
}

/** What the last step has brought, all of a document, or the part of it that a caller has asked about. */
export type PlanRange = 'step' | 'document' | 'part';

interface Planned {
  target: Locator;
  /** A task with the same key is done once in a page, whichever states offer it. */
  key: string;
}

/** One thing to try in a state. It is plain data, so it can be done again on another load. */
export type Task = Planned &
  (
    | { kind: 'click'; control: ControlFacts }
    | { kind: 'hover'; control: ControlFacts; mayShowOnFocus: boolean; isByScript: boolean }
    | { kind: 'type'; control: ControlFacts; texts: string[]; takesEnter: boolean }
    | { kind: 'leave'; value: string }
    | { kind: 'select'; option: string }
    | { kind: 'submit'; hints: string; wrongValues: { field: Locator; value: string }[]; postsTo?: string }
    | { kind: 'widget'; role: string }
    | { kind: 'drag' }
  );

export type TaskOf<Kind extends Task['kind']> = Extract<Task, { kind: Kind }>;
