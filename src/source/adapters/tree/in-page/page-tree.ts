import { listOf, safely } from '../../../../page/dom.js';
import { elementsAt, indexInSequence } from '../../../in-page/elements.js';
import { LONGEST_TEXT } from '../page-node.js';

export interface NodeRecord {
  name: string;
  attributes: Record<string, string>;
  /** Its own text, without white space. */
  text: string;
  /** An index among the records, or -1. */
  parent: number;
  /** Its place in the document's sequence, or -1. */
  sequence: number;
}

export interface TreeRecords {
  records: NodeRecord[];
  /** The index of each of the elements that were asked about, or -1. */
  indexes: number[];
}

/** Each comes after its parent, with the content of a shadow root under its host. */
export function elementsInTree(): Map<Element, Element | undefined> {
  const parents = new Map<Element, Element | undefined>([[document.documentElement, undefined]]);
  for (const node of parents.keys()) {
    const { shadowRoot, children } = safely(node);
    for (const child of [...listOf(shadowRoot?.children ?? []), ...listOf(children)]) parents.set(child, node);
  }
  return parents;
}

function ownTextOf(node: Element): string {
  const texts = listOf(safely(node).childNodes).filter((child) => child instanceof Text);
  return texts
    .map(({ nodeValue }) => nodeValue)
    .join('')
    .replace(/\s+/g, '');
}

export function describePageTree(numbers: number[], tree: ReadonlyMap<Element, Element | undefined>): TreeRecords {
  const indexes = new Map<Element | undefined, number>();
  const records: NodeRecord[] = [];
  for (const [node, parent] of tree) {
    const dom = safely(node);
    const attributes = dom
      .getAttributeNames()
      .map((name) => [name.toLowerCase(), dom.getAttribute(name)?.slice(0, LONGEST_TEXT) ?? '']);
    indexes.set(node, records.length);
    records.push({
      name: dom.localName.toLowerCase(),
      attributes: Object.fromEntries(attributes),
      text: ownTextOf(node).slice(0, LONGEST_TEXT),
      parent: indexes.get(parent) ?? -1,
      sequence: indexInSequence(node),
    });
  }
  return { records, indexes: elementsAt(numbers).map((node) => indexes.get(node) ?? -1) };
}
