import { type Message, msg } from '../../messages/message.js';
import { addressOf, decoded, withoutFragment } from '../../page/addresses.js';
import type { PageElement } from '../../page/element.js';
import type { Namesake } from '../../page/namesakes.js';
import type { Gist } from '../../page/observations/links.js';
import { quote } from '../phrases.js';

/** In characters. A page with scripts and less text than this may be only a shell for them to fill. */
const LEAST_TEXT = 200;
/** Pairs are compared among this many of a set's resources. */
const MOST_COMPARED = 6;

/** What a link leads to, or what a frame shows. */
export interface Resource {
  element: PageElement;
  address: URL | null;
  /** Not set if it was not read. */
  gist?: Gist;
}

export function destinationOf({ element, place }: Namesake): Resource {
  const address = addressOf(element);
  const { evidence, all } = place.page;
  const root = all[0] as PageElement;
  const read = evidence.of('destinationsByName').get(root) ?? evidence.of('destinationsInContext').get(root);
  return { element, address, gist: address ? read?.get(withoutFragment(address.href)) : undefined };
}

export const isShell = ({ hasScripts, texts }: Gist): boolean => hasScripts && texts.join().length < LEAST_TEXT;

/** Two resources that share one of these are the same. */
function identitiesOf({ element, address, gist }: Resource): string[] {
  const identities = address ? [address.href] : [element.attribute('srcdoc') ?? []].flat();
  if (!gist) return identities;
  const fragment = address?.hash ?? '';
  if (gist.address.startsWith('http')) identities.push(withoutFragment(gist.address) + fragment);
  // A script may choose what to show by the query.
  const query = gist.hasScripts ? address?.search : '';
  if (gist.texts.length > 0 && !isShell(gist)) identities.push([gist.title, query, fragment, ...gist.texts].join('\n'));
  return identities;
}

/** One of each that are not known to be the same. */
export function distinct(resources: Resource[]): Resource[] {
  const seen = new Set<string>();
  return resources.filter((resource) => {
    if (resource.address && seen.has(resource.address.href)) return false;
    const identities = identitiesOf(resource);
    const isNew = !identities.some((identity) => seen.has(identity));
    for (const identity of identities) seen.add(identity);
    return isNew;
  });
}

export function findPair(
  resources: Resource[],
  test: (one: Resource, other: Resource) => boolean,
): [Resource, Resource] | undefined {
  const some = resources.slice(0, MOST_COMPARED);
  for (const one of some) for (const other of some) if (one !== other && test(one, other)) return [one, other];
  return undefined;
}

/** An address as a message gives it: from its end, where two of them differ. */
export function describe({ element, address, gist }: Resource): string {
  if (!address && element.tag !== 'iframe') return 'where a script decides';
  if (!address) return quote(gist?.title || gist?.texts[0] || (element.attribute('srcdoc') ?? ''));
  const text = decoded(element.attribute(element.tag === 'iframe' ? 'src' : 'href') || address.pathname);
  return quote(text.length > 60 ? `…${text.slice(-59)}` : text);
}

export function describeAll(resources: Resource[]): Message {
  const [first, second] = resources.slice(0, 2).map(describe);
  return resources.length > 2 ? msg`${first}, ${second} and ${resources.length - 2} more` : msg`${first} and ${second}`;
}

/** Keeps an answer for as long as the addresses stay, on whichever host the page is served. */
export const keyOf = (resources: Resource[]): string =>
  resources
    .map(
      ({ element }) =>
        `${element.name} ${element.attribute('href') ?? element.attribute('src') ?? element.attribute('srcdoc')}`,
    )
    .join();
