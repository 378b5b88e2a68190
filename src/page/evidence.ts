import type { Message } from '../messages/message.js';
import type { Rgba } from './colour/rgba.js';
import type { PageElement } from './element.js';
import type { ImageObservations } from './observations/images.js';
import type { InUseObservations } from './observations/in-use.js';
import type { LinkObservations } from './observations/links.js';
import type { MediaObservations } from './observations/media.js';

// What the probes saw, as plain data. Rules judge it. Where no probe has run, there is none.

/** What a rule may name in `needs`. It is a type alone: each probe gives its own name. */
export type Probe =
  'motion' | 'media' | 'pixels' | 'listeners' | 'hover' | 'keyboard' | 'viewport' | 'controls' | 'images' | 'links';

/** Such a probe runs under `all` alone. An audit that has no probes must know that too, to say why a rule is untested. */
export const operatesControls = (probe: Probe): boolean => probe === 'controls';

export interface MeasuredContrast {
  ratio: number;
  foreground: Rgba;
  background: Rgba;
}

/** The ratio is the highest at the weakest letter, so a failure can't be a matter of sampling. */
export interface MeasuredText extends MeasuredContrast {
  /** The ratio that most of each letter reaches. */
  typical: number;
  /** The colours differ along the text. */
  varies: boolean;
}

export interface MeasuredState extends MeasuredText {
  needed: number;
  /** The same for all the text that the measurement stands for. */
  look: string;
  /** The text is too faint at rest too. */
  isMasked?: boolean;
}

/**
 * `click` stands for a double click too, `press` for a mouse button going down or up, `leave` for the pointer leaving,
 * `route` for a change of address, and `tilt` for any motion of the device.
 */
export type HandlerKind =
  'click' | 'press' | 'hover' | 'leave' | 'drop' | 'key' | 'focus' | 'change' | 'route' | 'tilt';

/** What a script tried while the probes held it back. */
export type Attempt = 'navigation' | 'submission' | 'window' | 'alert';

export interface Trap {
  stops: PageElement[];
  /** Shift+Tab gets out, though Tab does not. */
  isOneWay: boolean;
  /** A way out that the page offers, and that was not tried. */
  untried?: Message;
}

export interface CutText {
  holder: PageElement;
  /** It is cut off in the page as it was loaded too. */
  wasCut: boolean;
  hasEllipsis: boolean;
}

export interface Modal {
  takesFocus?: boolean;
  /** Where Tab goes in the page behind it: a name in quotes, or else a start tag. */
  leaksTo?: string;
  /** Tab gets neither to the page behind it nor to the browser. */
  holdsTab?: boolean;
  closesOnEscape?: boolean;
  /** It has no button, link or form by which the keyboard might leave. */
  hasNoExit?: boolean;
}

export interface Observations extends MediaObservations, ImageObservations, LinkObservations, InUseObservations {
  /** A rule asks for this text's pixels. */
  wantedText: true;
  wantedPlaceholder: true;
  /** Styles say that this text is too faint, as the page is scrolled now. */
  faintText: true;
  /** Paint that the quick reading of styles overlooks, and what it takes to see it. */
  unusualPaint: 'styles' | 'pixels';
  /** Its colours are different once it has been scrolled to. */
  changesOnScroll: true;
  text: MeasuredText;
  placeholder: MeasuredText;
  /** The words of its `::before` or `::after`. */
  generatedText: MeasuredState;
  hoveredText: MeasuredState;
  focusedText: MeasuredState;
  /** The address of an image file that is all that a control shows. */
  wantedIcon: string;
  iconColours: { address: string; colours: Rgba[] };
  fieldEdge: MeasuredContrast;
  /** The strongest pixel that focus changes, or null if it changes none. Only of stops that styles leave in doubt. */
  focusChange: { strongest: MeasuredContrast | null; isSeen: boolean };
  /** The stop's place in the tab order. */
  tabPosition: number;
  trap: Trap;
  /** A script pulls focus back to it when focus leaves. */
  clingsToFocus: true;
  coveredFocus: { cover: PageElement; key: 'Tab' | 'Shift+Tab' };
  focusEffect: Attempt | 'blur' | 'move';
  /** For a stop under `aria-hidden` while a list is open: whether it is still so when it has focus and the list has closed. */
  staysHidden: boolean;
  handlers: Set<HandlerKind>;
  /** The code of its handlers for a click. */
  clickCode: string[];
  /** It may be what a handler further up looks for. */
  delegatedClick: true;
  /** By the element under the pointer. */
  hoverContent: { text: string; controls: PageElement[]; showsOnFocus: boolean };
  /** At 320 pixels, by the outermost box that sticks out. */
  overflow: {
    width: number;
    hidesContent: boolean;
    isCut: boolean;
    /** The box is wider than the window, rather than words that spill from it or a neighbour that pushes it out. */
    isTooWide: boolean;
  };
  /** By the box that cuts the text off. */
  cutAtReflow: CutText;
  cutAtZoom: CutText;
  cutBySpacing: CutText;
  /** How many times as large the text is at the highest zoom. */
  textGrowth: number;
  orientationLock: { kind: 'turned' | 'hidden' | 'covered'; orientation: 'portrait' | 'landscape' };
  motion: { kind: 'moves' | 'blinks' | 'updates'; yieldsToPreference: boolean };
  /** A script keeps changing it, or something inside it, so what it holds now says nothing lasting. */
  changing: 'content' | 'colours';
  /** A script changes this very element while nobody touches the page. */
  changesByItself: true;
  /** The keys that do nothing on a control that a click works. */
  ignoredKeys: { ignored: string[]; works: string[] };
  /** By its opener, or by the dialog if that was open from the start. */
  modal: Modal;
  shortcuts: string[];
  changeEffect: Attempt;
}

export class Evidence {
  /** The probes whose rules can be judged. */
  readonly probes = new Set<Probe>();
  /** The handlers of the window and the document. */
  readonly pageHandlers = new Set<HandlerKind>();
  /** The page loaded behind a dialog, which has been set aside without its script being told. */
  isBehindDialog = false;
  private readonly kinds = new Map<string, Map<PageElement, unknown>>();

  of<Kind extends keyof Observations>(kind: Kind): Map<PageElement, Observations[Kind]> {
    if (!this.kinds.has(kind)) this.kinds.set(kind, new Map());
    return this.kinds.get(kind) as Map<PageElement, Observations[Kind]>;
  }
}

export const isChanging = (element: PageElement): boolean => element.page.evidence.of('changing').has(element);
