import { type Message, msg } from '../../messages/message.js';
import { shorten } from '../../page/strings.js';
import type { ShownElement } from '../../source/appearance.js';
import { type ColourChange, isRecoloured } from '../plan/colour-changes.js';
import type { Plan } from '../plan/plan.js';
import { type Intent, intentsOf } from './intents.js';
import { partnersOf } from './partners.js';

/** A change in a page's look that no edit was meant to make. */
export interface SideEffect {
  /** The same for all changes of like elements, as a page that varies by itself seldom does so in the same way twice. */
  id: string;
  /** Words that follow "it would". */
  effect: Message;
}

const INHERITED = /^(color|fill|stroke|visibility|font|line-height|letter-spacing|text-(align|transform)|list-style)/;
const SCALED_BY_FONT = /^(margin|padding|gap|line-height|letter-spacing|border-radius)/;
/** What an element has where no author's rule gives it more. A table's cells have a padding of 1px. */
const BARE = /^([01]px|none|normal|static|rgba\(0,0,0,0\))$/;

/** One box that moves pushes any number of others, so all have one id. */
const BOXES = 'look boxes';
/** In pixels. Offsets are rounded. */
const ROUNDING = 1;
/** Where boxes are meant to move, a neighbour is harmed if its width is halved or doubled, by more than so many pixels. */
const LEAST_HARMFUL_RESIZE = 24;

function* upFrom(element: ShownElement | undefined): Generator<ShownElement> {
  for (let next = element; next; next = next.parent) yield next;
}

const nameOf = ({ tag, classes, text }: ShownElement): string =>
  shorten([tag, ...classes.slice(0, 2)].join('.'), 50) + (text ? ` "${text}"` : '');

const isRoot = ({ tag }: ShownElement): boolean => tag === 'html' || tag === 'body';

const idOf = ({ kindSelector, written }: ShownElement): string =>
  `look ${written ? 'written' : 'made'} ${kindSelector}`;

const sizeOf = ([, , width, height]: NonNullable<ShownElement['box']>): string => `${width}×${height}`;

/** Compares two loads of a page, the second with some plans in place. */
class Comparison {
  private readonly partners: Map<ShownElement, ShownElement | undefined>;
  private readonly intents: Intent[];
  private readonly colourChanges: ColourChange[];
  private readonly targets = new Map<Intent, ShownElement[]>();

  constructor(before: readonly ShownElement[], after: readonly ShownElement[], plans: readonly Plan[]) {
    this.partners = partnersOf(before, after);
    this.intents = plans.flatMap(intentsOf);
    this.colourChanges = plans.flatMap(({ colourChange }) => colourChange ?? []);
  }

  /** Styles come first, as they are the cause of most changes in boxes. */
  run(): SideEffect[] {
    const found = new Map<string, Message>();
    function note(id: string, effect: Message): void {
      if (!found.has(id)) found.set(id, effect);
    }
    for (const [old, fresh] of this.partners) {
      if (!fresh && this.isLost(old)) note(idOf(old), msg`take ${nameOf(old)} off the page.`);
      for (const [property, value] of Object.entries(fresh?.style ?? {})) {
        const was = old.style[property];
        if (was === undefined || was === value || this.isMeant(old, fresh as ShownElement, property)) continue;
        note(
          idOf(old),
          msg`also change the ${property} of ${nameOf(old)} from ${shorten(was, 40)} to ${shorten(value, 40)}.`,
        );
      }
    }
    const movers = this.intents.filter(({ movesBoxes }) => movesBoxes);
    for (const [old, fresh] of this.partners) {
      const [was, is] = [old.box, fresh?.box];
      if (!was || !is || was.every((length, index) => Math.abs(length - (is[index] as number)) <= ROUNDING)) continue;
      if (movers.length > 0 && !this.isDeformed(old, was, is, movers)) continue;
      const isMoved = sizeOf(was) === sizeOf(is);
      const resized = msg`also resize ${nameOf(old)} from ${sizeOf(was)} to ${sizeOf(is)} pixels.`;
      note(BOXES, isMoved ? msg`also move ${nameOf(old)}.` : resized);
    }
    return [...found].map(([id, effect]) => ({ id, effect }));
  }

