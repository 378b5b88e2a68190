import { digest } from '../../audit/fingerprint.js';
import { placeOf } from '../../audit/place.js';
import { routeOf } from '../../page/addresses.js';
import type { PageElement } from '../../page/element.js';
import { closestFact, elementFact, inheritedFact } from '../../page/facts.js';
import { takesTyping } from '../../page/fields.js';
import { boxOf, heightOf, widthOf } from '../../page/layout/box.js';
import type { Page } from '../../page/page.js';
import { flatten } from '../../page/strings.js';
import { hasOwnText, ownTextsOf } from '../../page/text.js';
import { seenNodesOf } from '../../probes/shared/in-page/model.js';
import { controlRoles } from '../../standards/aria-roles.js';
import { words } from '../../standards/words.js';
import type { Arrival } from '../effect.js';

/** These come and go with focus and with pop-ups, or are for scripts and styles alone. */
const UNTELLING = /^(class|style|id|tabindex|inert|aria-(hidden|activedescendant)|data-.*|_ng.*|ng-.*)$/;
/** These hold ids, which a script may make up anew each time. */
const REFERRING = /^(for|name|aria-(controls|owns|labelledby|describedby|errormessage))$/;
const PASSING_CLASS = /\S*(focus|hover|ripple)\S*/gi;
const STATES = ['aria-expanded', 'aria-selected', 'aria-pressed', 'aria-checked'];
const CONTENT_TAGS = words('a button input select textarea summary img svg:svg canvas video audio iframe object embed');
const LONGEST_TEXT = 200;

/** The tags and the roles from the root down to an element. Like rows have the same path. */
export const pathOf = inheritedFact<string>((element, ofParent = '') =>
  digest(`${ofParent} ${element.tag} ${element.keyword('role')}`),
);

export const textOf = elementFact((element): string => {
  if (!hasOwnText(element)) return '';
  const texts = ownTextsOf(element).map(({ text }) => text.slice(0, LONGEST_TEXT));
  return flatten(texts.join(' '));
});

/** Something that a person reads or uses, as against a box that only holds or decorates others. */
export const isContent = (element: PageElement): boolean =>
  textOf(element) !== '' || CONTENT_TAGS.has(element.tag) || !/^(|none|presentation)$/.test(element.keyword('role'));

export const isControl = (element: PageElement): boolean =>
  element.tag === 'summary' || (isContent(element) && controlRoles.has(element.role ?? ''));

const gridAround = closestFact(({ role }) => role === 'grid');

const backdropOf = inheritedFact<string>((element, ofParent = '') =>
  element.paint.hasBackground ? element.style.backgroundColor : ofParent,
);

const tellingNamesOf = ({ attributeNames }: PageElement): string[] =>
  attributeNames.filter((name) => !UNTELLING.test(name)).sort();

export const lastingClassesOf = (element: PageElement): string =>
  flatten(element.dom.getAttribute('class')?.replace(PASSING_CLASS, '') ?? '');

function enteredIn(element: PageElement): string {
  const { value, checked } = element.dom as HTMLInputElement;
  if (element.tag === 'select' || takesTyping(element)) return value;
  return checked ? 'checked' : '';
}

/** What a rule may judge of an element by itself, and what a person sees of it. */
export interface Sighting {
  element: PageElement;
  isSeen: boolean;
  isExposed: boolean;
  markup: string;
  /** Its classes, but for those that follow focus and the pointer. */
  classes: string;
  colours: string;
}

function sightingOf(element: PageElement, isSeen: boolean): Sighting {
  const toldBy = (name: string): string => (REFERRING.test(name) ? '' : (element.attribute(name) ?? ''));
  const attributes = tellingNamesOf(element).map((name) => `${name}=${toldBy(name).slice(0, LONGEST_TEXT)}`);
  const showsContent = isSeen && isContent(element);
  return {
    element,
    isSeen,
    isExposed: showsContent && element.isExposed,
    markup: `${attributes} ${textOf(element)} ${enteredIn(element)}`,
    classes: lastingClassesOf(element),
    colours: showsContent ? `${element.style.color} ${backdropOf(element)}` : '',
  };
}

export function arrivalOf({ element, isSeen, markup, classes, colours }: Sighting): Arrival {
  const place = placeOf(element);
  const mayLackName = isControl(element) || element.tag === 'img';
  // Each month has its own mix of days that are chosen, past or left empty.
  const details = gridAround(element) ? '' : `${tellingNamesOf(element)} ${mayLackName && element.hasName} ${colours}`;
  const shape = `${pathOf(element)} ${details}`;
  const isEmptyLeaf = element.childElements.length === 0 && element.isFocusable;
  return {
    place,
    isSeen,
    signature: digest(`${place} ${isSeen} ${markup} ${colours} ${element.attribute('style') ? '' : classes}`),
    shape: (isSeen && isContent(element)) || isEmptyLeaf ? digest(shape) : '',
  };
}

/** A count or a time says nothing of what is open. */
function outlinePartOf(element: PageElement): string {
  const wordings = [element.attribute('aria-label') ?? '', textOf(element)];
  const label = wordings.map((wording) => wording.slice(0, 40).replace(/\d+/g, '')).join();
  const states = STATES.filter((name) => /^(true|mixed)$/.test(element.keyword(name)));
  return `${pathOf(element)} ${label} ${states} ${enteredIn(element)}`;
}

/** Its colour gives away a change of theme, and does not follow focus or the pointer. */
const isLargeSurface = (element: PageElement): boolean =>
  element.paint.hasBackground &&
  widthOf(boxOf(element)) * heightOf(boxOf(element)) > (innerWidth * innerHeight) / 20 &&
  !isControl(element);

export const currentAddress = (): string => location.pathname + location.search + routeOf(location.href);

/** All that a document renders at one moment. Styles and boxes are read at once, as the page is about to change. */
export class Survey {
  readonly page: Page;
  readonly sightings = new Map<Element, Sighting>();
  readonly outline: string;
  readonly address = currentAddress() + (routeOf(location.href) ? '' : location.hash);
  readonly title = document.title;

  /** What is `restless` changes by itself, and is left out with all that is in it. */
  constructor(page: Page, restless: ReadonlySet<Node>) {
    this.page = page;
    const seen = seenNodesOf(page);
    const outline = new Set<string>();
    for (let order = 0; order < page.all.length; ) {
      const element = page.all[order] as PageElement;
      const isLeftOut = !element.isRendered || restless.has(element.node);
      order = isLeftOut ? element.end : order + 1;
      if (isLeftOut) continue;
      const isSeen = seen.has(element.node);
      this.sightings.set(element.node, sightingOf(element, isSeen));
      if (isSeen && isLargeSurface(element)) outline.add(`${pathOf(element)} ${element.style.backgroundColor}`);
      if (isSeen && isContent(element)) outline.add(outlinePartOf(element));
      // A native checkbox is often hidden for the sake of one that is drawn.
      else if (element.tag === 'input' && enteredIn(element)) outline.add(`${placeOf(element)} ${enteredIn(element)}`);
    }
    this.outline = digest(`${currentAddress()} ${[...outline].sort()}`);
  }

  /** Whether any of an element, or of what is in it, can be seen. */
  sees(node: Element): boolean {
    return this.sightings.get(node)?.isSeen ?? false;
  }

  get seen(): PageElement[] {
    return [...this.sightings.values()].filter(({ isSeen }) => isSeen).map(({ element }) => element);
  }
}
