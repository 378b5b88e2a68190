import type { TreeElement } from './template.js';

/** A tag in one rendering of its template. */
export interface Position {
  readonly tag: TreeElement;
  readonly scope: Scope;
}

/** One rendering of a template. Equal scopes and equal positions are the same object. */
export class Scope {
  /** The use of the component, if that is known. */
  readonly use: Position | undefined;
  /** The way here leads through something that may as well not have happened, so the uses on it are not sure. */
  readonly isGuess: boolean;
  private readonly positions = new Map<TreeElement, Position>();
  private readonly inner = new Map<TreeElement, Scope>();

  constructor(use: Position | undefined, isGuess: boolean) {
    this.use = use;
    this.isGuess = isGuess;
  }

  at(tag: TreeElement): Position {
    if (!this.positions.has(tag)) this.positions.set(tag, { tag, scope: this });
    return this.positions.get(tag) as Position;
  }

  /** That of the component that a tag of this scope uses. */
  enter(tag: TreeElement): Scope {
    if (!this.inner.has(tag)) this.inner.set(tag, new Scope(this.at(tag), this.isGuess));
    return this.inner.get(tag) as Scope;
  }
}
