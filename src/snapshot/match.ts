import {
  type AriaChild,
  type AriaNode,
  type ChildMode,
  collapsed,
  type WrittenChild,
  type WrittenNode,
} from './nodes.js';

/** Compares the nodes of one template with those of a page. */
export class Matcher {
  private readonly mode: ChildMode;
  private readonly patterns = new Map<string, RegExp | undefined>();

  /** The mode is for each list that names none. */
  constructor(mode: ChildMode = 'contain') {
    this.mode = mode;
  }

  /** Text between slashes may be a pattern, or just what it says, as the URL `/docs/` is. */
  matchesText(written: string, text: string | undefined): boolean {
    if (text === undefined || written === text) return written === text;
    return Boolean(this.patternOf(written)?.test(text)) || written === collapsed(text);
  }

  matchesName({ name }: WrittenNode, node: AriaNode): boolean {
    return typeof name === 'string' ? !name || name === node.name : name.test(node.name);
  }

  hasState({ states, unwritten }: AriaNode, state: string): boolean {
    return states.includes(state) || unwritten.includes(state);
  }

  /** All that is on a node's own line. */
  matchesHead(written: WrittenNode, node: AriaNode): boolean {
    if (written.role !== node.role || !this.matchesName(written, node)) return false;
    return written.states.every((state) => this.hasState(node, state));
  }

  wrongProperties(written: WrittenNode, node: AriaNode): string[] {
    return Object.keys(written.properties).filter(
      (name) => name !== 'children' && !this.matchesText(written.properties[name] as string, node.properties[name]),
    );
  }

  /** `around` is the mode of the list that the node is in. */
  modeOf({ properties, children }: WrittenNode, around?: ChildMode): ChildMode {
    if (properties.children) return properties.children as ChildMode;
    if (around === 'deep-equal' || (!around && this.mode === 'deep-equal')) return 'deep-equal';
    return this.mode === 'equal' && children.length > 0 ? 'equal' : 'contain';
  }

  matches(written: WrittenChild, node: AriaChild, around: ChildMode): boolean {
    if (typeof written === 'string') return typeof node === 'string' && this.matchesText(written, node);
    if (typeof node === 'string' || !this.matchesHead(written, node)) return false;
    return (
      this.matchesList(written.children, node.children, this.modeOf(written, around)) &&
      this.wrongProperties(written, node).length === 0
    );
  }

  /** The earliest match of each item leaves the most room for the rest, so one pass decides. */
  matchesList(written: readonly WrittenChild[], nodes: readonly AriaChild[], mode: ChildMode): boolean {
    let spare = nodes.length - written.length;
    if (spare < 0 || (spare > 0 && mode !== 'contain')) return false;
    for (let [item, node] = [0, 0]; item < written.length; node++) {
      if (this.matches(written[item] as WrittenChild, nodes[node] as AriaChild, mode)) item++;
      else if (--spare < 0) return false;
    }
    return true;
  }

  private patternOf(written: string): RegExp | undefined {
    if (written.length < 3 || written[0] !== '/' || !written.endsWith('/')) return undefined;
    if (!this.patterns.has(written)) {
      try {
        this.patterns.set(written, new RegExp(written.slice(1, -1)));
      } catch {
        this.patterns.set(written, undefined);
      }
    }
    return this.patterns.get(written);
  }
}

/** Each list of siblings in a tree, the outer first. A template may match any of them. */
export function listsIn(nodes: readonly AriaChild[]): (readonly AriaChild[])[] {
  const lists = [nodes];
  for (const list of lists) {
    for (const node of list) if (typeof node !== 'string' && node.children.length > 0) lists.push(node.children);
  }
  return lists;
}
