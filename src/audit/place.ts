import type { PageElement } from '../page/element.js';
import { elementFact, inheritedFact } from '../page/facts.js';
import { isGeneratedName } from '../page/generated-names.js';
import { digest } from './fingerprint.js';

/** Libraries draw each of these in the same spot, so only its name tells one from another. */
const LAYER_ROLES = /^(alertdialog|dialog|listbox|menu|tabpanel)$/;

/** A counter, or digits amid letters. */
const MADE_UP = /\d{3}|[a-z]\d+[a-z]|(^|-)\d+[a-z]{4}/i;

/** Empty for an id that a script has made up, which differs from one load to the next. */
export function lastingId(id: string | null): string {
  return !id || isGeneratedName(id) || MADE_UP.test(id) ? '' : id;
}

/** For each child, how many siblings with its tag come before it. */
const ranksIn = elementFact((parent): Map<PageElement, number> => {
  const counts = new Map<string, number>();
  const ranks = new Map<PageElement, number>();
  for (const child of parent.childElements) {
    const rank = counts.get(child.tag) ?? 0;
    ranks.set(child, rank);
    counts.set(child.tag, rank + 1);
  }
  return ranks;
});

function stepTo(element: PageElement): string {
  const { parent, tag } = element;
  // Pop-ups are put at the end of the body, in whatever order they are opened.
  const rank = parent && parent.tag !== 'body' ? ranksIn(parent).get(element) : lastingId(element.attribute('id'));
  return `${tag} ${rank}`;
}

/** Where an element is among the tags alone. It stays the same when a box around it gets its role only as it opens. */
export const positionOf = inheritedFact<string>((element, ofParent = '') => digest(`${ofParent} ${stepTo(element)}`));

/** Where an element is in its document. It is the same in each state and on each load that has the element. */
export const placeOf = inheritedFact<string>((element, ofParent = '') => {
  const role = element.tag === 'dialog' ? 'dialog' : element.keyword('role');
  const name = LAYER_ROLES.test(role) ? element.name : '';
  return digest(`${ofParent} ${stepTo(element)} ${name}`);
});
