// What a driver runs in a page to read its tree. Results are JSON, which crosses the protocol quickest.

import { STEP_INSIDE } from '../../audit/selector.js';
import { WordedError } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import { safely, selectAll } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { Page } from '../../page/page.js';
import { treesOf } from '../../snapshot/aria-tree.js';
import { jsonTreeOf } from '../../snapshot/json-tree.js';
import { readPrivateSemantics } from './private-semantics.js';

const modelOf = (node: Element): PageElement => new Page(node, { readPrivateSemantics }).elementOf(node);

export const jsonOf = (node: Element, interestingOnly: boolean): string =>
  JSON.stringify(jsonTreeOf(modelOf(node), interestingOnly));

export const ariaTreesOf = (node: Element): string =>
  JSON.stringify(treesOf(modelOf(node)), (key, value) => (key === 'element' ? undefined : value));

/** The one element that a selector matches. It may step into shadow roots and frames, as a finding's does. */
export function elementAt(selector: string): Element {
  let found: Element[] | undefined;
  for (const step of selector.split(STEP_INSIDE)) {
    const trees = found?.flatMap(
      (each) => modelOf(each).shadowRoot ?? (safely(each) as HTMLIFrameElement).contentDocument ?? [],
    );
    try {
      found = (trees ?? [document]).flatMap((tree) => selectAll(tree, step));
    } catch {
      throw new WordedError(msg`"${selector}" is not a valid selector.`);
    }
  }
  if (found?.length === 1) return found[0] as Element;
  if (!found?.length) throw new WordedError(msg`The selector "${selector}" must match one element, but matches none.`);
  throw new WordedError(msg`The selector "${selector}" must match one element, but matches ${found.length}.`);
}
