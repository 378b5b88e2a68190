import { linkRoles } from '../standards/aria-roles.js';
import type { PageElement } from './element.js';
import { closestFact, elementFact, pageFact } from './facts.js';
import { documentIn, embeddingOf, framesOf } from './frames.js';
import { Page } from './page.js';
import { referencesOf } from './references.js';
import { leadingTextOf } from './text.js';

export interface Namesake {
  element: PageElement;
  /** Its place in the top document: itself, or the frame that it lies in. */
  place: PageElement;
}

/** Two or more elements with matching names. */
export type Namesakes = Namesake[];

/** The page, and those in its frames that a script can reach, each with the outermost frame around it. */
export const pagesIn = pageFact((top) => {
  const pages: { page: Page; frame?: PageElement }[] = [{ page: top }];
  for (const { page, frame: outer } of pages) {
    for (const frame of framesOf(page)) {
      const document = frame.isExposed && documentIn(frame);
      if (document) pages.push({ page: new Page(document, { embedding: embeddingOf(frame) }), frame: outer ?? frame });
    }
  }
  return pages;
});

export const nameKeyOf = ({ name }: PageElement): string => name.replace(/\s+/g, ' ').trim().toLowerCase();

export function setsBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const sets = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key && !sets.get(key)?.push(item)) sets.set(key, [item]);
  }
  return [...sets.values()].filter((set) => set.length > 1);
}

function namesakesAmong(top: Page, select: (page: Page) => PageElement[]): Namesakes[] {
  const all = pagesIn(top).flatMap(({ page, frame }) =>
    select(page).map((element) => ({ element, place: frame ?? element })),
  );
  return setsBy(all, ({ element }) => (element.isExposed ? nameKeyOf(element) : ''));
}

export const linksWithOneName = pageFact((top) => namesakesAmong(top, (page) => page.withRole(...linkRoles)));

export const framesWithOneName = pageFact((top) =>
  namesakesAmong(top, (page) => page.withTag('iframe').filter(({ explicitRole }) => explicitRole !== 'none')),
);

/** In characters. */
const MOST_CONTEXT = 200;

const isCell = ({ role }: PageElement): boolean => role === 'cell' || role === 'gridcell';

const contexts = [
  closestFact(({ role }) => role === 'listitem'),
  closestFact(isCell),
  // CSS Display §2: the boxes that are block containers.
  closestFact(({ display }) => /^(block|inline-block|flow-root|table-c(ell|aption))$|list-item/.test(display)),
];

/** The ACT rules' "programmatically determined link context". A cell's headers follow from the cell. */
function contextOf(link: PageElement): PageElement[] {
  const { parent } = link;
  const around = contexts.flatMap((closest) => (parent && closest(parent)) ?? []);
  return [...new Set([...around, ...referencesOf(link, 'aria-describedby')])].sort((one, other) => one.id - other.id);
}

export function shareContext(one: PageElement, other: PageElement): boolean {
  const [first, second] = [contextOf(one), contextOf(other)];
  return first.length === second.length && first.every((element, index) => element === second[index]);
}

/** Cells with the same words have different headers. */
const wordingOf = elementFact((context) =>
  isCell(context) ? String(context.id) : leadingTextOf(context, MOST_CONTEXT).toLowerCase(),
);

/** In one context, or in contexts that read the same, such as paragraphs with nothing but the link. */
export const linksAlikeInContext = pageFact((top): Namesakes[] =>
  linksWithOneName(top).flatMap((set) =>
    setsBy(set, ({ element }) => JSON.stringify([...new Set(contextOf(element).map(wordingOf))].sort())),
  ),
);
