/** A node as a snapshot or a template writes it. */
export interface WrittenNode {
  role: string;
  /** Empty in a template that leaves it out. */
  name: string | RegExp;
  /** Such as `checked` and `level=2`. */
  states: string[];
  /** Such as a link's `url`, and a template's `children`. */
  properties: Record<string, string>;
  children: WrittenChild[];
}

export type WrittenChild = WrittenNode | string;

/** An element as a screen reader is given it. Plain data, as it may cross processes. */
export interface AriaNode extends WrittenNode {
  name: string;
  /** States that a snapshot leaves out, and that a template may still ask for, such as `checked=false`. */
  unwritten: string[];
  children: AriaChild[];
}

export type AriaChild = AriaNode | string;

/** A template may match either. They differ in a few names and roles, as under `text-transform`. */
export interface AriaTrees {
  /** As a snapshot and Playwright write it. */
  written: AriaChild[];
  /** As a screen reader is given it, and as version 0.1.0 wrote it. */
  heard: AriaChild[];
}

export const childModes = ['contain', 'equal', 'deep-equal'] as const;
export type ChildMode = (typeof childModes)[number];

/** Soft hyphens and zero-width spaces only say where a line may break. */
export const collapsed = (text: string): string =>
  text
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
