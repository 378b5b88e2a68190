import { type Message, msg } from '../messages/message.js';
import type { PageElement } from '../page/element.js';
import { flatten, shorten } from '../page/strings.js';

/** A value from the page, short enough for a message. */
export function quote(text: string): string {
  return `"${shorten(flatten(text.slice(0, 400)), 60)}"`;
}

export function oneOf(items: readonly string[]): Message {
  return items.length < 2 ? items.join('') : msg`${items.slice(0, -1)} or ${items.at(-1)}`;
}

/** Such as "a and b". It is for two or three items. */
export function eachOf([first = '', ...others]: readonly Message[]): Message {
  return others.reduce((earlier, item) => msg`${earlier} and ${item}`, first);
}

/** Such as `<div>` or `<li role="tab">`. */
export function startTag(element: PageElement): string {
  const role = element.explicitRole && ` role=${quote(element.attribute('role') ?? '')}`;
  return `<${shorten(element.dom.localName, 40)}${role ?? ''}>`;
}

/** Such as `<nav class="bar">`: enough to find an element that a message speaks of. */
export function named(element: PageElement): string {
  const attribute = ['id', 'class'].find((name) => element.attribute(name));
  return attribute
    ? `<${shorten(element.dom.localName, 40)} ${attribute}=${quote(element.attribute(attribute) ?? '')}>`
    : startTag(element);
}
