import { type Message, msg } from '../../messages/message.js';
import { accessibleChildrenOf, isTransparent } from '../../page/accessibility-tree.js';
import { isText, type PageElement, type PageNode } from '../../page/element.js';
import { words } from '../../standards/words.js';
import { quote, startTag } from '../phrases.js';

const listTags = words('ul ol menu');

export const isNativeList = (element: PageElement): boolean => listTags.has(element.tag);

/** Slots and custom elements stand between a list and its items in the DOM, but not in what is announced. */
export function isListWrapper(element: PageElement): boolean {
  return (element.tag === 'slot' || element.tag.includes('-') || element.role === 'none') && isTransparent(element);
}

/** A spacer or a hidden child is not announced, so it does no harm wherever it is. */
export function isAnnounced(node: PageNode): boolean {
  return isText(node) || !isTransparent(node) || accessibleChildrenOf(node).length > 0;
}

export function describeChild(node: PageNode): Message {
  return isText(node) ? msg`the text ${quote(node.text)}` : startTag(node);
}
