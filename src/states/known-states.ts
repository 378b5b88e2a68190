import type { AppEffect } from './app.js';
import type { Arrival } from './effect.js';
import type { ControlFacts } from './task.js';

const MANY_RECOLOURED = 10;

/** `/orders/17` and `/orders/18` are one view. */
const patternOf = (address: string): string => address.replace(/\?.*/, '').replace(/[^/#]*\d[^/]*/g, '*');

/** What tells a state from others that are built alike. Nothing if only its structure can. */
function identityOf(
  { step, layer, route, subject, contentKey, hasShown, hasHidden, showsControls, isInRecords }: AppEffect,
  control?: ControlFacts,
): string | undefined {
  if (route) return control?.isSampled ? undefined : `route ${patternOf(route.address)}`;
  if (layer) {
    const name = layer.role === 'tooltip' ? step.name : layer.locator.name;
    return control?.isSampled ? undefined : `layer ${layer.role} ${contentKey} ${name}`;
  }
  // Each page of a form may have its own button to the next.
  if (subject?.isGone && hasShown && control?.isSampled === false) return `page ${step.selector} ${contentKey}`;
  // A button that only turns to the next of a series takes something away, and stays as it is itself.
  const hasOwnPanel = !hasHidden || subject?.hasToldChange || subject?.hasNewMarkup || step.role === 'tab';
  if (!hasShown || control?.isSampled !== false) return undefined;
  if (hasOwnPanel) return `panel ${step.role} ${step.name} ${contentKey}`;
  // The next page of a form has other fields.
  return showsControls && !isInRecords ? `page ${contentKey}` : undefined;
}

/** Focus that moves on recolours an element or two, and that is no state. */
function isMoreThanFocus({ hasNews, subject }: AppEffect, unexamined: readonly Arrival[]): boolean {
  return hasNews || subject?.hasToldChange || subject?.hasNewMarkup || unexamined.length >= MANY_RECOLOURED;
}

/** Knows a state by its structure, and remembers which elements the rules have seen. */
export class KnownStates {
  /** The places of all that has been seen. */
  readonly places = new Set<string>();
  private readonly signatures = new Set<string>();
  private readonly shapes = new Set<string>();
  private readonly identities = new Set<string>();

  isUnexamined = ({ signature }: Arrival): boolean => !this.signatures.has(signature);

  hasNewShape(arrivals: readonly Arrival[]): boolean {
    return arrivals.some(({ shape }) => shape !== '' && !this.shapes.has(shape));
  }

  /** A row like the last, the next month and another time on a clock are all the state that was there before. */
  isNew(effect: AppEffect, control?: ControlFacts): boolean {
    // A field's label may move and change its colour while the field has focus.
    if (control?.takesTyping && !effect.hasShown) return false;
    const unexamined = effect.arrivals.filter(this.isUnexamined);
    if (!unexamined.some(({ shape }) => shape !== '') || !isMoreThanFocus(effect, unexamined)) return false;
    const identity = identityOf(effect, control);
    return this.hasNewShape(unexamined) || (identity !== undefined && !this.identities.has(identity));
  }

  addState(effect: AppEffect, control?: ControlFacts): void {
    const identity = identityOf(effect, control);
    if (identity) this.identities.add(identity);
  }

  addExamined(arrivals: readonly Arrival[]): void {
    for (const { signature, shape, place, isSeen } of arrivals) {
      this.signatures.add(signature);
      this.shapes.add(shape);
      if (isSeen) this.places.add(place);
    }
  }
}
