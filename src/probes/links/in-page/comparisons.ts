import { audit } from '../../../browser/in-page/session.js';
import { controlAround } from '../../../page/accessibility-tree.js';
import { addressOf, plainPath, withoutFragment } from '../../../page/addresses.js';
import type { PageElement } from '../../../page/element.js';
import { linksAlikeInContext, linksWithOneName, type Namesakes, pagesIn } from '../../../page/namesakes.js';
import type { Gist } from '../../../page/observations/links.js';
import type { Page } from '../../../page/page.js';
import { gistOf, type Passage, passagesOf, SENTENCE } from '../../../page/passages.js';
import type { Destination } from '../../../page/topics/destination.js';
import { isServedBy, judgesAny, probeOf, type Rule } from '../../../rules/rule.js';
import { isHarmless, isPlainPage } from './harmless-links.js';
import { type LinkedPage, PageReader } from './linked-pages.js';

const MOST_SAMPLES = 5;
const MOST_DESTINATIONS = 20;
/** In milliseconds, for a page whose title a fix wants. */
const TITLE_LIMIT = 3000;

/** The observations of where links lead, with the links that each is about. */
const COMPARISONS = [
  { kind: 'destinationsInContext', setsOf: linksAlikeInContext },
  { kind: 'destinationsByName', setsOf: linksWithOneName },
] as const;

const keyOf = (address: URL): string => plainPath(address) + address.search;
const hasOwnPath = (address: URL): boolean => plainPath(address) === plainPath(new URL(document.URL));

/** Says whether an address may be requested. One link that makes it look harmful is enough to rule it out. */
function screen(page: Page): (address: URL) => boolean {
  const links = new Map<string, PageElement[]>();
  for (const link of pagesIn(page).flatMap((each) => each.page.withTag('a', 'area', 'svg:a'))) {
    const address = addressOf(link);
    if (address?.origin !== location.origin) continue;
    const key = keyOf(address);
    const alike = links.get(key);
    if (alike) alike.push(link);
    else links.set(key, [link]);
  }
  const verdicts = new Map([[keyOf(new URL(document.URL)), false]]);
  return (address) => {
    if (!isPlainPage(address)) return false;
    const key = keyOf(address);
    if (!verdicts.has(key)) verdicts.set(key, (links.get(key) ?? []).every(isHarmless));
    return verdicts.get(key) as boolean;
  };
}

/** The first links are mostly the site's menu. Later ones lead to pages of the same section. */
function samplesOf(page: Page, mayRead: (address: URL) => boolean): URL[] {
  const byPath = new Map<string, URL>();
  for (const address of page.withTag('a', 'area', 'svg:a').map(addressOf)) {
    if (!address || hasOwnPath(address) || byPath.has(plainPath(address)) || !mayRead(address)) continue;
    byPath.set(plainPath(address), address);
  }
  const all = [...byPath.values()];
  if (all.length <= MOST_SAMPLES) return all;
  return [0, 1, 2, Math.ceil(all.length / 2), all.length - 1].map((index) => all[index] as URL);
}

const textOf = (passage?: Passage): string => (passage ? `${passage.isHeading} ${passage.text}` : '');

/** A title here may be an item of the menu there, so a phrase must come in the same element or beside the same text. */
const marksOf = (passage: Passage, index: number, all: Passage[]): string[] => [
  `${passage.text.length < SENTENCE && passage.holder.tag} ${textOf(passage)}`,
  `${textOf(all[index - 1])}\n${textOf(passage)}`,
  `${textOf(passage)}\n${textOf(all[index + 1])}`,
];

