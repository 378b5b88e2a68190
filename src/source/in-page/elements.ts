import type {} from '../../browser/in-page/parse-order.js';
import { pageAtRest } from '../../browser/in-page/session.js';
import { ELEMENT_NODE, listOf, safely, selectAll } from '../../page/dom.js';
import { pageFact } from '../../page/facts.js';
import { signatureOf } from '../adapters/html/signature.js';

// Node.js knows an element by its number here, and finds it in the source by its place in a sequence of elements.

export interface ElementRecord {
  tag: string;
  /** The number of the host, for an element in a shadow root. */
  host?: number;
  /** Its place in its tree's sequence, or -1 if the parser did not make it. */
  index: number;
  /** The nearest ancestor that the parser made, and the steps from there. Only for an element that it did not make. */
  anchor?: { element: number; steps: string };
}

const registryOf = pageFact(() => ({ nodes: [] as Element[], numbers: new Map<Element, number>() }));

export function numberOf(node: Element): number {
  const { nodes, numbers } = registryOf(pageAtRest());
  if (!numbers.has(node)) {
    numbers.set(node, nodes.length);
    nodes.push(node);
  }
  return numbers.get(node) as number;
}

export const elementsAt = (numbers: number[]): Element[] =>
  numbers.map((number) => registryOf(pageAtRest()).nodes[number] as Element);

/** Nothing for the title of a drawing. */
export function textOfTitle(number: number): string | null {
  const [node] = elementsAt([number]);
  return node instanceof HTMLTitleElement ? node.text : null;
}

const parsedElementsOf = pageFact((): Element[] | null => {
  const seen = new Set<Node>();
  const parsed: Element[] = [];
  for (const { records, isByScript } of globalThis.curbcutInsertions ?? []) {
    for (const { addedNodes } of records) {
      for (let at = 0; at < addedNodes.length; at++) {
        const node = addedNodes[at] as Element;
        if (safely(node).nodeType !== ELEMENT_NODE || seen.has(node)) continue;
        seen.add(node);
        if (!isByScript) parsed.push(node);
      }
    }
  }
  // `document.open()` starts another document in the same window.
  return parsed[0] === pageAtRest().document.documentElement ? parsed : null;
});

const sequencesOf = pageFact(() => new Map<Node, Map<Element, number>>());

function sequenceOf(tree: Node): Map<Element, number> {
  const known = sequencesOf(pageAtRest());
  if (!known.has(tree)) {
    const nodes = (tree === document && parsedElementsOf(pageAtRest())) || selectAll(tree as ParentNode, '*');
    known.set(tree, new Map(nodes.map((node, index) => [node, index])));
  }
  return known.get(tree) as Map<Element, number>;
}

/** An element's place in the document's sequence, or -1. */
export const indexInSequence = (node: Element): number => sequenceOf(document).get(node) ?? -1;

const tagOf = (node: Element): string => safely(node).localName.toLowerCase();

const stepsOf = pageFact(() => new Map<Element, string>());

function stepOf(node: Element, parent: ParentNode): string {
  const steps = stepsOf(pageAtRest());
  if (!steps.has(node)) {
    const counts = new Map<string, number>();
    for (const child of listOf(safely(parent).children)) {
      // A fix may add elements to the source, and must not renumber those of a script.
      if (sequenceOf(document).has(child) && parsedElementsOf(pageAtRest())) continue;
      const kind = safely(child).getAttribute('class')?.split(' ')[0] ?? '';
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      steps.set(child, `${kind}[${counts.get(kind)}]`);
    }
  }
  return steps.get(node) ?? '';
}

function anchorOf(node: Element): ElementRecord['anchor'] {
  let steps = '';
  for (let next = node; ; ) {
    const parent = safely(next).parentNode;
    const above = safely(next).parentElement ?? (parent as ShadowRoot | null)?.host;
    if (!parent || !above) return undefined;
    steps = `/${stepOf(next, parent)}${steps}`;
    if (sequenceOf(document).has(above)) return { element: numberOf(above), steps };
    next = above;
  }
}

/** The tags in the order in which the parser made them, if that is known. Else the sequence is the document's order. */
export const parsedTags = (): string | undefined => parsedElementsOf(pageAtRest())?.map(tagOf).join(' ');

/**
 * Describes each element that has a number, and gives one to the hosts and the anchors of those. `strays` are the places
 * in the sequence of those that a timer or a handler made while the parser was at work.
 */
export function describeElements(strays: number[]): ElementRecord[] {
  for (const index of strays) sequenceOf(document).delete(parsedElementsOf(pageAtRest())?.[index] as Element);
  const elements: ElementRecord[] = [];
  for (const node of registryOf(pageAtRest()).nodes) {
    const root = safely(node).getRootNode();
    const host = root instanceof ShadowRoot ? numberOf(root.host) : undefined;
    const index = sequenceOf(host === undefined ? document : root).get(node) ?? -1;
    elements.push({
      tag: tagOf(node),
      host,
      index,
      anchor: index < 0 || host !== undefined ? anchorOf(node) : undefined,
    });
  }
  return elements;
}

export function countMadeByScripts(): number {
  return selectAll(document, 'body *').filter((node) => !sequenceOf(document).has(node)).length;
}

/** For the sequence of the document, or of the tree that holds an element. */
export function signaturesOf(member: number | null): { signatures: string[]; parents: number[] } {
  const sequence = sequenceOf(member === null ? document : safely(elementsAt([member])[0] as Element).getRootNode());
  const nodes = [...sequence.keys()].map((node) => safely(node));
  return {
    signatures: nodes.map((dom) => {
      const attributes = dom.getAttributeNames().map((name) => ({ name, value: dom.getAttribute(name) ?? '' }));
      const text = listOf(dom.childNodes).find((child) => child instanceof Text && child.data.trim());
      return signatureOf(dom.localName.toLowerCase(), attributes, text?.nodeValue ?? '');
    }),
    parents: nodes.map(({ parentElement }) => sequence.get(parentElement as Element) ?? -1),
  };
}
