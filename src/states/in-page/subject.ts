import { compositeAround } from '../../page/composites.js';
import type { PageElement } from '../../page/element.js';
import { controlledBy } from '../../page/pop-ups.js';
import { partsOf } from '../../probes/shared/in-page/model.js';
import { type Locator, type SubjectEffect, type Told, toldAttributes } from '../effect.js';
import type { Difference } from './difference.js';
import { elementAt, labelOf, locatorOf } from './locators.js';
import { isRipple } from './looks.js';
import { lastingClassesOf, textOf } from './survey.js';

const TELLING = ['aria-current', 'aria-sort', 'aria-disabled', 'aria-busy', 'aria-valuenow', 'disabled', 'open'];
const MOST_PARTS = 30;

export function toldOf(element: PageElement): Told {
  const declared = toldAttributes.map((name) => [name, element.aria(`aria-${name}`).toLowerCase()]);
  return Object.fromEntries(declared.filter(([, value]) => value));
}

/** The element with what is in it and the two boxes around it, any of which may carry its state. */
const familyOf = (element: PageElement): PageElement[] =>
  [element.parent?.parent, element.parent, ...partsOf(element, MOST_PARTS)].flatMap((each) => each ?? []);

/** All that a screen reader would say of a control. */
function speechOf(element: PageElement): string {
  const states = familyOf(element).map((each) => {
    const { checked, selected } = each.dom as HTMLInputElement & HTMLOptionElement;
    return [Object.entries(toldOf(each)), TELLING.map((name) => each.attribute(name)), checked, selected].join('');
  });
  return [element.role, element.name, element.description, ...states.filter((state) => /\w/.test(state))].join('|');
}

/** What styles may go by, less what follows focus and the pointer. */
function markupOf(element: PageElement): string {
  const styledBy = (part: PageElement): string => {
    const names = part.attributeNames.filter(
      (name) => /^(data-.*|style|d|src|href)$/.test(name) && !/focus|hover/.test(name),
    );
    return `${part.tag} ${lastingClassesOf(part)} ${names.map((name) => name + part.attribute(name))} ${textOf(part)}`;
  };
  const parts = partsOf(element, MOST_PARTS).filter((part) => !isRipple(part));
  return [element.parent && lastingClassesOf(element.parent), ...parts.map(styledBy)].join();
}

/** The item of a set that is chosen, by what it says or else by a class. */
function chosenBeside(element: PageElement): PageElement | undefined {
  const set = compositeAround(element) ?? element.parent?.parent;
  const isChosen = (item: PageElement): boolean =>
    (item.dom as HTMLInputElement).checked ||
    Object.entries(toldOf(item)).some(([name, value]) => name !== 'expanded' && value === 'true') ||
    /\b(active|selected|current|on)\b/.test(item.attribute('class') ?? '');
  return set?.descendants.find((item) => item !== element && item.role === element.role && isChosen(item));
}

/** The element that a step operates, as it was before the step. */
export class Subject {
  readonly element: PageElement;
  private readonly locator: Locator;
  private readonly told: Told;
  private readonly speech: string;
  private readonly markup: string;
  private readonly controlled: Element[];
  private readonly formerChoice: Locator | undefined;
  private readonly namesakes: number;

  constructor(element: PageElement) {
    const chosen = chosenBeside(element);
    this.element = element;
    this.locator = locatorOf(element);
    this.told = toldOf(element);
    this.speech = speechOf(element);
    this.markup = markupOf(element);
    this.controlled = controlledBy(element).map(({ node }) => node);
    this.formerChoice = chosen && locatorOf(chosen);
    this.namesakes = element.role ? element.page.withRole(element.role).length : 0;
  }

  /** The same element, or the one that a script has drawn in its place. */
  presentIn({ after }: Difference): PageElement | undefined {
    const { node, role } = this.element;
    if (after.sightings.has(node)) return after.page.elementOf(node);
    if (node.isConnected || (role && after.page.withRole(role).length < this.namesakes)) return undefined;
    const successor = elementAt(this.locator, after.page);
    return successor && labelOf(successor) === (this.locator.name ?? '') ? successor : undefined;
  }

  effectIn(difference: Difference): SubjectEffect {
    const { before, after } = difference;
    const present = this.presentIn(difference);
    const controlled = [...this.controlled, ...(present ? controlledBy(present) : []).map(({ node }) => node)];
    const [wasShown, isShown] = [before, after].map((survey) => controlled.some((node) => survey.sees(node)));
    return {
      isGone: !present || (before.sees(this.element.node) && !after.sees(present.node)),
      before: this.told,
      after: present ? toldOf(present) : {},
      hasToldChange: present !== undefined && speechOf(present) !== this.speech,
      hasNewMarkup: present !== undefined && markupOf(present) !== this.markup,
      hasControlled: controlled.length > 0,
      ...(wasShown !== isShown && { controlled: isShown ? 'shown' : 'hidden' }),
      formerChoice: this.formerChoice,
    };
  }
}
