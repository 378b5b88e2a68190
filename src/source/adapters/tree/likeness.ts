import { LONGEST_TEXT, type PageNode } from './page-node.js';
import { literalGivenBy, propIn, takesAnyAttribute, takesFallthrough } from './props.js';
import type { TreeAttribute, TreeElement, TreeNode } from './template.js';

// How far one tag agrees with one element, apart from the elements inside them.

/** Scripts and frameworks set these on elements whose tags say otherwise. */
const CHANGEABLE = /^(style|tabindex|hidden|open|value|checked|selected|disabled|inert)$|^(aria|data)-/;
/** A framework adds these, or they show only as properties. */
const UNTELLING = /^(class|style|value|checked|selected|muted|xmlns)$|^(data-|_ng|ng-)/;
/** A build rewrites these. */
const ASSETS = /^(src|poster|data)$/;
const ADDRESSES = /^(href|action|xlink:href)$/;

const squeezed = (text: string): string => text.replace(/\s+/g, '');
const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);
const fileNameOf = (url: string): string => url.replace(/[?#].*/s, '').replace(/.*\//s, '');

export const elementNameOf = ({ rendersAs, name }: TreeElement): string => (rendersAs ?? name).toLowerCase();

export const hasNameOf = (tag: TreeElement, { name }: PageNode): boolean =>
  tag.rendersAs === '*' || elementNameOf(tag) === name;

/** A library's component keeps most attributes for itself. */
const reachesElement = (tag: TreeElement, name: string): boolean =>
  !tag.rendersAs || /^(class|id|alt|title|role|href|tabindex|aria-.*)$/.test(name);

/** A build may put a hash before the extension. */
const isSameFile = (written: string, actual: string): boolean =>
  actual === written || actual.replace(/[-.][\w-]{8}(?=\.\w+$)/, '') === written;

function isSameValue(name: string, written: string, actual: string): boolean {
  if (name === 'class') return wordsOf(written).every((word) => wordsOf(actual).includes(word));
  if (ASSETS.test(name)) return actual.startsWith('data:') || isSameFile(fileNameOf(written), fileNameOf(actual));
  return actual.length === LONGEST_TEXT || squeezed(actual) === squeezed(written);
}

function mayBecome(name: string, written: string, actual: string): boolean {
  if (isSameValue(name, written, actual) || name === 'srcset') return true;
  if (name === 'class') return wordsOf(written).some((word) => wordsOf(actual).includes(word));
  if (ASSETS.test(name)) return actual.includes(fileNameOf(written).replace(/\.\w+$/, ''));
  return ADDRESSES.test(name) && actual.endsWith(written.replace(/^[@~./]+(?=\/)/, ''));
}

const ownTextsOf = ({ children, contentFrom }: TreeElement): string[] =>
  contentFrom ? [] : children.flatMap((child) => (child.kind === 'text' ? squeezed(child.text) : []));

/** False only if the tag can't have made the element, whatever scripts commonly do to it afterwards. */
export function mayRender(tag: TreeElement, node: PageNode): boolean {
  if (!hasNameOf(tag, node)) return false;
  const showsText = !tag.isHost && node.text.length < LONGEST_TEXT;
  if (showsText && !ownTextsOf(tag).every((text) => node.text.includes(text))) return false;
  const isOpen = takesAnyAttribute(tag);
  return tag.attributes.every(({ name: spelling, value }) => {
    const name = spelling.toLowerCase();
    if (value === undefined || CHANGEABLE.test(name) || !reachesElement(tag, name)) return true;
    // What a use passes on is added to a class, and takes the place of any other value.
    if (isOpen && !(name === 'class' && takesFallthrough(tag))) return true;
    const actual = node.attributes.get(name);
    return actual === undefined ? value.trim() === '' : mayBecome(name, value, actual);
  });
}

/** The number of characters in which they agree, or nothing if they differ. */
function agreementOn(
  attribute: TreeAttribute,
  tag: TreeElement,
  node: PageNode,
  use: TreeElement | undefined,
): number | undefined {
  const name = attribute.name.toLowerCase();
  const actual = node.attributes.get(name);
  const prop = use && propIn(tag, attribute.code);
  const value = attribute.value ?? (use && prop !== undefined ? literalGivenBy(use, prop) : undefined);
  if (name === 'style' || !reachesElement(tag, name)) return 0;
  if (attribute.pieces) {
    const pieces = attribute.pieces.map(squeezed);
    return pieces.every((piece) => squeezed(actual ?? '').includes(piece)) ? pieces.join('').length : undefined;
  }
  if (value === undefined) return 0;
  if (actual === undefined) return UNTELLING.test(name) && name !== 'class' ? 0 : undefined;
  if (isSameValue(name, value, actual)) return value.length;
  return attribute.kind === 'literal' && name !== 'class' && takesAnyAttribute(tag) ? 0 : undefined;
}

function explainsAttributes(tag: TreeElement, node: PageNode): boolean {
  if (tag.rendersAs || tag.isHost || takesAnyAttribute(tag)) return true;
  const written = new Set(tag.attributes.map(({ name }) => name.toLowerCase()));
  return [...node.attributes.keys()].every((name) => written.has(name) || UNTELLING.test(name));
}

function holdsText(root: PageNode, piece: string): boolean {
  const nodes = [root];
  for (const { text, children } of nodes) {
    if (text.includes(piece)) return true;
    for (const child of children) nodes.push(child);
  }
  return false;
}

const isStatic = (node: TreeNode): boolean => node.kind === 'text' || (node.kind === 'element' && !node.isComponent);

/**
 * The number of literal characters that the tag shares with the element, or nothing unless it accounts for all of the
 * element's attributes and its own text. `use` is that of the component that holds the tag.
 */
export function exactLikeness(tag: TreeElement, node: PageNode, use: TreeElement | undefined): number | undefined {
  const text = ownTextsOf(tag).join('');
  // A host's component puts the content somewhere inside it.
  if (tag.isHost && !ownTextsOf(tag).every((piece) => holdsText(node, piece))) return undefined;
  const isAllLiteral = !tag.contentFrom && !tag.isHost && tag.children.every(isStatic);
  if (isAllLiteral && text.slice(0, LONGEST_TEXT) !== node.text) return undefined;
  if (!explainsAttributes(tag, node)) return undefined;
  let shared = text.length;
  for (const attribute of tag.attributes) {
    const agreement = agreementOn(attribute, tag, node, use);
    if (agreement === undefined) return undefined;
    shared += agreement;
  }
  return shared;
}
