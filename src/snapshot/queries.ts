import { modelOf } from '../audit/queries.js';
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, safely } from '../page/dom.js';
import type { PageElement } from '../page/element.js';
import type { Root } from '../page/page.js';
import { treesOf, writtenNodesOf } from './aria-tree.js';
import { type MatchOptions, type MatchResult, Template } from './comparison.js';
import type { AccessibilityNode } from './json-node.js';
import { jsonTreeOf } from './json-tree.js';
import type { AriaTrees } from './nodes.js';
import { yamlOf } from './yaml.js';

export type { MatchResult };

export interface AccessibilitySnapshotOptions {
  /** Leaves out what a screen reader passes over. True by default. */
  interestingOnly?: boolean;
}

/** A shadow root is read through its host. Any other fragment has no element on top, so a copy is given one. */
function holderOf(fragment: DocumentFragment): Element {
  if ((fragment as ShadowRoot).host) return (fragment as ShadowRoot).host;
  const holder = fragment.ownerDocument.createElement('div');
  holder.append(fragment.cloneNode(true));
  return holder;
}

function topOf(root: Root | DocumentFragment, part: 'body' | 'documentElement', caller: string): PageElement {
  const type = root && typeof root === 'object' ? safely(root).nodeType : undefined;
  if (type === DOCUMENT_FRAGMENT_NODE) return modelOf(holderOf(root as DocumentFragment), caller);
  const document = type === DOCUMENT_NODE && safely(root as Document);
  return modelOf(document ? (document[part] ?? document.documentElement) : (root as Element), caller);
}

export const ariaTreesOf = (root: Root | DocumentFragment, caller: string): AriaTrees =>
  treesOf(topOf(root, 'body', caller));

/** The accessibility tree in Playwright's ARIA snapshot format. */
export function ariaSnapshot(root: Root | DocumentFragment): string {
  return yamlOf(writtenNodesOf(topOf(root, 'body', 'ariaSnapshot')));
}

/** Throws a `TemplateError` for a template that is broken. */
export function matchAriaSnapshot(
  root: Root | DocumentFragment,
  template: string,
  options?: MatchOptions,
): MatchResult {
  if (typeof template !== 'string')
    throw new TypeError(`matchAriaSnapshot() takes a string as its template, but was given ${typeof template}.`);
  return new Template(template, options).compare(ariaTreesOf(root, 'matchAriaSnapshot'));
}

/** The accessibility tree as plain data, with the root as its top node. Null if the root is hidden. */
export function accessibilitySnapshot(
  root: Root | DocumentFragment,
  { interestingOnly = true }: AccessibilitySnapshotOptions = {},
): AccessibilityNode | null {
  return jsonTreeOf(topOf(root, 'documentElement', 'accessibilitySnapshot'), interestingOnly);
}
