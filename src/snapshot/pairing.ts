import { listsIn, type Matcher } from './match.js';
import type { AriaChild, ChildMode, WrittenChild, WrittenNode } from './nodes.js';

// Where a template fails, this works out which node of the page each of its items was meant for.

/** An item with its node, or either without the other. */
export interface Pair {
  written?: WrittenChild;
  node?: AriaChild;
}

const MATCH = 100;
const MOST_CELLS = 250_000;
/** Of a long list, so many items say enough about what it is like. */
const SAMPLE = 8;

export class Pairing {
  private readonly matcher: Matcher;

  constructor(matcher: Matcher) {
    this.matcher = matcher;
  }

  /** The list of siblings that a template is most like. */
  likeliestList(template: WrittenNode, nodes: readonly AriaChild[]): readonly AriaChild[] {
    const mode = this.matcher.modeOf(template);
    let best = { list: nodes, likeness: 0 };
    for (const list of listsIn(nodes)) {
      const likeness = this.listLikeness(template.children, list, mode, 2);
      if (likeness > best.likeness) best = { list, likeness };
    }
    return best.list;
  }

  /** In order. */
  pair(written: readonly WrittenChild[], nodes: readonly AriaChild[], mode: ChildMode): Pair[] {
    if (written.length * nodes.length <= MOST_CELLS) return this.pairBest(written, nodes, mode);
    const most = Math.min(written.length, nodes.length);
    const pairAt = (at: number): Required<Pair> => ({
      written: written.at(at) as WrittenChild,
      node: nodes.at(at) as AriaChild,
    });
    const matchesAt = (at: number): boolean => this.matcher.matches(pairAt(at).written, pairAt(at).node, mode);
    let [head, tail] = [0, 0];
    while (head < most && matchesAt(head)) head++;
    while (head + tail < most && matchesAt(-1 - tail)) tail++;
    return [
      ...Array.from({ length: head }, (_, at) => pairAt(at)),
      ...this.pairLong(written.slice(head, written.length - tail), nodes.slice(head, nodes.length - tail), mode),
      ...Array.from({ length: tail }, (_, at) => pairAt(at - tail)),
    ];
  }

  /** Cuts the lists at the items that match, each of which is looked for no further than it can have moved. */
  private pairLong(written: readonly WrittenChild[], nodes: readonly AriaChild[], mode: ChildMode): Pair[] {
    if (written.length * nodes.length <= MOST_CELLS) return this.pairBest(written, nodes, mode);
    const reach = Math.max(nodes.length - written.length, 0) + 50;
    const pairs: Pair[][] = [];
    let [from, next] = [0, 0];
    const pairGap = (item: number, node: number): void => {
      const [some, others] = [written.slice(from, item), nodes.slice(next, node)];
      const inPlace = (_: unknown, at: number): Pair => ({ written: some[at], node: others[at] });
      const length = Math.max(some.length, others.length);
      pairs.push(
        some.length * others.length <= MOST_CELLS / 10
          ? this.pairBest(some, others, mode)
          : Array.from({ length }, inPlace),
      );
    };
    for (const [item, each] of written.entries()) {
      const end = Math.min(next + reach + Math.min(item - from, 50), nodes.length);
      let node = next;
      while (node < end && !this.matcher.matches(each, nodes[node] as AriaChild, mode)) node++;
      if (node === end) continue;
      pairGap(item, node);
      pairs.push([{ written: each, node: nodes[node] }]);
      [from, next] = [item + 1, node + 1];
    }
    pairGap(written.length, nodes.length);
    return pairs.flat();
  }

  /** The alignment with the most likeness in all, as for a longest common subsequence. */
  private pairBest(written: readonly WrittenChild[], nodes: readonly AriaChild[], mode: ChildMode): Pair[] {
    const width = nodes.length + 1;
    const totals = new Float64Array((written.length + 1) * width);
    const totalAt = (item: number, node: number): number => totals[item * width + node] as number;
    const likenessAt = (item: number, node: number): number =>
      this.likeness(written[item] as WrittenChild, nodes[node] as AriaChild, mode, 1);
    for (let item = written.length - 1; item >= 0; item--) {
      for (let node = nodes.length - 1; node >= 0; node--) {
        const paired = likenessAt(item, node) + totalAt(item + 1, node + 1);
        totals[item * width + node] = Math.max(paired, totalAt(item + 1, node), totalAt(item, node + 1));
      }
    }
    const pairs: Pair[] = [];
    for (let [item, node] = [0, 0]; item < written.length || node < nodes.length; ) {
      const likeness = item < written.length && node < nodes.length ? likenessAt(item, node) : 0;
      if (likeness > 0 && totalAt(item, node) === likeness + totalAt(item + 1, node + 1))
        pairs.push({ written: written[item++], node: nodes[node++] });
      else if (item < written.length && totalAt(item, node) === totalAt(item + 1, node))
        pairs.push({ written: written[item++] });
      else pairs.push({ node: nodes[node++] });
    }
    return pairs;
  }

  private likeness(written: WrittenChild, node: AriaChild, around: ChildMode, depth: number): number {
    const { matcher } = this;
    if (matcher.matches(written, node, around)) return MATCH;
    if (typeof written === 'string' || typeof node === 'string')
      return typeof written === typeof node ? 5 + overlapOf(written as string, node as string) : 0;
    const ofName = written.name && matcher.matchesName(written, node) ? 20 : overlapOf(String(written.name), node.name);
    if (written.role !== node.role) return ofName === 20 ? 10 : 0;
    const mode = matcher.modeOf(written, around);
    const ofChildren = depth > 0 ? this.listLikeness(written.children, node.children, mode, depth - 1) : 0;
    return 10 + ofName + (matcher.matchesHead(written, node) ? 2 : 0) + ofChildren / 5;
  }

  private listLikeness(
    written: readonly WrittenChild[],
    nodes: readonly AriaChild[],
    mode: ChildMode,
    depth: number,
  ): number {
    const sample = written.slice(0, SAMPLE);
    const best = sample.map((each) => {
      let most = 0;
      for (let at = 0; at < nodes.length && most < MATCH; at++)
        most = Math.max(most, this.likeness(each, nodes[at] as AriaChild, mode, depth));
      return most;
    });
    return best.reduce((sum, each) => sum + each, 0) / Math.max(sample.length, 1);
  }
}

/** Up to 5, for the letters that two texts start with. */
function overlapOf(one: string, other: string): number {
  let length = 0;
  while (length < 10 && length < one.length && one[length] === other[length]) length++;
  return length / 2;
}
