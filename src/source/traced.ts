import type { Finding } from '../audit/finding.js';
import type { NoFix } from '../audit/no-fix.js';
import type { Message } from '../messages/message.js';
import type { Contrast, Fix, MarkupEdit, StyleEdit } from '../rules/fixes.js';
import type { Itinerary } from '../states/itinerary.js';
import type { DocumentHead } from './adapters/document-head.js';
import type { Place, SourceTag } from './adapters/source-tag.js';
import type { ShownElement } from './appearance.js';
import type { HostFacts } from './in-page/host.js';
import type { SourceFile } from './source-file.js';
import type { Declared } from './styles/cascade/cascade.js';
import type { Sheet } from './styles/cascade/sheets.js';
import type { Declaration, OrderTie, Token } from './styles/cascade/styles.js';
import type { AuthoredStyle, StyleHome } from './styles/style-adapter.js';

// What is known of a page's source once the page has closed.

/** The sheet for the rules that can't go into another, and its address from a document. */
export interface Overrides {
  file: SourceFile;
  href: string;
  isLinked: boolean;
}

/** What a new style rule needs to know of the document that it is for. */
export interface HostDocument extends HostFacts {
  url: string;
  head?: DocumentHead;
  /** The ids of the sheets' files that it loads. Only known when fixing. */
  sheetFiles: Set<string>;
  /** For each of its sheets that can't be edited, by that one's id. */
  overrides: Map<string, Overrides>;
}

/** What the cascade says about a style edit. */
export interface StylePlace {
  host: HostDocument;
  /** The declaration that the edit is about, and the colour in it or behind it. */
  declaration?: Declaration;
  token?: Token;
  /** What the author wrote to get that colour, or else that declaration. */
  authored?: AuthoredStyle;
  /** The rules' declarations that a new rule must beat. */
  toBeat: Omit<Declared, 'style' | 'range'>[];
  mainSheet?: Sheet;
  /** For a declaration whose sheet can't be edited: a sheet of the author's that takes the rules that override it. */
  ownSheet?: Sheet;
  /** Where the element's own styles are written, if that is not in a sheet of global rules. */
  home?: StyleHome;
  /** For a colour: the declaration of the background that it is seen on. */
  backdrop?: Declaration;
  /** For a declaration that can't be edited: where it was written, if that is in another file than its sheet's. */
  writtenAt?: string;
}

/** `kindSelector` is what a new style rule would call the like of its element. */
export type LocatedEdit = (MarkupEdit<Place> | StyleEdit<StylePlace>) & { kindSelector?: string };

export interface TracedCase {
  /** The same for one barrier on each load of its page, whatever else has been fixed. */
  identity: string;
  rule: string;
  outcome: Finding['outcome'];
  message: Message;
  isMasked: boolean;
  /** The contrast, for a case of too little. */
  ratio?: number;
  /** Set for the case that a finding is about, and not for the others of its pattern. */
  finding?: Finding;
  /** The tag of its element, if that was found. */
  tag?: SourceTag;
  /** The id of the state that has it, if that is not the first. */
  state?: string;
  /** Its element, where the page's appearance is known. */
  shown?: ShownElement;
  fixes: Fix<LocatedEdit>[];
  trouble?: NoFix;
}

/** Text that has enough contrast now, by the colour of its letters or of its background. */
export interface ColourUse {
  /** The same for the uses that one edit changes. */
  key: string;
  token: Token;
  property: string;
  contrast: Contrast;
}

export interface PageTrace {
  cases: TracedCase[];
  uses: ColourUse[];
  orderTies: OrderTie[];
  hosts: HostDocument[];
  /** The ids of the files that the page is made of. */
  files: Set<string>;
  /** The number of style sheets in force, of those that come from a file. */
  sheetCount: number;
  /** The number of elements that scripts have put in the body. Only known when fixing. */
  madeByScripts?: number;
  /** How the elements looked before any probe, in all its frames. Only known when fixing. */
  appearance?: ShownElement[];
  /** The same for each further state that was reached, by its id. */
  stateAppearances?: Map<string, ShownElement[]>;
  /** How to reach those states again. */
  itinerary?: Itinerary;
  /** Why some of this is missing. */
  trouble?: Message;
}
