import type { PageElement } from '../../page/element.js';
import { isContent, pathOf, type Sighting, type Survey, textOf } from './survey.js';

const lookOf = ({ element, markup }: Sighting): string => `${pathOf(element)} ${markup}`;

function countsOf(sightings: readonly Sighting[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const look of sightings.map(lookOf)) counts.set(look, (counts.get(look) ?? 0) + 1);
  return counts;
}

/** Those that have no like among the others. A script often draws all of a list anew to change one item. */
function withoutRedrawn(sightings: readonly Sighting[], others: readonly Sighting[]): Sighting[] {
  const counts = countsOf(others);
  const unmatched: Sighting[] = [];
  for (const sighting of sightings) {
    const left = counts.get(lookOf(sighting)) ?? 0;
    if (left > 0) counts.set(lookOf(sighting), left - 1);
    else unmatched.push(sighting);
  }
  return unmatched;
}

/** How a document has changed from one survey to the next. */
export class Difference {
  readonly before: Survey;
  readonly after: Survey;
  /** The elements that can be seen now and could not before, boxes too. */
  readonly appeared: PageElement[];
  /** The content among those, less what has only been drawn anew. */
  readonly shown: PageElement[];
  /** The content that has gone, in the earlier survey's model. */
  readonly hidden: PageElement[];
  /** What could be seen before too, and has other words now. */
  readonly reworded: PageElement[];
  /** All that is not as it was, seen or not. */
  readonly changed: Sighting[] = [];

  constructor(before: Survey, after: Survey) {
    this.before = before;
    this.after = after;
    const come = [...after.sightings.values()].filter(({ isSeen, element }) => isSeen && !before.sees(element.node));
    const gone = [...before.sightings.values()].filter(({ isSeen, element }) => isSeen && !after.sees(element.node));
    const isNewNode = ({ element }: Sighting): boolean => !before.sightings.has(element.node);
    const isRemoved = ({ element }: Sighting): boolean => !element.dom.isConnected;
    const contentOf = (sightings: Sighting[]): PageElement[] =>
      sightings.map(({ element }) => element).filter(isContent);
    this.appeared = come.map(({ element }) => element);
    this.shown = contentOf(withoutRedrawn(come, gone.filter(isRemoved)));
    this.hidden = contentOf(withoutRedrawn(gone, come.filter(isNewNode)));

    this.reworded = [];
    for (const sighting of after.sightings.values()) {
      const { element, isSeen, markup, classes, colours } = sighting;
      const earlier = before.sightings.get(element.node);
      const isSame = earlier?.markup === markup && earlier.classes === classes && earlier.colours === colours;
      if (!isSame || earlier.isSeen !== isSeen) this.changed.push(sighting);
      const hasOtherText = earlier?.isSeen && textOf(element) !== '' && textOf(element) !== textOf(earlier.element);
      if (isSeen && hasOtherText) this.reworded.push(element);
    }
  }

  isNew = ({ node }: PageElement): boolean => this.after.sees(node) && !this.before.sees(node);

  /** What has come into use without coming into view, as the page does when a modal closes. */
  get released(): PageElement[] {
    const isReleased = ({ element, isExposed }: Sighting): boolean =>
      isExposed && this.before.sightings.get(element.node)?.isExposed === false;
    return [...this.after.sightings.values()].filter(isReleased).map(({ element }) => element);
  }
}
