import type { KeyEffect } from '../../page/observations/in-use.js';
import type { ControlFacts } from '../task.js';

// The patterns of the ARIA Authoring Practices, as tables of keys and the changes that they must make.

export interface KeyRow {
  key: string;
  /** The key in its place where the items stand one below the other. */
  ifVertical?: string;
  expects: KeyEffect;
  /** It is tried only if the keys before it do nothing, and is never missed. */
  isAlternative?: boolean;
}

/** A widget in which keys move from item to item. */
export interface CompositePattern {
  kind: 'composite';
  roles: readonly string[];
  itemRoles: readonly string[];
  /** Which way it runs if `aria-orientation` does not say. With `either`, both pairs of arrows are meant to work. */
  runs: 'across' | 'down' | 'either';
  keys: readonly KeyRow[];
  /** The state that says which of its items is chosen, if moving among them may choose one. */
  choice?: 'selected' | 'checked';
}

/** A widget in which keys change a value. */
export interface RangePattern {
  kind: 'range';
  roles: readonly string[];
  keys: readonly KeyRow[];
}

/** A single control. */
export interface ControlPattern {
  kind: 'control';
  /** `opens` is the role of what a click on it has opened. */
  recognises(control: ControlFacts, opens?: string): boolean;
  keys: readonly KeyRow[];
  /** The state that tells what operating it has done. */
  state?: 'expanded' | 'pressed' | 'checked' | 'selected';
}

export const enterAndSpace = (expects: KeyEffect): KeyRow[] => [
  { key: 'Enter', expects },
  { key: 'Space', expects },
];

export const ARROWS: KeyRow[] = [
  { key: 'ArrowRight', ifVertical: 'ArrowDown', expects: 'next' },
  { key: 'ArrowLeft', ifVertical: 'ArrowUp', expects: 'previous' },
];

export const HOME_AND_END: KeyRow[] = [
  { key: 'End', expects: 'last' },
  { key: 'Home', expects: 'first' },
];
