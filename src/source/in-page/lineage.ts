import { pageAtRest } from '../../browser/in-page/session.js';
import type { PageElement } from '../../page/element.js';
import { pageFact } from '../../page/facts.js';
import { tokens } from '../../page/strings.js';
import { rulesIn, sheetsOfDocument } from '../../probes/shared/in-page/style-rules.js';
import { numberOf } from './elements.js';

// Elements that are styled alike share their rules, but each has its own tag for a class or an `sx` to be written on.

export interface WithLineage {
  /** The element and its ancestors, from the inside out. Only on a page whose styles may be written in markup. */
  lineage?: { element: number; classes: string[] }[];
}

/** Tailwind 3 gives every element its variables, and Tailwind 4 has a layer for its classes. */
function hasTailwind(): boolean {
  const isUtilities = (rule: CSSRule): boolean => rule instanceof CSSLayerBlockRule && rule.name === 'utilities';
  return (
    getComputedStyle(document.documentElement).getPropertyValue('--tw-ring-offset-width') !== '' ||
    sheetsOfDocument().some((sheet) => [...(rulesIn(sheet) ?? [])].some(isUtilities))
  );
}

const expectationOf = pageFact(() => ({ isExpected: false }));

/** For a page that is compiled from a project's sources. */
export function expectStylesInMarkup(): void {
  expectationOf(pageAtRest()).isExpected = true;
}

export const hasStylesInMarkup = pageFact((page) => expectationOf(page).isExpected || hasTailwind());

export function lineageOf(element: PageElement): WithLineage['lineage'] {
  if (!hasStylesInMarkup(pageAtRest())) return undefined;
  const lineage: WithLineage['lineage'] = [];
  for (let next: PageElement | null = element; next; next = next.parent)
    lineage.push({ element: numberOf(next.node), classes: [...tokens(next.attribute('class'))] });
  return lineage;
}
