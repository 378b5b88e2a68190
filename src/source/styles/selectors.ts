import parser, { type Node, type Root, type Selector } from 'postcss-selector-parser';
import { Refusal } from '../refusal.js';

// Reads and edits selectors by their syntax tree. All that an edit does not touch stays as it is written.

function parse(selectors: string): Root | undefined {
  try {
    return parser().astSync(selectors);
  } catch {
    return undefined;
  }
}

/** A selector that can't be read can't be edited safely, so the fix does not apply. */
function requireParsed(selectors: string): Root {
  const root = parse(selectors);
  if (!root) throw new Refusal();
  return root;
}

/** The parser counts `:before` and the other old forms with one colon too (Selectors 4 §3.6.1). */
const isPseudoElement = (node: Node): boolean => parser.isPseudoElement(node);

/** A node that is printed as its text, with no escaping. */
const verbatim = (text: string): parser.String => parser.string({ value: text });

/** Edits each selector of a list, given the index at which its pseudo-elements start, or else its length. */
function editEach(selectors: string, edit: (selector: Selector, subjectEnd: number) => void): string {
  const root = requireParsed(selectors);
  for (const selector of root.nodes) {
    const index = selector.nodes.findIndex(isPseudoElement);
    edit(selector, index < 0 ? selector.nodes.length : index);
  }
  return root.toString();
}

/** Adds a condition to a selector's subject, ahead of any pseudo-element. */
export function narrowed(selectors: string, condition: string): string {
  if (condition === '') return selectors;
  return editEach(selectors, ({ nodes }, subjectEnd) => {
    const added = verbatim(condition);
    const previous = nodes[subjectEnd - 1];
    const next = nodes[subjectEnd];
    // The white space around a selector belongs to its first and last nodes, and would become a combinator.
    if (previous && !next) {
      added.rawSpaceAfter = previous.rawSpaceAfter;
      previous.rawSpaceAfter = '';
    }
    if (next && !previous) {
      added.rawSpaceBefore = next.rawSpaceBefore;
      next.rawSpaceBefore = '';
    }
    nodes.splice(subjectEnd, 0, added);
  });
}

/** The selector of the element that a pseudo-element belongs to. */
export function withoutPseudoElement(selectors: string): string {
  return editEach(selectors, ({ nodes }, subjectEnd) => {
    nodes.splice(subjectEnd);
    const last = nodes.at(-1);
    if (!last || last.type === 'combinator') nodes.push(verbatim('*'));
  });
}

export const hasPseudoElement = (selectors: string): boolean =>
  requireParsed(selectors).nodes.some(({ nodes }) => nodes.some(isPseudoElement));

/** The classes, ids and names of attributes in a selector, at any depth and without their escapes. */
export function namesIn(selectors: string): string[] {
  const names: string[] = [];
  requireParsed(selectors).walk((node) => {
    if (node.type === 'class' || node.type === 'id') names.push(node.value);
    if (node.type === 'attribute') names.push(node.attribute);
  });
  return names;
}

/** None if the selector can't be read. */
export function classesOf(selectors: string): string[] {
  const names: string[] = [];
  parse(selectors)?.walkClasses(({ value }) => {
    names.push(value);
  });
  return names;
}

/** What a nested rule's selector means outside its parent (CSS Nesting 1 §4). */
export function unnested(inner: string, outer: string): string {
  const parent = `:is(${outer})`;
  const root = parse(inner);
  const references: Node[] = [];
  root?.walkNesting((node) => {
    references.push(node);
  });
  if (!root || references.length === 0) return `${parent} ${inner}`;
  for (const node of references) node.value = parent;
  return root.toString();
}

/** Whether a style on the element itself can stand for a rule: its selector asks nothing of siblings or of content. */
export const isAboutOneElement = (selector: string): boolean => !/[+~]|:(has|first|last|nth)/.test(selector);
