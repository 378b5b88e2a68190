// What a driver runs in a page to read its tree. Results are JSON, which crosses the protocol quickest.

import { STEP_INSIDE } from '../../audit/selector.js';
import { WordedError } from '../../messages/fields.js';
import { msg } from '../../messages/message.js';
import { safely, selectAll } from '../../page/dom.js';
import type { PageElement } from '../../page/element.js';
import { Page } from '../../page/page.js';
import { flatten } from '../../page/strings.js';
import { renderedTextOf } from '../../page/text.js';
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

export interface Surroundings {
  name: string;
  /** The text of the nearest box around it that holds more than its own. */
  textAround: string;
  /** In the window, once it has been scrolled to. */
  box: { left: number; top: number; width: number; height: number };
}

const LONGEST_SURROUNDING = 300;

function textAroundOf(node: Element): string {
  const own = flatten(renderedTextOf(node));
  for (let box = node.parentElement; box; box = box.parentElement) {
    const text = flatten(renderedTextOf(box));
    if (text.length <= own.length + 20 && box !== node.ownerDocument.body) continue;
    const start = Math.max(text.indexOf(own) - LONGEST_SURROUNDING / 2, 0);
    return text.slice(start, start + LONGEST_SURROUNDING);
  }
  return own.slice(0, LONGEST_SURROUNDING);
}

export function surroundingsOf(selector: string): string {
  const node = elementAt(selector);
  node.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  const { left, top, width, height } = node.getBoundingClientRect();
  const box = { left, top, width, height };
  for (
    let frame = node.ownerDocument.defaultView?.frameElement;
    frame;
    frame = frame.ownerDocument.defaultView?.frameElement
  ) {
    box.left += frame.getBoundingClientRect().left + frame.clientLeft;
    box.top += frame.getBoundingClientRect().top + frame.clientTop;
  }
  return JSON.stringify({ name: modelOf(node).name, textAround: textAroundOf(node), box } satisfies Surroundings);
}
