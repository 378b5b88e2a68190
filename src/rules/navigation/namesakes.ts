import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import type { Namesake, Namesakes } from '../../page/namesakes.js';
import type { Page } from '../../page/page.js';
import type { Rule, Verdict } from '../rule.js';

/** The targets and the check of a rule that gives one verdict for each set, at its first member. */
export function judgingSets(
  setsOf: (page: Page) => Namesakes[],
  judge: (set: Namesakes) => Verdict | undefined,
): Pick<Rule, 'targets' | 'check'> {
  const byPlace = pageFact((page) => {
    const places = new Map<PageElement, Namesakes[]>();
    for (const set of setsOf(page)) {
      const { place } = set[0] as Namesake;
      if (!places.get(place)?.push(set)) places.set(place, [set]);
    }
    return places;
  });
  return {
    targets: (page) => [...byPlace(page).keys()].sort((first, second) => first.order - second.order),
    check: (place) =>
      byPlace(place.page)
        .get(place)
        ?.flatMap((set) => judge(set) ?? []),
  };
}
