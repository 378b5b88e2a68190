/** An element of the page, as the matcher knows it. */
export interface PageNode {
  /** In lower case, as are the names of its attributes. */
  name: string;
  attributes: ReadonlyMap<string, string>;
  /** Its own text, without white space. */
  text: string;
  parent?: PageNode;
  children: PageNode[];
  /** Its parent on the page is a wrapper that the tree leaves out. */
  isInWrapper?: boolean;
  /** Its place in the document's sequence, or -1. */
  sequence: number;
}

/** A text or a value of this length has been cut short. */
export const LONGEST_TEXT = 2000;