function repeatsIn(page: Page, others: LinkedPage[]): (string | undefined)[] {
  const marks = passagesOf(page).map(marksOf);
  const ownTexts = new Set(passagesOf(page).map(textOf));
  const repeats: (string | undefined)[] = marks.map(() => undefined);
  for (const { page: other, address } of others) {
    const passages = passagesOf(other);
    const theirs = new Set(passages.flatMap(marksOf));
    const shared = marks.map((each) => each.some((mark) => theirs.has(mark)));
    // It is this page at another address, or the shell that a script fills.
    if (hasOwnPath(address) || shared.every(Boolean) || passages.every((each) => ownTexts.has(textOf(each)))) continue;
    for (const [index, isShared] of shared.entries()) if (isShared) repeats[index] ??= address.href;
  }
  return repeats;
}

async function readDestinations(
  sets: Namesakes[],
  reader: PageReader,
  mayRead: (address: URL) => boolean,
): Promise<Map<string, Gist>> {
  const wanted = new Set<string>();
  for (const set of sets) {
    const addresses = set.flatMap(({ element }) => addressOf(element) ?? []);
    if (new Set(addresses.map(({ href }) => withoutFragment(href))).size < 2) continue;
    // A long set, such as a "Read more" for each article, must leave room for the others.
    const readable = new Set(addresses.filter(mayRead).map(({ href }) => withoutFragment(href)));
    for (const address of [...readable].slice(0, MOST_SAMPLES)) wanted.add(address);
  }
  const destinations = new Map<string, Gist>();
  await Promise.all(
    [...wanted].slice(0, MOST_DESTINATIONS).map(async (address) => {
      const reading = await reader.read(new URL(address));
      if (typeof reading !== 'string') destinations.set(address, gistOf(reading.page, reading.address.href));
    }),
  );
  return destinations;
}

/** Other pages are read only where what they repeat can change a verdict. */
function mayHaveBlockToPass(page: Page, rules: Rule[]): boolean {
  const main = page.withRole('main').find(({ isExposed }) => isExposed);
  if (rules.length === 0 || !main) return rules.length > 0;
  // A main landmark satisfies a rule that can do without other pages.
  if (!rules.some(probeOf)) return false;
  const [first] = passagesOf(page);
  // A landmark that starts with links may hold the menu too.
  const startsWithLink = first?.pieces.some(({ element }) => controlAround(element)?.role === 'link') ?? false;
  return page.withRole('navigation').length > 0 || startsWithLink || (first?.holder.order ?? main.order) < main.order;
}

/** False if there were pages to compare this one with, and none of them could be read. */
export async function readLinkedPages(timeLeft: number): Promise<boolean> {
  const { page, rules } = audit();
  const root = page.all[0];
  if (!root) return true;
  const served = rules.filter((rule) => isServedBy(rule, 'links'));
  const mayRead = screen(page);
  const reader = new PageReader(mayRead, AbortSignal.timeout(Math.max(Math.round(timeLeft * 0.8), 1)));
  const comparisons = COMPARISONS.filter(({ kind }) => served.some((rule) => judgesAny(rule, kind)));
  const aboutRepeats = served.filter((rule) => !comparisons.some(({ kind }) => judgesAny(rule, kind)));
  const samples = mayHaveBlockToPass(page, aboutRepeats) ? samplesOf(page, mayRead) : [];
  const sets = comparisons.flatMap(({ setsOf }) => setsOf(page));
  const [readings, destinations] = await Promise.all([
    Promise.all(samples.map((address) => reader.read(address))),
    readDestinations(sets, reader, mayRead),
  ]);
  const others = readings.filter((reading) => typeof reading !== 'string');
  if (others.length > 0) page.evidence.of('repeats').set(root, repeatsIn(page, others));
  for (const { kind } of comparisons) page.evidence.of(kind).set(root, destinations);
  return others.length > 0 || !readings.includes('unread');
}

/** What a linked page calls itself, if it is harmless to request. */
export async function readDestination(address: string): Promise<Destination | null> {
  const reading = await new PageReader(screen(audit().page), AbortSignal.timeout(TITLE_LIMIT)).read(new URL(address));
  if (typeof reading === 'string') return null;
  const { document } = reading.page;
  return {
    title: document.title.slice(0, 500),
    heading: document.querySelector('h1')?.textContent?.slice(0, 500) ?? '',
  };
}