  private targetsOf(intent: Intent): ShownElement[] {
    if (!this.targets.has(intent)) this.targets.set(intent, [...this.partners.keys()].filter(intent.isTarget));
    return this.targets.get(intent) as ShownElement[];
  }

  private reaches(intent: Intent, element: ShownElement): boolean {
    const { reach, isTarget } = intent;
    if (reach === 'page') return true;
    if (reach === 'inside') return [...upFrom(element)].some(isTarget);
    if (reach === 'children') return element.parent !== undefined && isTarget(element.parent);
    if (reach === 'siblings') return this.targetsOf(intent).some(({ parent }) => parent === element.parent);
    return isTarget(element);
  }

  /** Only the outermost of what has gone counts, and nothing that was hidden or has been. */
  private isLost(old: ShownElement): boolean {
    const around = old.parent && this.partners.get(old.parent);
    if (old.style.display === 'none' || (old.parent && (!around || around.style.display === 'none'))) return false;
    return !this.intents.some(({ removes, isTarget }) => removes && [...upFrom(old)].some(isTarget));
  }

  private isMeant(old: ShownElement, fresh: ShownElement, property: string): boolean {
    const [was = '', is = ''] = [old.style[property], fresh.style[property]];
    const [parentWas, parentIs] = [old.parent, old.parent && this.partners.get(old.parent)].map(
      (parent) => parent?.style[property],
    );
    // What follows from another change is judged there: by inheritance, by currentColor, and by em.
    const isColour = /color|fill|stroke/.test(property);
    const isInherited = INHERITED.test(property) && (!isColour || (was === parentWas && is === parentIs));
    if (isInherited && parentIs !== undefined && parentWas !== parentIs) return true;
    if (property !== 'color' && was.replaceAll(`${old.style.color}`, `${fresh.style.color}`) === is) return true;
    if (SCALED_BY_FONT.test(property) && old.style['font-size'] !== fresh.style['font-size']) return true;

    if (isRecoloured(was, is, this.colourChanges)) return true;
    const isLoss = INHERITED.test(property) ? is === parentIs : BARE.test(is);
    return this.intents.some(
      (intent) =>
        (intent.properties?.test(property) && this.reaches(intent, old)) ||
        (intent.takesNewStyles && !isLoss && is !== 'none' && intent.isTarget(old)),
    );
  }

  /** A box that grows or is added pushes others, and takes some of their room. It must not crush or blow up any. */
  private isDeformed(
    old: ShownElement,
    [, , width, height]: NonNullable<ShownElement['box']>,
    [, , newWidth, newHeight]: NonNullable<ShownElement['box']>,
    movers: readonly Intent[],
  ): boolean {
    const isCollapsed = width * height > 0 && newWidth * newHeight === 0;
    const [narrow, wide] = [Math.min(width, newWidth), Math.max(width, newWidth)];
    // An inline box is as wide as its paragraph once it runs over a line's end.
    const isResized = old.style.display !== 'inline' && wide >= narrow * 2 && wide - narrow > LEAST_HARMFUL_RESIZE;
    if (isRoot(old) || (!isCollapsed && !isResized)) return false;
    const targets = movers.flatMap((intent) => this.targetsOf(intent));
    if (targets.some((target) => [...upFrom(target)].includes(old))) return false;
    return isCollapsed || ![...upFrom(old)].some((each) => !isRoot(each) && targets.includes(each));
  }
}

export const sideEffectsOf = (
  before: readonly ShownElement[],
  after: readonly ShownElement[],
  plans: readonly Plan[],
): SideEffect[] => new Comparison(before, after, plans).run();

/** For two loads with no edit between them: the ids of the side effects that the page could seem to have by itself. */
export function variationsOf(before: readonly ShownElement[], after: readonly ShownElement[]): string[] {
  const partners = partnersOf(before, after);
  const paired = new Set(partners.values());
  const added = after.filter((element) => !paired.has(element));
  const reworded = before.filter((element) => element.text !== partners.get(element)?.text);
  const ids = [...added, ...reworded].map(idOf);
  return [...sideEffectsOf(before, after, []).map(({ id }) => id), ...ids, ...(ids.length > 0 ? [BOXES] : [])];
}
