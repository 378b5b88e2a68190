import type { SourceElement } from '../../page/topics/source.js';
import { paragraphEnders, scopeTags } from '../tag-kinds.js';

export interface Place {
  line: number;
  column: number;
}

export interface Tag extends Place {
  name: string;
  /** Set for a start tag that gives the document an element. */
  element?: SourceElement;
}

export interface OpenTag extends Tag {
  isForeign: boolean;
  /** It has a fault already, so what follows from that is no new one. */
  isBlamed?: boolean;
}

/** The elements that have started and not ended. Each search takes constant time, however deep they nest. */
export class OpenTags {
  private readonly tags: OpenTag[] = [];
  private readonly depthsByName = new Map<string, number[]>();
  private readonly bounds: { scope: number; item: number }[] = [];

  get top(): OpenTag | undefined {
    return this.tags.at(-1);
  }

  get depth(): number {
    return this.tags.length - 1;
  }

  at(depth: number): OpenTag | undefined {
    return this.tags[depth];
  }

  push(tag: OpenTag): void {
    const { name } = tag;
    const depth = this.tags.push(tag) - 1;
    const { scope = -1, item = -1 } = this.bounds.at(-1) ?? {};
    const boundsItems = scopeTags.has(name) || (paragraphEnders.has(name) && !/^(address|div|p)$/.test(name));
    this.bounds.push({ scope: scopeTags.has(name) ? depth : scope, item: boundsItems ? depth : item });
    const depths = this.depthsByName.get(name);
    if (depths) depths.push(depth);
    else this.depthsByName.set(name, [depth]);
  }

  pop(): OpenTag {
    const tag = this.tags.pop() as OpenTag;
    this.bounds.pop();
    this.depthsByName.get(tag.name)?.pop();
    return tag;
  }

  /** The depth of the innermost element with one of these names, or -1. */
  nearest(...names: string[]): number {
    return Math.max(-1, ...names.map((name) => this.depthsByName.get(name)?.at(-1) ?? -1));
  }

  /** HTML §13.2.4.2: as `nearest`, but not beyond a table, a cell or the like. */
  inScope(...names: string[]): number {
    const depth = this.nearest(...names);
    return depth >= (this.bounds.at(-1)?.scope ?? -1) ? depth : -1;
  }

  /** The item that a new one ends, which is not one of an outer list. */
  item(...names: string[]): number {
    const depth = this.nearest(...names);
    return depth === this.bounds.at(-1)?.item ? depth : -1;
  }
}
