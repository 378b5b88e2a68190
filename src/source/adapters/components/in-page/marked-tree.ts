import { askMainWorld } from '../../../../browser/in-page/bridge.js';
import type { AngularMark } from '../../angular/in-page/mark.js';
import type { SvelteMark } from '../../svelte/in-page/mark.js';
import { describePageTree, elementsInTree, type TreeRecords } from '../../tree/in-page/page-tree.js';
import type { VNodeRecord, VueMark } from '../../vue/in-page/vnodes.js';

/** What a framework's development build has noted on an element. */
export type Mark = VueMark | SvelteMark | AngularMark;

/** Each `node` is an index among the nodes that come with the answer. */
export interface MarksAnswer {
  marked: { node: number; mark: Mark }[];
  vnodes: VNodeRecord[];
}

export interface MarkedTree extends TreeRecords {
  /** In the order of the records. */
  marks: (Mark | null)[];
  vnodes: VNodeRecord[];
}

export function describeMarkedTree(numbers: number[]): MarkedTree {
  const { value, nodes = [] } = askMainWorld(document, 'marks') ?? {};
  const { marked = [], vnodes = [] } = (value ?? {}) as Partial<MarksAnswer>;
  const byElement = new Map(marked.map(({ node, mark }) => [nodes[node], mark]));
  const tree = elementsInTree();
  const marks = [...tree.keys()].map((element) => byElement.get(element) ?? null);
  return { ...describePageTree(numbers, tree), marks, vnodes };
}
