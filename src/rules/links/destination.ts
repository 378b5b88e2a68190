import { type Message, msg } from '../../messages/message.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { linkRoles } from '../../standards/aria-roles.js';
import { quote } from '../phrases.js';

export const exposedLinksOf = pageFact((page): PageElement[] =>
  page.withRole(...linkRoles).filter((link) => link.isExposed),
);

/** The address as it is written. Empty for a link that a script follows. */
export const hrefOf = (link: PageElement): string =>
  (link.attribute('href') ?? link.attribute('xlink:href') ?? '').trim();

/** An address that is there only to make a script's control focusable. */
export const isDummyAddress = (href: string): boolean => /^(#[!#0]?$|javascript:)/i.test(href);

export function destinationOf(link: PageElement): URL | undefined {
  const href = hrefOf(link);
  if (!href || isDummyAddress(href)) return undefined;
  // Markup from a string has no address for others to be relative to.
  const { baseURI } = link.dom;
  try {
    return new URL(href, /^(about|data|blob):/.test(baseURI) ? 'file:///' : baseURI);
  } catch {
    return undefined;
  }
}

/** All that a link tells of itself, on screen or to a screen reader. */
export const wordingOf = (link: PageElement): string =>
  `${link.name} ${link.description} ${link.attribute('title') ?? ''} ${link.dom.textContent}`;

export const describeLink = (href: string): Message => (href ? msg`this link to ${quote(href)}` : 'this link');
