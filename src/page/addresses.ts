import type { PageElement } from './element.js';
import { pageFact } from './facts.js';
import { isLinkElement } from './focus.js';
import type { Page } from './page.js';

/** A simulated DOM often has no address, and its relative links must still be compared. */
const baseOf = ({ document }: Page): string =>
  /^(https?|file):/.test(document.baseURI) ? document.baseURI : 'http://localhost/';

export function parseAddress(address: string, base?: string): URL | null {
  try {
    return new URL(address, base);
  } catch {
    return null;
  }
}

/** Where a link leads, or what a frame shows. Null if only a script knows. */
export function addressOf(element: PageElement): URL | null {
  const href = isLinkElement(element) ? (element.attribute('href') ?? element.attribute('xlink:href')) : null;
  const address = element.tag === 'iframe' && !element.has('srcdoc') ? element.attribute('src') : href;
  return address === null ? null : parseAddress(address, baseOf(element.page));
}

export const withoutFragment = (address: string): string => address.split('#')[0] as string;

/** The route of a hash router, such as `#/basket` or `#!/basket`. It is empty for a plain fragment and for the first route. */
export function routeOf(address: string): string {
  const route = /^[^#]*(#[!/][^#]*)/.exec(address)?.[1] ?? '';
  return /^#!?\/?$/.test(route) ? '' : route;
}

/** The address as it would be if a server did the routing: `/app#/posts?page=2` gives `/app/posts?page=2`. */
export function routeAsPath(address: URL): URL {
  const route = routeOf(address.hash).replace(/^#!?\/*/, '');
  return route ? new URL(`${address.href.replace(/\/?([?#].*)?$/s, '')}/${route}`) : address;
}

/** Servers give one page for a folder, with or without its slash, and for the folder's index file. */
export const plainPath = ({ pathname }: URL): string => pathname.replace(/\/(index\.\w+)?$/, '');

/** The parameters of a query, without those that say where a click came from. */
export const plainQuery = ({ searchParams }: URL): [string, string][] =>
  [...searchParams].filter(([name]) => !/^(utm_.*|ref|referr?er|source|src|from|campaign|\w+clid)$/.test(name)).sort();

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const anchorsByName = pageFact((page) => {
  const anchors = page.withTag('a').filter(({ tree }) => tree === page.all[0]?.tree);
  return new Map(anchors.reverse().map((anchor) => [anchor.attribute('name'), anchor.node]));
});

/** HTML §7.4.6.3: the part of its own document that a link leads to. */
export function fragmentTargetOf(link: PageElement): PageElement | undefined {
  const { page } = link;
  const address = addressOf(link);
  if (!address?.hash || withoutFragment(address.href) !== withoutFragment(page.document.URL)) return undefined;
  for (const name of [address.hash.slice(1), decoded(address.hash.slice(1))]) {
    const node = page.document.getElementById(name) ?? anchorsByName(page).get(name);
    if (node) return page.elementOf(node);
  }
  return undefined;
}

/** The first picture in the computed value of a background, which a browser gives in double quotes. */
export function pictureIn(background: string): string | undefined {
  return /url\("(.+?)(?<!\\)"\)/.exec(background)?.[1]?.replace(/\\(.)/g, '$1');
}

/** Authors write a bare `%` in a file's name. */
export function decodePath(pathname: string): string {
  try {
    return decodeURIComponent(pathname.replace(/%(?![\da-f]{2})/gi, '%25'));
  } catch {
    return pathname;
  }
}
