import { askMainWorld } from '../../../../browser/in-page/bridge.js';
import type { AngularMark } from '../../angular/in-page/mark.js';
import type { SvelteMark } from '../../svelte/in-page/mark.js';
import { describePageTree, elementsInTree, type TreeRecords } from '../../tree/in-page/page-tree.js';
import type { VueMark } from '../../vue/in-page/mark.js';

/** What a framework's development build has noted on an element. */
export type Mark = VueMark | SvelteMark | AngularMark;

/** The marks are in the order of the records. */
export function describeMarkedTree(numbers: number[]): TreeRecords & { marks: (Mark | null)[] } {
  const { value, nodes = [] } = askMainWorld(document, 'marks') ?? {};
  const marks = new Map((Array.isArray(value) ? value : []).map(({ node, mark }) => [nodes[node], mark as Mark]));
  const tree = elementsInTree();
  return { ...describePageTree(numbers, tree), marks: [...tree.keys()].map((element) => marks.get(element) ?? null) };
}
