import type { Change } from '../../browser/in-page/document-audit.js';
import type { PageElement } from '../../page/element.js';
import type { Observations } from '../../page/evidence.js';
import type { Page } from '../../page/page.js';
import type { Note } from '../effect.js';
import { elementAt } from './locators.js';
import type { Outcome } from './step.js';

/** What an examination is to cover, for the elements that a step or a load has brought. */
export function scopeOf(
  chosen: readonly PageElement[],
  outcome: Outcome | undefined,
): Pick<Change, 'elements' | 'arrived' | 'popUp' | 'opener' | 'since'> {
  const { layer, difference, isRoute = true, since } = outcome ?? {};
  const nodes = chosen.map(({ node }) => node);
  // A list, a table or a widget is judged by what it holds.
  const holders = layer?.isModal ? [] : chosen.flatMap(({ parent }) => parent?.node ?? []);
  // The rules about a whole page apply to each view that a router draws, and to each other way of loading the page.
  const ofPage = isRoute ? (chosen[0]?.page.withTag('html', 'head', 'title', 'body') ?? []) : [];
  // Only a modal that says so is known to keep focus in.
  const mayClose = layer && nodes.length > 0 && (!layer.isModal || layer.element.role === 'generic');
  return {
    elements: new Set([
      ...nodes,
      ...holders.filter((node) => !node.contains(document.body)),
      ...ofPage.map(({ node }) => node),
    ]),
    arrived: new Set(nodes.filter((node) => !difference?.before.sees(node))),
    popUp: mayClose ? layer.box.node : undefined,
    opener: outcome?.subject?.node,
    since,
  };
}

/** By their elements. `lost` counts the notes whose element has gone. */
export function observationsIn(notes: readonly Note[], page: Page): Pick<Change, 'observed'> & { lost: number } {
  const observed = new Map<Element, Partial<Observations>>();
  let lost = 0;
  for (const { on, kind, value } of notes) {
    const node = elementAt(on, page)?.node;
    if (node) observed.set(node, { ...observed.get(node), [kind]: value });
    else lost++;
  }
  return { observed, lost };
}
